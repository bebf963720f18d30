namespace LimsConformity.Documents;

/// <summary>
/// Tells a client why the risk computed for a result exceeds the one that its sentence declares. A policy declares one
/// figure for a verdict, and the true one depends on where the result lies.
/// </summary>
internal static class RiskWords
{
    private static readonly Bilingual RejectedWithinLimits = new(
        "The result is within the requirement, but too near a limit for the agreed rule to accept it, so the true value may well conform.",
        "Wynik mieści się w wymaganiu, lecz leży zbyt blisko granicy, by uzgodniona zasada go przyjęła, więc wartość prawdziwa może być zgodna."
    );

    private static readonly Bilingual AcceptedOutsideLimits = new(
        "The agreed rule accepts this result although it lies past the limit, so the true value may well not conform.",
        "Uzgodniona zasada przyjmuje ten wynik, choć leży on poza granicą, więc wartość prawdziwa może być niezgodna."
    );

    private static readonly Bilingual NearBothLimits = new(
        "The declared figure allows for one limit, but with this uncertainty the true value may lie past either of the two.",
        "Wartość zadeklarowana uwzględnia jedną granicę, a przy tej niepewności wartość prawdziwa może leżeć poza każdą z dwóch."
    );

    private static readonly Bilingual NearLimit = new(
        "The result is nearer to the limit than its uncertainty, so the true value may lie on the other side of it.",
        "Wynik dzieli od granicy mniej, niż wynosi jego niepewność, więc wartość prawdziwa może leżeć po jej drugiej stronie."
    );

    private static readonly Bilingual OtherCoverage = new(
        "The declared figure assumes k = 2 and a normal distribution, and this result's uncertainty is given otherwise.",
        "Wartość zadeklarowana zakłada k = 2 i rozkład normalny, a niepewność tego wyniku podano inaczej."
    );

    private static readonly Bilingual NotFarEnough = new(
        "The declared figure holds only for results that lie further from the limit, for their uncertainty, than this one.",
        "Wartość zadeklarowana jest słuszna tylko dla wyników leżących, względem ich niepewności, dalej od granicy niż ten."
    );

    /// <summary>For a statement that has the finding <see cref="Finding.DeclaredRiskExceeded"/>.</summary>
    public static string Of(StatementView view, Language language)
    {
        string computed = Notation.Risk(view.SpecificRisk!.Value, language);
        string declared = Notation.Risk(view.DeclaredRisk!.Value, language);
        string figures = language.Say(
            $"Declared risk {declared}; the risk computed for this result is {computed}.",
            $"Ryzyko zadeklarowane {declared}; ryzyko obliczone dla tego wyniku wynosi {computed}."
        );
        return $"{figures} {CauseOf(view).In(language)}";
    }

    private static Bilingual CauseOf(StatementView view)
    {
        double[] margins = MarginsOf(view);
        if (margins is [])
            return NotFarEnough;

        double margin = margins.Min();
        bool hasPassed = view.Verdict!.Value.IsPassing();
        if (!hasPassed && margin > 0)
            return RejectedWithinLimits;
        if (hasPassed && margin < 0)
            return AcceptedOutsideLimits;
        if (CoverageWords.Figure(view.Uncertainty) is not { } uncertainty || CoverageWords.Figure(view.K) is not { } k)
            return NotFarEnough;

        Shape shape = CoverageWords.ShapeOf(view.Statement.Result);
        double riskAtNearestLimit = shape.Tail(k * Math.Abs(margin) / uncertainty);
        bool isSymmetric = shape.Distribution != ResultDistribution.Lognormal;
        if (margins.Length == 2 && isSymmetric && riskAtNearestLimit <= view.DeclaredRisk * RiskBound.Allowance)
            return NearBothLimits;
        if (Math.Abs(margin) < uncertainty)
            return NearLimit;
        return k < 2 || shape.Distribution != ResultDistribution.Normal ? OtherCoverage : NotFarEnough;
    }

    /// <summary>How far the result lies inside each limit; negative where it is past one.</summary>
    private static double[] MarginsOf(StatementView view)
    {
        ExactDecimal? result = DecimalText.Parse(view.Reported);
        ExactDecimal? lower = DecimalText.Parse(view.Statement.Requirement?.Lower?.Trim());
        ExactDecimal? upper = DecimalText.Parse(view.Statement.Requirement?.Upper?.Trim());
        ExactDecimal?[] margins = [result - lower, upper - result];
        return [.. margins.Select(margin => CoverageWords.Figure(margin?.ToString())).OfType<double>()];
    }
}
