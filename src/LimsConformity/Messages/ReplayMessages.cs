namespace LimsConformity.Messages;

/// <summary>What is said of a replay, a what-if, a reissue or a job.</summary>
internal static class ReplayMessages
{
    public static Message JobNotFound =>
        new(
            "there is no such job; jobs are kept for 30 days",
            "nie ma takiego zadania; zadania są przechowywane 30 dni"
        );

    public static Message OwnAcceptanceLimit =>
        new(
            "has an acceptance limit of its own, which must be corrected with the limit",
            "wymaganie ma własną granicę akceptacji, którą trzeba skorygować razem z granicą"
        );

    public static Message AmountForBound =>
        new(
            "a < or > result has the U of its range limit, which an amount does not replace; give a factor",
            "rezultat z < lub > ma U granicy zakresu, którego ta wartość nie zastępuje; podaj mnożnik"
        );

    public static Message UnitDoesNotConvert(string unit) =>
        new(
            $"does not convert to {UserText.Quote(unit)}",
            $"jednostki nie da się przeliczyć na {UserText.Quote(unit)}"
        );

    public static Message PreviewNotFound =>
        new(
            "there is no such preview; one that is not applied is kept for 30 days",
            "nie ma takiego podglądu; niezastosowany jest przechowywany 30 dni"
        );

    public static Message UnitsDiffer(string one, string other) =>
        new(
            $"is required, because the selected statements are in both {one} and {other}",
            $"podaj jednostkę, bo wybrane stwierdzenia są w {one} i w {other}"
        );

    public static Message NoRuleToChange =>
        new("the order has no agreed rule to change", "zlecenie nie ma uzgodnionej zasady, którą można by zmienić");

    public static Message NoSpecificationAgreed =>
        new("the order's agreement names no specification", "uzgodnienie zlecenia nie wskazuje specyfikacji");

    public static Message NoSuchSpecificationVersion(string name, int version) =>
        new(
            $"{UserText.Quote(name)} has no version {version}",
            $"specyfikacja {UserText.Quote(name)} nie ma wersji {version}"
        );

    public static Message ReissueNotFound =>
        new("no reissue of this preview was ordered", "nie zlecono ponownego wydania dla tego podglądu");

    public static Message NothingToReissue =>
        new("the preview affects no statement", "podgląd nie dotyczy żadnego stwierdzenia");

    public static Message RuleNotAgreed =>
        new(
            "a change of rule needs the client's new agreement on the order first, and none of these orders has it",
            "zmiana zasady wymaga najpierw nowego uzgodnienia z klientem, a nie ma go żadne z tych zleceń"
        );

    public static Message MaybeOtherParameter(string theirs, string selected) =>
        new(
            $"{theirs} may be something other than {selected}; select it by that name",
            $"{theirs} może oznaczać co innego niż {selected}; wybierz go tą nazwą"
        );

    public static Message ChangeRequired =>
        new(
            "a what-if needs a change: a rule, a policy, a specification version, a limit, an uncertainty, or a factor or shift of the results",
            "podaj zmianę: zasadę, wersję specyfikacji, granicę, niepewność albo mnożnik lub przesunięcie wyników"
        );

    public static Message OnlyStandingStatements =>
        new(
            "does not apply: a what-if tries the statements that stand now",
            "nie dotyczy: sprawdzane są stwierdzenia obowiązujące teraz"
        );

    public static Message UnitWithoutFigure =>
        new(
            "goes with a new limit, uncertainty or shift",
            "jednostkę podaje się z nową granicą, niepewnością albo przesunięciem"
        );

    public static Message ParameterRequired =>
        new("is required with a new limit", "nowa granica wymaga wskazania parametru");

    public static Message NewLimitsReversed => new("lies above the upper limit", "dolna granica leży powyżej górnej");

    public static Message UncertaintyAndFactor =>
        new("give an uncertainty or a factor, not both", "podaj niepewność albo mnożnik niepewności, nie oba");

    public static Message RuleGivenTwice => new("give the rule in one way only", "podaj zasadę tylko na jeden sposób");

    public static Message WordIsNotMoved =>
        new("a result in words cannot be shifted or scaled", "wyniku opisowego nie można przesunąć ani pomnożyć");

    public static Message OtherCauses => new("other causes", "inne przyczyny");

    public static Message NothingSelected =>
        new(
            "no current statement matches the selection, so nothing was checked",
            "żadne obowiązujące stwierdzenie nie pasuje do wyboru, więc niczego nie sprawdzono"
        );

    public static Message NameNotSelected(string typed) =>
        new($"no current statement has {typed}", $"żadne obowiązujące stwierdzenie nie zawiera {typed}");

    public static Message NearNamesSelectable(string typed, string nearest) =>
        new(
            $"no current statement has {typed}; nearest names: {nearest}",
            $"żadne obowiązujące stwierdzenie nie zawiera {typed}; najbliższe nazwy: {nearest}"
        );

    public static Message SelectedOutsidePeriod(long count) =>
        new(
            $"statements that match in all but their dates: {count}",
            $"stwierdzenia, które pasują we wszystkim poza datami: {count}"
        );

    public static Message NoDateOfSampling(long count) =>
        new(
            $"results that were left out because they have no date of sampling: {count}",
            $"wyniki pominięte z powodu braku daty pobrania: {count}"
        );

    public static Message NoDateOfMeasuring(long count) =>
        new(
            $"results without a date of measuring, which were selected or left out by the day of their recording: {count}",
            $"wyniki bez daty badania, wybrane lub pominięte według dnia ich zapisu: {count}"
        );

    public static Message AlreadyRevised(long count, string when, string reason) =>
        new(
            $"an earlier reissue ({when}: {reason}) already revised results that are selected here, and this change would come on top of it. Such results: {count}",
            $"wcześniejsze ponowne wydanie ({when}: {reason}) już zmieniło wybrane tu wyniki, a ta zmiana nałoży się na tamtą. Liczba takich wyników: {count}"
        );

    public static Message JobFailed =>
        new(
            "The job failed; the service's log says why.",
            "Zadanie nie powiodło się; przyczynę podaje dziennik usługi."
        );
}
