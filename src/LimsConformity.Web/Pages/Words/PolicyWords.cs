namespace LimsConformity.Web;

/// <summary>
/// Policies for people. The files of the built-in ones never change, so their words in both languages stand here.
/// </summary>
internal static class PolicyWords
{
    private static readonly Dictionary<string, (Bilingual Name, Bilingual Explanation)> BuiltIn = new()
    {
        ["ilac-g8"] = (
            new("ILAC-G8, recommended", "ILAC-G8, zalecany"),
            new(
                "Every rule, with any coverage factor. Each sentence gives the risk that was computed for its own result. Choose it unless your procedures prescribe other wording.",
                "Wszystkie zasady, przy dowolnym współczynniku rozszerzenia. Każde stwierdzenie podaje ryzyko obliczone dla swojego wyniku. Wybierz go, o ile procedury nie narzucają innej treści."
            )
        ),
        ["zpd"] = (
            new("Rules ZPD-1 to ZPD-4", "Zasady ZPD-1 do ZPD-4"),
            new(
                "Simple acceptance, or a guard band of any width, each with a code for one limit and for two.",
                "Prosta akceptacja albo pasmo ochronne dowolnej szerokości, z osobnymi kodami dla jednej i dwóch granic."
            )
        ),
        ["sanitary-lab"] = (
            new("Sanitary laboratory", "Laboratorium sanitarne"),
            new(
                "Three rules. Simple acceptance is allowed only where U is under a third of the limit.",
                "Trzy zasady. Prosta akceptacja jest dozwolona tylko wtedy, gdy U jest mniejsze niż jedna trzecia granicy."
            )
        ),
        ["food-lab"] = (
            new("Food laboratory", "Laboratorium badań żywności"),
            new(
                "Simple acceptance, or a guard band as wide as U.",
                "Prosta akceptacja albo pasmo ochronne o szerokości U."
            )
        ),
        ["testing-lab"] = (
            new("Testing laboratory", "Laboratorium badawcze"),
            new(
                "Three rules, and the client's own as a paid service.",
                "Trzy zasady oraz własna zasada klienta jako usługa płatna."
            )
        ),
        ["calibration-lab"] = (
            new("Calibration laboratory", "Laboratorium wzorcujące"),
            new(
                "The three rules of ILAC-G8, 4.2.1 to 4.2.3, with those numbers as their codes.",
                "Trzy zasady z punktów 4.2.1 do 4.2.3 ILAC-G8, z tymi numerami jako kodami."
            )
        ),
    };

    /// <summary>A laboratory's own policy goes by its id where only that is at hand.</summary>
    public static Bilingual NameOf(string id) => BuiltIn.TryGetValue(id, out var words) ? words.Name : new(id, id);

    public static Bilingual NameOf(Policy policy) =>
        !IsBuiltIn(policy) && UserText.Tidy(policy.Sheet.Title) is { } title ? new(title, title) : NameOf(policy.Id);

    public static Bilingual Explain(Policy policy) =>
        IsBuiltIn(policy) && BuiltIn.TryGetValue(policy.Id, out var words)
            ? words.Explanation
            : new($"This laboratory's own policy, {policy.Id}.", $"Własny zbiór zasad laboratorium, {policy.Id}.");

    public static IEnumerable<(string Value, Bilingual Text)> Choices(IEnumerable<Policy> policies) =>
        policies.Select(policy => (policy.Id, NameOf(policy)));

    public static bool IsBuiltIn(Policy policy) =>
        ReferenceEquals(Policy.FindBuiltIn(policy.Id, policy.Version), policy);

    /// <summary>What a rule does, for someone who has not read the guide. Null for one that is not listed.</summary>
    public static Bilingual? ExplainRule(string rule) =>
        rule switch
        {
            "simple" => new(
                "The result alone is compared with the limit. Right at the limit, the verdict is as likely wrong as right.",
                "Z granicą porównuje się sam wynik. Tuż przy granicy ocena jest równie często błędna, co trafna."
            ),
            "guard-band" => new(
                "A result passes only if it lies inside the limit by a margin, usually U. A pass is then rarely wrong, but some good items fail.",
                "Wynik jest zgodny tylko wtedy, gdy mieści się w granicy z zapasem, zwykle równym U. Akceptacja rzadko bywa błędna, ale część dobrych obiektów zostaje odrzucona."
            ),
            "non-binary" => new(
                "Four verdicts: within a margin on either side of the limit, a pass or a fail is only conditional.",
                "Cztery oceny: w pasie po obu stronach granicy zgodność lub niezgodność jest tylko warunkowa."
            ),
            "guarded-rejection" => new(
                "A result fails only if it lies beyond the limit by a margin, usually U. It suits official control, where a fail must be beyond doubt.",
                "Wynik jest niezgodny tylko wtedy, gdy przekracza granicę o zapas, zwykle równy U. Pasuje do kontroli urzędowej, gdzie niezgodność musi być bezsporna."
            ),
            ClientRule.Id => new(
                "The client sets the margin or the acceptance limits, and each sentence quotes their description.",
                "Klient ustala zapas albo granice akceptacji, a każde stwierdzenie cytuje jego opis."
            ),
            "target-risk" => new(
                "The margin is just wide enough to keep the chance of a wrong verdict on each result below an agreed figure.",
                "Zapas dobiera się tak, aby prawdopodobieństwo błędnej oceny każdego wyniku nie przekraczało uzgodnionej wartości."
            ),
            "global-risk" => new(
                "The margin keeps the share of wrong passes among all such items below an agreed figure. It needs to know how such items vary.",
                "Zapas utrzymuje udział błędnych akceptacji wśród wszystkich takich obiektów poniżej uzgodnionej wartości. Wymaga wiedzy o ich rozrzucie."
            ),
            "rss" => new(
                "For two limits: a narrow margin, found by subtracting the squares of the tolerance and U. Common in calibration.",
                "Dla dwóch granic: wąski zapas, wyznaczany z różnicy kwadratów tolerancji i U. Częsta przy wzorcowaniu."
            ),
            "dobbert" => new(
                "For two limits: a margin that keeps wrong passes under about 2% of all items, with nothing known of them.",
                "Dla dwóch granic: zapas, przy którym błędne akceptacje nie przekraczają około 2% wszystkich obiektów, bez wiedzy o nich."
            ),
            "rp10" => new(
                "For two limits: no margin while the tolerance is at least four times U, and a growing one below that.",
                "Dla dwóch granic: bez zapasu, dopóki tolerancja jest co najmniej cztery razy większa od U, a poniżej z rosnącym zapasem."
            ),
            _ => null,
        };
}
