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
            "give only one of uncertainty, standardUncertainty and budget",
            "podaj tylko jedno: niepewność rozszerzoną, standardową albo budżet"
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
}
