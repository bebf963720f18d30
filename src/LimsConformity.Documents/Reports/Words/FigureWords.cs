namespace LimsConformity.Documents;

/// <summary>A decision's figures as reports and pages write them.</summary>
internal sealed class FigureWords(Decision decision, Requirement? limits, PrintedFigures figures, Language language)
{
    public PrintedFigures Digits => figures;

    /// <summary>A bound is followed by the end of the range and its uncertainty, as accreditation bodies ask.</summary>
    public string Result =>
        figures.Uncertainty is not { } uncertainty ? Number(figures.Result)
        : Reading.Split(figures.Result) is (not Comparator.Equal, var end)
            ? $"{Number(figures.Result)} ({Number(end)} ± {Number(uncertainty)})"
        : $"{Number(figures.Result)} ± {Number(uncertainty)}";

    public string Coverage => Number(decision.K ?? "");

    /// <summary>With its own unit where that is not the result's.</summary>
    public string Requirement =>
        limits is null
            ? "–"
            : Notation.Limits(limits, language)
                + (limits.Unit is null || limits.Unit == decision.Unit ? "" : $" {limits.Unit}");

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
    public static FigureWords Printed(StatementView view, AgreedRule? rule, Language language) =>
        new(
            view,
            view.Statement.Requirement,
            PrintedFigures.Of(view, rule, view.Statement.Requirement, view.Statement.Result),
            language
        );

    private static bool IsMoved(string? acceptance, string? tolerance) =>
        DecimalText.Parse(acceptance)?.Value != DecimalText.Parse(tolerance?.Trim())?.Value;

    private string Number(string text) => Notation.Number(text, language);
}
