namespace LimsConformity.Cli;

/// <summary>A decision as people read it in a terminal.</summary>
internal static class StatementLines
{
    public const string Indent = "      ";

    public static IEnumerable<string> Of(StatementView view) =>
        Of(
                $"{view.Sample} · {view.Parameter}"
                    + PointLines.Of(view.Statement.Result, view.Statement.Agreement?.Language ?? Language.Pl),
                view,
                view.Statement.Requirement,
                view.Statement.Agreement?.Language ?? Language.Pl
            )
            .Append(
                $"{Indent}{view.StatementId}{(view.Status == StatementStatus.Current ? "" : $" ({view.Status.Code()})")}"
            );

    public static IEnumerable<string> Of(string name, Decision decision, Requirement? requirement, Language language)
    {
        string limits = requirement is null ? "" : $"  [{Notation.LimitsWithUnit(requirement, language)}]";
        string label =
            decision.Withheld == WithheldReason.PartOfPlan
                ? CombinedWords.UnitOfPlan.In(language)
                : decision.Label ?? Explanations.Of(decision.Verdict).In(language);
        yield return $"{MarkOf(decision.Verdict).PadRight(Indent.Length)}{name}: {Result(decision, language)}{limits}  {label}";
        yield return Indent + (decision.Text ?? decision.Message);
        foreach (Finding finding in decision.Findings)
        {
            yield return $"{Indent}! {Explanations.Of(finding).In(language)}"
                + (
                    finding == Finding.DeclaredRiskExceeded
                        ? $" ({Notation.Risk(decision.SpecificRisk!.Value, language)})"
                        : ""
                );
        }
    }

    public static string Time(DateTimeOffset instant, TimeZoneInfo zone) =>
        TimeZoneInfo
            .ConvertTime(instant, zone)
            .ToString("yyyy-MM-dd HH:mm:ss zzz", System.Globalization.CultureInfo.InvariantCulture);

    public static string Event(EventView happened, TimeZoneInfo zone) =>
        $"{TextTable.Right(happened.Version, 6)}  {Time(happened.At, zone)}  {happened.Type}  by {happened.By}  {happened.Sealing.Code()}{(happened.Leaf is { } leaf ? $", leaf {leaf}" : "")}"
        + (happened.Checkpoint is { } note && Checkpoint.Parse(note) is { } first ? $", checkpoint {first.Size}" : "");

    public static string Agreement(AgreementView agreement, TimeZoneInfo zone) =>
        $"{AgreementWords.Rule(agreement.Agreed, Language.En)}; policy {agreement.Policy} version {agreement.PolicyVersion}, rule {agreement.Rule}; "
        + $"agreed with {agreement.AgreedWith}, recorded by {agreement.RecordedBy} at {Time(agreement.RecordedAt, zone)}";

    private static string Result(Decision decision, Language language)
    {
        string value = Notation.Number(decision.Reported ?? "", language);
        string spread =
            decision.Interval is { } interval ? $" {Notation.Interval(interval, language)}"
            : decision.Uncertainty is not { } uncertainty ? ""
            : value is ['<' or '>' or '≤' or '≥', ..] ? $" (U = {Notation.Number(uncertainty, language)})"
            : $" ± {Notation.Number(uncertainty, language)}";
        return value is [var first, ..] && char.IsLetter(first) ? value : $"{value}{spread} {decision.Unit}".TrimEnd();
    }

    public static string MarkOf(Verdict? verdict) =>
        verdict switch
        {
            Verdict.Pass => "PASS",
            Verdict.ConditionalPass => "PASS?",
            Verdict.ConditionalFail => "FAIL?",
            Verdict.Fail => "FAIL",
            _ => "----",
        };
}
