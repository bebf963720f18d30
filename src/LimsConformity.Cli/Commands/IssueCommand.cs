namespace LimsConformity.Cli;

internal static class IssueCommand
{
    /// <summary>Enough to keep the server busy, and little enough to die young in memory.</summary>
    private const int RowsPerPart = 500;

    public static Verb Verb =>
        new(
            "issue",
            "Opens an order, records the agreed rule and a table's results, and prints the statements",
            RunAsync,
            [
                Inputs.Positional("file", "A CSV, TSV, xlsx, xls or ods table"),
                Inputs.Order,
                Inputs.Required("client", "NAME", "The client"),
                .. AgreementInputs.Symbols,
                Inputs.Text("agreed-with", "NAME", "Who agreed the rule for the client; by default the client"),
                Inputs.Text("agreed-on", "DATE", "When the rule was agreed"),
                Inputs.Text("reason", "TEXT", "Why the order's earlier agreement is replaced"),
                Inputs.Text("limits", "NAME", "A published specification that gives the limits"),
                Inputs.Flag("drop-limits", "Stops using the order's specification; a new agreement otherwise keeps it"),
                Inputs.Text("correct", "REASON", "Records rows that differ from the stored ones as corrections"),
                Inputs.Flag("preview", "Prints what would be issued and stores nothing"),
                .. Inputs.Results,
            ]
        );

    private static async Task<Outcome<Exit>> RunAsync(Invocation run)
    {
        Outcome<OrderAgreement> agreement = AgreementInputs.Read(run.Fields, run.Fields.Required("client"));
        if (agreement.IsRefused)
            return agreement.Refusal;

        Outcome<TableFile> file = Files.ReadTable(run.Fields.Required("file"));
        if (file.IsRefused)
            return file.Refusal;

        Outcome<AgreedRule> rule = await ResolveAsync(run, agreement.Value);
        Outcome<ResultTable> table = await rule.ThenAsync(terms => ReadAsync(run, file.Value, agreement.Value, terms));
        return await table.ThenAsync(read =>
            ImportAsync(run, agreement.Value, rule.Value.Language!.Value, file.Value, read)
        );
    }

    /// <summary>Under a built-in policy a bad table is refused before any database is started.</summary>
    private static async Task<Outcome<AgreedRule>> ResolveAsync(Invocation run, OrderAgreement agreement)
    {
        if (Policy.FindBuiltIn(agreement.Policy) is not null)
            return Catalogue.Empty.Resolve(agreement);

        Catalogue catalogue = await new CatalogueReader(await run.OpenAsync()).LoadAsync(run.Cancellation);
        return catalogue.ResolveBeside(agreement, (await FindAgreementAsync(run))?.Agreed);
    }

    private static async Task<AgreementView?> FindAgreementAsync(Invocation run) =>
        await new OrderReader(await run.OpenAsync()).GetAsync(run.OrderId, null, run.Cancellation)
            is { IsRefused: false } order
            ? order.Value.Agreement
            : null;

    /// <summary>
    /// A table without limits may rest on a specification that its order keeps, which only the store knows.
    /// </summary>
    private static async Task<Outcome<ResultTable>> ReadAsync(
        Invocation run,
        TableFile file,
        OrderAgreement agreement,
        AgreedRule rule
    )
    {
        Outcome<ResultTable> table = await TableInputs.ReadAsync(
            run,
            file,
            rule,
            hasSpecification: agreement.Specification is not null
        );
        bool mayKeepOne =
            agreement is { Specification: null, DropSpecification: false }
            && run.HasStore
            && (table.IsRefused || !table.Value.Table.Header.HasLimits);
        return mayKeepOne && await FindAgreementAsync(run) is { Specification: not null }
            ? await TableInputs.ReadAsync(run, file, rule, hasSpecification: true)
            : table;
    }

    private static async Task<Outcome<Exit>> ImportAsync(
        Invocation run,
        OrderAgreement agreement,
        Language language,
        TableFile file,
        ResultTable table
    )
    {
        run.Note(table.Notes);
        SaveTableProfile? profile = TableInputs.ProfileToSave(run, file, table);
        if (profile?.FindProblems() is { } unsavable)
            return unsavable;

        using var output = new ImportOutput(run, language);
        ImportTable import = table.ToCommand(run.OrderId, Invocation.By) with
        {
            Opening = (run.Fields.Required("order"), run.Fields.Required("client")),
            Agreement = agreement,
            CorrectionReason = run.Fields.Text("correct"),
            IsPreview = run.Fields.Flag("preview"),
            Concludes = !run.IsJson,
            Listener = output,
            RowsPerPart = RowsPerPart,
            Progress = run.Terminal.Progress("Recording rows"),
        };
        Outcome<ImportAnswer> outcome = table.Locate(await run.ExecuteAsync(import));
        if (outcome.IsRefused)
            return outcome.Refusal;

        if (import.IsPreview)
        {
            output.Print(outcome.Value);
            run.Note([
                new(
                    "This was a preview: nothing is stored, and new ids are not kept.",
                    "To był podgląd: nic nie zapisano, a nowe identyfikatory nie są zachowane."
                ),
            ]);
            return Exit.Done;
        }

        if (profile is not null)
            _ = (await run.ExecuteAsync(profile)).Value;
        return await run.SealAsync(outcome, output.Print);
    }
}
