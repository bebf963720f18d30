namespace LimsConformity.Cli;

internal static class ReplayCommand
{
    private const string NothingChecked = "No statement matches the selection, so nothing was checked.";

    public static Verb Verb =>
        new(
            "replay",
            "Decides statements again and compares; with a change, shows what it would do. It stores no statement",
            RunAsync,
            [
                .. Inputs.Selection,
                Inputs.Text("rule", "RULE", "What if this rule applied"),
                Inputs.Text("multiplier", "R", "What if the guard band were R times U"),
                Inputs.Text("policy", "ID", "What if this policy applied"),
                Inputs.Text("policy-version", "N", "What if this version of the policy applied"),
                Inputs.Text("agreement", "FILE", "What if this whole agreement applied"),
                Inputs.Flag("current-agreement", "What if each order's latest agreement applied"),
                Inputs.Flag("current-engine", "What if today's engine decided the statements of earlier ones"),
                Inputs.Text("specification-version", "N", "What if this version of the specification applied"),
                Inputs.Text("lower", "NUMBER", "What if this were the lower limit of --parameter"),
                Inputs.Text("upper", "NUMBER", "What if this were the upper limit of --parameter"),
                Inputs.Text("uncertainty", "U", "What if this were the expanded uncertainty"),
                Inputs.Text("uncertainty-factor", "F", "What if each uncertainty were F times as large"),
                Inputs.Text("result-factor", "F", "What if each result were F times as large"),
                Inputs.Text("result-shift", "AMOUNT", "What if this were added to each result, after any factor"),
                Inputs.Text("unit", "UNIT", "The unit of the new limit, uncertainty or shift"),
                Inputs.Text("output", "FILE", "Writes the what-if's changes as CSV"),
                Inputs.Language,
            ]
        );

    private static Task<Outcome<Exit>> RunAsync(Invocation run)
    {
        var (output, language) = (run.Fields.Text("output"), run.Fields.Code<Language>("language") ?? Language.Pl);
        if (output?.EndsWith(".csv", StringComparison.OrdinalIgnoreCase) == false)
            run.Fields.Check.Add("output", ToolMessages.NotACsvName);
        return Read(run.Fields)
            .ThenAsync(async whatIf =>
                !whatIf.ChangesNothing
                    ? await (await PreviewAsync(run, whatIf, output, language)).ThenAsync(preview =>
                        PrintAsync(run, preview)
                    )
                : output is null && whatIf.Unit is null ? await ReproduceAsync(run, whatIf.Select)
                : Refusal.Invalid("", ToolMessages.WhatIfOptionsAlone)
            );
    }

    private static Outcome<WhatIf> Read(Fields fields) =>
        (
            fields.Text("agreement") is { } path
                ? Files.ReadJson<Agreement>(path).Select<Agreement?>(terms => terms)
                : (Agreement?)null
        ).Then(agreement =>
            fields.Checked(
                new WhatIf
                {
                    Select = fields.Filter() with { Policy = null, Rule = null },
                    Policy = fields.Text("policy"),
                    PolicyVersion = fields.Whole("policyVersion"),
                    Rule = fields.Text("rule"),
                    Multiplier = fields.Text("multiplier"),
                    Agreement = agreement,
                    CurrentAgreement = fields.Flag("currentAgreement"),
                    CurrentEngine = fields.Flag("currentEngine"),
                    SpecificationVersion = fields.Whole("specificationVersion"),
                    Lower = fields.Text("lower"),
                    Upper = fields.Text("upper"),
                    Uncertainty = fields.Text("uncertainty"),
                    UncertaintyFactor = fields.Text("uncertaintyFactor"),
                    ResultFactor = fields.Text("resultFactor"),
                    ResultShift = fields.Text("resultShift"),
                    Unit = fields.Text("unit"),
                }
            )
        );

    private static async Task<Outcome<Exit>> ReproduceAsync(Invocation run, StatementFilter filter) =>
        (
            await new Replayer(await run.OpenExistingAsync()).ReproduceAsync(
                filter,
                run.Terminal.Progress("Replaying"),
                run.Cancellation
            )
        ).Select(reproduction =>
        {
            run.PrintEach(reproduction.Differences, difference =>
                [
                    difference.StatementId is { } id
                        ? $"order {difference.OrderNumber}, {difference.Key}, statement {id}: {difference.Describe()}"
                        : $"stream {difference.OrderId}, event {difference.Version}: {difference.Describe()}",
                ]
            );
            if (reproduction.Changed > reproduction.Differences.Count)
                run.Terminal.Note(
                    $"Only the first {reproduction.Differences.Count} differences are listed; select fewer statements to see the others."
                );
            if (reproduction.Engines is not { DecidedOtherwise: 0, NotRecomputed: 0 })
                run.Print(new { reproduction.Engines }, _ => EngineLines.Of(reproduction.Engines));
            run.Print(new Totals(reproduction.Replayed, reproduction.Changed), totals =>
                [
                    $"Replayed {totals.Replayed} statements: {totals.Changed} differ.",
                    .. totals.Replayed + reproduction.Engines.NotRecomputed == 0 ? [NothingChecked] : (string[])[],
                ]
            );
            return reproduction.Changed + reproduction.Engines.NotRecomputed > 0 ? Exit.Fault : Exit.Done;
        });

    /// <summary>The file is opened first, so that a mistyped path is refused before a long run.</summary>
    private static Task<Outcome<Preview>> PreviewAsync(Invocation run, WhatIf whatIf, string? path, Language language)
    {
        return path is null ? TryAsync(null) : Files.WriteAsync(path, TryAsync);

        async Task<Outcome<Preview>> TryAsync(Stream? csv)
        {
            Store store = await run.OpenExistingAsync();
            Outcome<Preview> preview = await new Replayer(store).PreviewAsync(
                whatIf,
                run.Terminal.Progress("Replaying"),
                run.Cancellation
            );
            if (csv is not null && !preview.IsRefused)
                await ChangeSheet.WriteAsync(store, preview.Value.Id, language, csv, run.Cancellation);
            return preview;
        }
    }

    private static async Task<Outcome<Exit>> PrintAsync(Invocation run, Preview preview)
    {
        await foreach (
            StatementChange change in StatementChange.ReadAllAsync(
                await run.OpenExistingAsync(),
                preview.Id,
                onlyFlipped: true,
                run.Cancellation
            )
        )
        {
            run.Print(
                new
                {
                    PreviewId = preview.Id,
                    change.Before.StatementId,
                    change.Before.Key,
                    change.Before,
                    change.After,
                },
                _ =>
                    [
                        $"{VerdictCodes.Of(change.Before)} → {VerdictCodes.Of(change.After)}  {change.Before.OrderNumber}  {change.Before.Key}  {Moved(change)} {change.Before.Unit}  {change.Before.StatementId}",
                    ]
            );
        }

        foreach (Problem warning in preview.Warnings)
            run.Terminal.Note($"Warning: {warning.Message}");
        foreach (var (cause, count) in preview.NotApplicable)
            run.Terminal.Note($"The change does not apply to {count} statements: {cause}");
        if (preview.SamplesChanged > preview.Samples.Count)
            run.Terminal.Note(
                $"The conclusion changes for {preview.SamplesChanged} samples; the first {preview.Samples.Count} are listed."
            );
        if (preview.Affected > 0)
            run.Terminal.Note(
                $"To supersede the {preview.Affected} affected statements: lims-conformity reissue {preview.Id} --reason TEXT"
            );

        run.Print(new { Preview = preview }, _ => [
                "",
                .. TextTable.Lines([
                    ["Old verdict", "New verdict", "Statements"],
                    .. preview.Transitions.Select(step => (string[])[step.From, step.To, $"{step.Count}"]),
                ]),
                "",
                .. preview.Samples.Select(flip =>
                    $"Sample {flip.Sample} of {flip.OrderNumber}: {flip.From.Code()} → {flip.To.Code()}"
                ),
                .. preview.Clients.Select(client => $"Client to tell: {client.Key} ({client.Value})"),
            ]);
        return run.Print(new Totals(preview.Replayed, preview.Changed), totals =>
            [
                totals.Replayed == 0
                    ? NothingChecked
                    : $"Replayed {totals.Replayed} statements: {totals.Changed} would change their verdict.",
            ]
        );
    }

    private static string? Moved(StatementChange change) =>
        change.Before.Reported == change.After.Reported
            ? change.Before.Reported
            : $"{change.Before.Reported} → {change.After.Reported}";

    private sealed record Totals(long Replayed, long Changed);
}
