namespace LimsConformity.Cli;

internal static class IssueCommand
{
    public static Verb Verb =>
        new(
            "issue",
            "Opens an order, records the agreed rule and a table's results, and prints the statements",
            RunAsync,
            [
                Inputs.Positional("file", "A CSV, TSV or xlsx table"),
                Inputs.Order,
                Inputs.Required("client", "NAME", "The client"),
                .. AgreementInputs.Symbols,
                Inputs.Text("agreed-with", "NAME", "Who agreed the rule for the client; by default the client"),
                Inputs.Text("agreed-on", "DATE", "When the rule was agreed"),
                Inputs.Text("reason", "TEXT", "Why the order's earlier agreement is replaced"),
                Inputs.Text("limits", "NAME", "A published specification that gives the limits"),
                Inputs.Text("correct", "REASON", "Records rows that differ from the stored ones as corrections"),
                Inputs.Flag("preview", "Prints what would be issued and stores nothing"),
                .. Inputs.Results,
            ]
        );

    private static Task<Outcome<Exit>> RunAsync(Invocation run)
    {
        var opening = new OpenOrder
        {
            By = Invocation.By,
            Number = run.Fields.Required("order"),
            Client = run.Fields.Required("client"),
        };
        return AgreementInputs
            .Read(run.Fields, opening.Client)
            .ThenAsync(agreement =>
                Files
                    .ReadTable(run.Fields.Required("file"))
                    .ThenAsync(async file =>
                        await (await ResolveAsync(run, opening, agreement)).ThenAsync(rule =>
                            DecideCommand
                                .ReadTable(run, file, rule)
                                .ThenAsync(table => ImportAsync(run, opening, agreement, rule, table))
                        )
                    )
            );
    }

    /// <summary>Under a built-in policy a bad table is refused before any database is started.</summary>
    private static async Task<Outcome<AgreedRule>> ResolveAsync(
        Invocation run,
        OpenOrder opening,
        OrderAgreement agreement
    )
    {
        if (Policy.FindBuiltIn(agreement.Policy) is not null)
            return Catalogue.Empty.Resolve(agreement);

        Store store = await run.OpenAsync();
        Outcome<OrderView> order = await new OrderReader(store).GetAsync(
            OpenOrder.IdOf(opening.Number),
            null,
            run.Cancellation
        );
        return (await new CatalogueReader(store).LoadAsync(run.Cancellation)).ResolveBeside(
            agreement,
            order.IsRefused ? null : order.Value.Agreement?.Agreed
        );
    }

    private static async Task<Outcome<Exit>> ImportAsync(
        Invocation run,
        OpenOrder opening,
        OrderAgreement agreement,
        AgreedRule rule,
        ResultTable table
    )
    {
        ImportTable import = table.ToCommand(OpenOrder.IdOf(opening.Number), opening.By) with
        {
            Opening = opening,
            Agreement = agreement,
            CorrectionReason = run.Fields.Text("correct"),
            IsPreview = run.Fields.Flag("preview"),
            Progress = run.Terminal.Progress("Recording events"),
        };
        Bilingual[] leftOut = await ImportNotes.OnLeftOutAsync(await run.OpenAsync(), import, run.Cancellation);
        Outcome<IReadOnlyList<StatementView>> outcome = table.Locate(await run.ExecuteAsync(import));
        if (!import.IsPreview)
            return await run.SealAsync(outcome, Print);

        return outcome.Select(statements =>
        {
            Print(statements);
            run.Terminal.Note(
                run.Language.Say(
                    "This was a preview: nothing is stored, and new ids are not kept.",
                    "To był podgląd: nic nie zapisano, a nowe identyfikatory nie są zachowane."
                )
            );
            return Exit.Done;
        });

        void Print(IReadOnlyList<StatementView> statements)
        {
            if (run.IsJson)
                run.PrintEach(table.Rows.Zip(statements, DecideCommand.WithRow), _ => []);
            else
                run.Terminal.Lines([
                    .. statements.SelectMany(StatementLines.Of),
                    "",
                    $"{statements[0].OrderNumber}: {StatementLines.Count(statements, rule.Language!.Value)}",
                ]);

            foreach (Bilingual note in leftOut.Concat(ImportNotes.OnEnded(statements)))
                run.Terminal.Note(note.In(run.Language));
        }
    }
}
