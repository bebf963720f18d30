namespace LimsConformity.Messages;

/// <summary>
/// What can be wrong with sums, sampling plans and the methods of a specification, and what is said of them.
/// </summary>
internal static class CombinedMessages
{
    public static Message OnlyForFormulas =>
        new("applies only to a row that has a formula", "dotyczy tylko wiersza, który ma wzór");

    public static Message FormulaNeedsNumbers =>
        new(
            "a formula gives a number, so its limit cannot be in words or a sampling plan",
            "wzór daje liczbę, więc jego wymaganie nie może być słowne ani być planem pobierania próbek"
        );

    public static Message TermRepeated(string name) =>
        new(
            $"{UserText.Quote(name)} stands in the formula twice, perhaps under another name",
            $"{UserText.Quote(name)} występuje we wzorze dwa razy, być może pod inną nazwą"
        );

    public static Message SumsInCycle(string path) =>
        new($"a sum cannot hold itself: {path}", $"suma nie może zawierać samej siebie: {path}");

    public static Message SumsTooDeep(int max) =>
        new(
            $"sums may stand inside each other to a depth of {max}",
            $"sumy można zagnieżdżać najwyżej na {max} poziomach"
        );

    public static Message TooManyMethods(int max) =>
        new($"a parameter has at most {max} methods", $"parametr może mieć najwyżej {max} metod");

    public static Message MethodRepeated(string method) =>
        new(
            $"the method {UserText.Quote(method)} is given twice for this parameter",
            $"metodę {UserText.Quote(method)} podano dla tego parametru dwa razy"
        );

    public static Message KeyIsCombined(string key) =>
        new(
            $"the key {UserText.Quote(key)} is needed for a sum or a sampling plan; give the result another",
            $"klucz {UserText.Quote(key)} jest potrzebny dla sumy lub planu pobierania próbek; nadaj wynikowi inny"
        );

    public static Message CombinedIsNotEntered =>
        new(
            "a sum or a sampling plan is worked out, not entered; correct or void the results that it rests on",
            "sumę i ocenę według planu się oblicza, a nie wpisuje; skoryguj lub unieważnij wyniki, na których się opiera"
        );

    public static Message TooManyComponents(string sample, string parameter, int max) =>
        new(
            $"{UserText.Quote(parameter)} in the sample {UserText.Quote(sample)} would rest on more than {max} results; check that each sample has a name of its own",
            $"{UserText.Quote(parameter)} w próbce {UserText.Quote(sample)} opierałby się na ponad {max} wynikach; sprawdź, czy każda próbka ma własną nazwę"
        );

    public static Message PlanIsNotOneLimit =>
        new(
            "a sampling plan has no single limit; publish a new version of the specification, or correct its units' requirement",
            "plan pobierania próbek nie ma jednej granicy; opublikuj nową wersję specyfikacji albo skoryguj wymaganie jego jednostek"
        );

    public static Message TermHasSeveralResults(string names) =>
        new(
            $"There is more than one current result for {names}, so the sum cannot be worked out.",
            $"Dla {names} jest więcej niż jeden aktualny wynik, więc sumy nie da się obliczyć."
        );

    public static Message PlanHasOtherUnits(int found, int units) =>
        new(
            $"The plan is for {units} units, and the sample has {found} results of this parameter.",
            $"Plan przewiduje n = {units}, a liczba wyników tego parametru w próbce wynosi {found}."
        );

    public static Message PlansDiffer =>
        new("The units do not all have the same plan.", "Nie wszystkie jednostki mają ten sam plan.");

    public static Message ComponentWithdrawn =>
        new("A result that it rests on was withdrawn", "Wycofano wynik, na którym się opierało");

    public static Message CombinedLapsed =>
        new("Its results no longer give a statement", "Wyniki, na których się opierało, nie dają już stwierdzenia");

    public static Message SumsNotAssessed(string sums) =>
        new(
            $"Sums that were not assessed, with the terms that have no result: {sums}.",
            $"Sumy, których nie oceniono, i ich składniki bez wyniku: {sums}."
        );

    public static Message SumNeedsSymmetricUncertainty =>
        new(
            "a sum's own uncertainty cannot be in logarithms",
            "własna niepewność sumy nie może być podana w logarytmach"
        );
}
