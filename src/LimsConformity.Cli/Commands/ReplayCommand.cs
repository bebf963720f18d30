namespace LimsConformity.Cli;

internal static class ReplayCommand
{
    public static Verb Verb => new("replay", "Decides statements again and compares; with a change, shows what it would do. It stores no statement", RunAsync,
    [
        .. Inputs.Selection,
        Inputs.Text("rule", "RULE", "What if this rule applied"),
        Inputs.Text("multiplier", "R", "What if the guard band were R times U"),
        Inputs.Text("policy", "ID", "What if this policy applied"),
        Inputs.Text("policy-version", "N", "What if this version of the policy applied"),
        Inputs.Text("agreement", "FILE", "What if this whole agreement applied"),
        Inputs.Flag("current-agreement", "What if each order's latest agreement applied"),
        Inputs.Text("specification-version", "N", "What if this version of the specification applied"),
        Inputs.Text("lower", "NUMBER", "What if this were the lower limit of --parameter"),
        Inputs.Text("upper", "NUMBER", "What if this were the upper limit of --parameter"),
        Inputs.Text("uncertainty", "U", "What if this were the expanded uncertainty"),
        Inputs.Text("uncertainty-factor", "F", "What if each uncertainty were F times as large"),
        Inputs.Text("unit", "UNIT", "The unit of the new limit or uncertainty"),
        Inputs.Text("output", "FILE", "Writes the what-if's changes as CSV"),
        Inputs.Language,
    ]);

    private static Task<Outcome<Exit>> RunAsync(Invocation run) => Read(run.Fields).ThenAsync(async whatIf => whatIf.ChangesNothing
        ? run.Fields.Text("output") is null && whatIf.Unit is null ? await ReproduceAsync(run, whatIf.Select) : Refusal.Invalid("", "--output and --unit go with a change, such as --rule")
        : await (await new Replayer(await run.OpenAsync()).PreviewAsync(whatIf, run.Terminal.Progress("Replaying"), run.Cancellation)).ThenAsync(preview => PrintAsync(run, preview)));

    private static Outcome<WhatIf> Read(Fields fields) =>
        (fields.Text("agreement") is { } path ? Files.ReadJson<Agreement>(path).Select<Agreement?>(terms => terms) : (Agreement?)null).Then(agreement => fields.Checked(new WhatIf
        {
            Select = fields.Filter() with { Policy = null, Rule = null },
            Policy = fields.Text("policy"),
            PolicyVersion = fields.Whole("policyVersion"),
            Rule = fields.Text("rule"),
            Multiplier = fields.Text("multiplier"),
            Agreement = agreement,
            CurrentAgreement = fields.Flag("currentAgreement"),
            SpecificationVersion = fields.Whole("specificationVersion"),
            Lower = fields.Text("lower"),
            Upper = fields.Text("upper"),
            Uncertainty = fields.Text("uncertainty"),
            UncertaintyFactor = fields.Text("uncertaintyFactor"),
            Unit = fields.Text("unit"),
        }));

    private static async Task<Outcome<Exit>> ReproduceAsync(Invocation run, StatementFilter filter) =>
        (await new Replayer(await run.OpenAsync()).ReproduceAsync(filter, run.Terminal.Progress("Replaying"), run.Cancellation)).Select(reproduction =>
        {
            run.PrintEach(reproduction.Differences, difference => [$"order {difference.OrderNumber}, {difference.Key}, statement {difference.StatementId}: {difference.Describe()}"]);
            run.Print(new Totals(reproduction.Replayed, reproduction.Changed), totals => [$"Replayed {totals.Replayed} statements: {totals.Changed} differ."]);
            return reproduction.Changed > 0 ? Exit.Fault : Exit.Done;
        });

    private static async Task<Outcome<Exit>> PrintAsync(Invocation run, Preview preview)
    {
        Store store = await run.OpenAsync();
        if (run.Fields.Text("output") is { } path && (await Files.WriteAsync<bool>(path, async output =>
        {
            await ChangeSheet.WriteAsync(store, preview.Id, run.Fields.Code<Language>("language") ?? Language.Pl, output, run.Cancellation);
            return true;
        })).Refusal is { } refusal)
        {
            return refusal;
        }

        await foreach (StatementChange change in StatementChange.ReadAllAsync(store, preview.Id, onlyFlipped: true, run.Cancellation))
        {
            run.Print(new { PreviewId = preview.Id, change.Before.StatementId, change.Before.Key, change.Before, change.After }, _ =>
                [$"{Outcomes.Of(change.Before)} → {Outcomes.Of(change.After)}  {change.Before.OrderNumber}  {change.Before.Key}  {change.Before.Reported} {change.Before.Unit}  {change.Before.StatementId}"]);
        }

        foreach (var (cause, count) in preview.NotApplicable)
            run.Terminal.Note($"The change does not apply to {count} statements: {cause}");
        if (preview.Affected > 0)
            run.Terminal.Note($"To supersede the {preview.Affected} affected statements: lims-conformity reissue {preview.Id} --reason TEXT");

        return run.Print(new Totals(preview.Replayed, preview.Changed), totals =>
        [
            "", .. TextTable.Lines([["Old verdict", "New verdict", "Statements"], .. preview.Transitions.Select(step => (string[])[step.From, step.To, $"{step.Count}"])]),
            "", .. preview.Clients.Select(client => $"Client to tell: {client.Key} ({client.Value})"),
            $"Replayed {totals.Replayed} statements: {totals.Changed} would change their verdict.",
        ]);
    }

    private sealed record Totals(long Replayed, long Changed);
}
