using LimsConformity.Messages;

namespace LimsConformity.Model;

/// <summary>What statements, reports and pages say of a sum or a plan.</summary>
internal static class CombinedWords
{
    public static Bilingual UnitOfPlan => new("a unit of the plan", "jednostka planu");

    /// <summary>What a reader needs to follow the figures of a sum or a plan; null for any other statement.</summary>
    public static Bilingual? Legend(Statement statement) =>
        statement switch
        {
            { Combination.Formula: { } formula } => new(
                $"Worked out as {formula}",
                $"Obliczono według wzoru {Formula(formula, Language.Pl)}"
            ),
            { Combination: not null, Requirement.Plan.Threshold: null, Requirement.Plan: not null } => new(
                "n is the number of units, and (+) the number in which the organism was found",
                "n to liczba jednostek, a (+) liczba tych, w których wykryto drobnoustrój"
            ),
            { Combination.Kind: CombinationKind.Plan } => new(
                "n is the number of units, followed by the number of those above each limit",
                "n to liczba jednostek, po której podano, ile z nich przekracza każdą granicę"
            ),
            _ => null,
        };

    /// <summary>A stored formula with the language's decimal sign. Names are left as they are.</summary>
    public static string Formula(string formula, Language language) =>
        SumFormula.Parse(formula) is { IsRefused: false } terms
            ? string.Join(
                " + ",
                terms.Value.Select(term =>
                    Notation
                        .Number(term.Around("#"), language)
                        .Replace('*', '·')
                        .Replace("#", $"[{term.Name}]", StringComparison.Ordinal)
                )
            )
            : formula;

    /// <summary>Part of a statement's sentence, so a change to it is an erratum.</summary>
    public static Bilingual Counting(BelowRange convention) =>
        convention switch
        {
            BelowRange.Zero => new(
                "Results below the measuring range were counted as zero",
                "Rezultaty poniżej zakresu pomiarowego liczono jako zero"
            ),
            BelowRange.Half => new(
                "Results below the measuring range were counted as half of their bound",
                "Rezultaty poniżej zakresu pomiarowego liczono jako połowę granicy zakresu"
            ),
            _ => new(
                "Results below the measuring range were counted as their bound",
                "Rezultaty poniżej zakresu pomiarowego liczono jako granicę zakresu"
            ),
        };

    /// <summary>Part of a statement's sentence, so a change to it is an erratum.</summary>
    public static Bilingual Partial(IEnumerable<string> missing) =>
        new(
            $"The sum is partial: there is no result for {string.Join(", ", missing)}",
            $"Suma jest niepełna: brak wyniku dla {string.Join(", ", missing)}"
        );

    public static Statement Explained(Statement statement, Language language) =>
        WhyWithheld(statement) is { } cause
            ? statement with
            {
                Decision = statement.Decision with { Message = cause.In(language) },
            }
            : statement;

    /// <summary>Why a statement is withheld, where the cause lies in how its results go together; otherwise null.
    /// </summary>
    public static Bilingual? WhyWithheld(Statement statement)
    {
        if (statement is not { Combination: { } combination, Decision.Withheld: WithheldReason.Inconclusive })
            return null;
        if (combination.Missing is { } missing)
            return Bilingual.Of(language => $"{Partial(missing).In(language)}.");
        if (statement.Requirement?.Plan is { } plan && plan.Units != combination.Components.Count)
            return CombinedMessages.PlanHasOtherUnits(combination.Components.Count, plan.Units);
        if (combination.Kind == CombinationKind.Plan)
            return combination.Components.All(unit => unit.Class is null)
                ? (Bilingual?)CombinedMessages.PlansDiffer
                : null;

        string[] repeated =
        [
            .. combination
                .Components.Where(term => term.Contribution is null)
                .Select(term => UserText.Quote(term.Parameter))
                .Distinct(),
        ];
        return repeated is [] ? null : (Bilingual?)CombinedMessages.TermHasSeveralResults(string.Join(", ", repeated));
    }

    public static Bilingual NotAssessed(IEnumerable<UnassessedSum> sums) =>
        CombinedMessages.SumsNotAssessed(string.Join("; ", sums.Select(sum => sum.Describe())));
}
