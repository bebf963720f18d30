using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Messages;

/// <summary>What can be wrong with a measurement result.</summary>
internal static class ResultMessages
{
    public static Message NegativeCount =>
        new("a count cannot be negative", "liczba drobnoustrojów nie może być ujemna");

    public static Message LognormalNotPositive =>
        new("lognormal needs a value above 0", "rozkład logarytmicznie normalny wymaga wyniku większego od 0");

    public static Message SeveralUncertainties =>
        new(
            "give only one of uncertainty, standardUncertainty, budget, interval and logUncertainty",
            "podaj tylko jedno: niepewność rozszerzoną, standardową, budżet, przedział albo niepewność logarytmiczną"
        );

    public static Message BudgetSize(int max) =>
        new($"must list 1 to {max} contributions", $"budżet musi mieć od 1 do {max} składowych");

    public static Message RangeReversed =>
        new("lies above the upper end of the range", "dolna granica zakresu leży powyżej górnej");

    public static Message RangeEndRequired =>
        new("is required when its uncertainty is given", "podano niepewność granicy zakresu, ale nie samą granicę");

    public static Message UnknownTerm(string text) =>
        new(
            $"{UserText.Quote(text)} is neither a number nor a term of the policy",
            $"{UserText.Quote(text)} nie jest liczbą ani określeniem z listy w zasadach laboratorium"
        );

    public static Message DegreesOfFreedomRequired =>
        new("is required for the t distribution", "rozkład t wymaga liczby stopni swobody");

    public static Message DegreesOfFreedomNotUsed =>
        new("applies only to the t distribution", "liczbę stopni swobody podaje się tylko dla rozkładu t");

    public static Message IntervalHasOwnDistribution =>
        new(
            "a result with an interval is lognormal on each side, and takes no other distribution",
            "wynik z przedziałem ma po każdej stronie rozkład logarytmicznie normalny i nie przyjmuje innego"
        );

    public static Message LogarithmOfNegative =>
        new("a negative result has no logarithm", "wynik ujemny nie ma logarytmu");

    public static Message IntervalOfBound =>
        new("a result with < or > cannot have an interval", "rezultat ze znakiem < lub > nie może mieć przedziału");

    public static Message ResultOutsideInterval(string value) =>
        new(
            $"must hold the result, {value}, with its lower end first",
            $"przedział musi obejmować wynik {value}, a dolny koniec podaje się jako pierwszy"
        );

    public static Message IntervalNotForRule(string rule) =>
        new(
            $"the rule {rule} needs one symmetric U, and cannot take an interval",
            $"zasada {rule} wymaga jednej symetrycznej niepewności U i nie przyjmuje przedziału"
        );
}
