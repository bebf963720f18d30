namespace LimsConformity.Cli;

internal static class TraceCommand
{
    public static Verb Verb =>
        new(
            "trace",
            "Shows what produced a statement",
            RunAsync,
            Inputs.Positional("statement", "The statement's id"),
            Inputs.AsOf
        );

    private static Task<Outcome<Exit>> RunAsync(Invocation run) =>
        run
            .Fields.Checked((Id: run.Fields.Id("statement"), AsOf: run.Fields.Instant("asOf")))
            .ThenAsync(async asked =>
            {
                Store store = await run.OpenAsync();
                return (
                    await new StatementReader(store).TraceAsync(
                        asked.Id.GetValueOrDefault(),
                        asked.AsOf,
                        run.Cancellation
                    )
                ).Select(trace => run.Print(trace, _ => Lines(trace, store.Zone)));
            });

    private static IEnumerable<string> Lines(StatementTrace trace, TimeZoneInfo zone)
    {
        StatementView view = trace.Statement;
        (string Name, string? Text)[] facts =
        [
            ("Order", $"{view.OrderNumber}, {view.Client}"),
            ("Result key", view.Key),
            ("Issued", $"by {view.IssuedBy} at {StatementLines.Time(view.IssuedAt, zone)}, engine {trace.Engine}"),
            ("Rule", trace.Agreement is { } agreement ? StatementLines.Agreement(agreement, zone) : "none was agreed"),
            ("Result", InputLines.Of(trace.Result)),
            ("Formula", trace.Combination?.Formula),
            .. trace.Combination?.Components.Select(component => ("Rests on", (string?)Describe(component))) ?? [],
            ("Requirement", trace.Requirement is null ? null : InputLines.Of(trace.Requirement)),
            ("Specification", trace.Specification is null ? null : InputLines.Of(trace.Specification)),
            ("Uncertainty", view.Uncertainty is null ? null : $"U = {view.Uncertainty}, k = {view.K}"),
            (
                "Acceptance",
                (view.AcceptanceLower ?? view.AcceptanceUpper) is null
                    ? null
                    : Notation.Limits(view.AcceptanceLower, view.AcceptanceUpper, Language.En)
            ),
            ("Computed risk", Risk(view.SpecificRisk)),
            ("Declared risk", Risk(view.DeclaredRisk)),
            (
                "Source",
                trace.Source is { } source ? $"{source.FileName}, row {source.Row}, SHA-256 {source.Sha256}" : null
            ),
            (
                "Cells",
                trace.Source is null
                    ? null
                    : string.Join(" | ", trace.Source.Cells.Select(cell => $"{cell.Heading}: {cell.Text}"))
            ),
            (
                "Supersedes",
                trace.Supersession is { } earlier
                    ? $"{earlier.StatementId} ({earlier.Cause.Code()}) {earlier.Reason}"
                    : null
            ),
            (
                "Ended",
                view.Status == StatementStatus.Current
                    ? null
                    : $"{view.Status.Code()} {trace.SupersededBy} {trace.EndReason}"
            ),
        ];
        return
        [
            .. StatementLines.Of(view),
            "",
            .. TextTable.Lines([
                .. facts.Where(fact => fact.Text is not null).Select(fact => (string[])[fact.Name, fact.Text!]),
            ]),
            "",
            .. trace.Events.Select(happened => StatementLines.Event(happened, zone)),
        ];

        static string Describe(Component component) =>
            $"{component.Parameter} = {component.Value} {component.Unit} → {component.Contribution ?? component.Class?.Code() ?? "not counted"}; statement {component.StatementId}, result at version {component.ResultVersion}";

        static string? Risk(double? risk) => risk is { } known ? Notation.Risk(known, Language.En) : null;
    }
}
