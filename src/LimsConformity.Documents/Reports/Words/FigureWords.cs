namespace LimsConformity.Documents;

/// <summary>A decision's figures as reports and pages write them.</summary>
internal sealed class FigureWords(Decision decision, Requirement? limits, PrintedFigures figures, Language language)
{
    public PrintedFigures Digits => figures;

    /// <summary>A bound is followed by the end of the range and its uncertainty, as accreditation bodies ask.</summary>
    public string Result =>
        Interval is { } ends ? $"{Number(figures.Result)} {Notation.Interval(ends, language)}"
        : figures.Uncertainty is not { } uncertainty ? Number(figures.Result)
        : Reading.Split(figures.Result) is (not Comparator.Equal, var end)
            ? $"{Number(figures.Result)} ({Number(end)} ± {Number(uncertainty)})"
        : $"{Number(figures.Result)} ± {Number(uncertainty)}";

    public CoverageInterval? Interval { get; private init; } = decision.Interval;

    public string Coverage => Number(decision.K ?? "");

    /// <summary>With its own unit where that is not the result's.</summary>
    public string Requirement =>
        limits is null ? "–"
        : limits.Unit == decision.Unit ? Notation.Limits(limits, language)
        : Notation.LimitsWithUnit(limits, language);

    public string Acceptance =>
        (figures.AcceptanceLower ?? figures.AcceptanceUpper) is null || limits is null ? "–"
        : decision.Findings.Contains(Finding.NoAcceptanceZone) ? language.Say("none", "brak")
        : Notation.Limits(
            figures.AcceptanceLower,
            figures.AcceptanceUpper,
            language,
            limits.LowerExclusive == true,
            limits.UpperExclusive == true
        );

    /// <summary>Whether the acceptance limits say anything that the requirement does not.</summary>
    public bool HasGuardBand =>
        Acceptance != "–"
        && (IsMoved(decision.AcceptanceLower, limits!.Lower) || IsMoved(decision.AcceptanceUpper, limits.Upper));

    /// <summary>With every digit that is on record.</summary>
    public static FigureWords Exact(Decision decision, Requirement? limits, Language language) =>
        new(
            decision,
            limits,
            new(decision.Reported ?? "", decision.Uncertainty, decision.AcceptanceLower, decision.AcceptanceUpper),
            language
        );

    /// <summary>Rounded for a report.</summary>
    public static FigureWords Printed(StatementView view, AgreedRule? rule, Language language)
    {
        var (statement, result) = (view.Statement, view.Statement.Result);
        bool isSum = statement.Combination?.Kind == CombinationKind.Sum;
        bool isComputed =
            statement is { Combination.Combine: not null } or { Specification.UncertaintyByLevel: not null };
        var figures = PrintedFigures.Of(view, rule, statement.Requirement, result, isComputed);
        if (!isSum && result.LogUncertainty is null)
            return new(view, statement.Requirement, figures, language);

        Tolerance? tolerance = rule is null
            ? null
            : Comparison.SituationOf(rule, statement.Requirement, result)?.Tolerance;
        figures = isSum ? ShortFigures.OfSum(figures, tolerance) : ShortFigures.OfLogarithmic(figures, tolerance);
        return new(view, statement.Requirement, figures, language)
        {
            Interval = view.Interval is { } ends ? ShortFigures.Of(ends) : null,
        };
    }

    private static bool IsMoved(string? acceptance, string? tolerance) =>
        DecimalText.Parse(acceptance)?.Value != DecimalText.Parse(tolerance?.Trim())?.Value;

    private string Number(string text) => Notation.Number(text, language);
}
