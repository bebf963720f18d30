using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Recording;

internal sealed class ImportTableHandler(Store store) : CommandHandler<ImportTable, ImportAnswer>(store)
{
    protected override async Task<Outcome<ImportAnswer>> HandleAsync(
        ImportTable command,
        CancellationToken cancellation
    )
    {
        Outcome<ResultEntry[]> entries = Submissions.Tidy(command.Table.Rows.Select(row => row.Entry));
        if (entries.IsRefused)
            return entries.Refusal;

        return await Store.WriteAsync(
            command.OrderId,
            command.Person,
            (db, changes) => ImportAsync(command, entries.Value, db, command.IsPreview ? changes.Scratch() : changes),
            cancellation,
            command.Progress
        );
    }

    private static Outcome<Order> Open(ImportTable command, Order? stored, Changes changes)
    {
        if (command.Opening is var (number, client))
            return Order.Open(stored, number, client, changes);
        return stored is null ? Order.NotFound : stored;
    }

    /// <summary>The lives of the rows' keys, and of the results that were renamed to the rows' names.</summary>
    private static async Task<Lives> LoadLivesAsync(Db db, Guid order, ImportedTable table, ResultEntry[] entries)
    {
        List<string> renamed = table.HasKeyColumn ? [] : await db.FindRenamedAsync(order, entries);
        return await db.LoadLivesAsync(
            order,
            [.. entries.Select(entry => entry.Key), .. table.Pending.Select(row => row.Key), .. renamed]
        );
    }

    private async Task<Outcome<ImportAnswer>> ImportAsync(
        ImportTable command,
        ResultEntry[] rows,
        Db db,
        Changes changes
    )
    {
        Order? stored = await Store.LoadOrderAsync(db, command.OrderId);
        Outcome<Order> order = Open(command, stored, changes);
        if (order.IsRefused)
            return order.Refusal;

        ImportedTable table = command.Table;
        Lives lives = stored is null ? new() : await LoadLivesAsync(db, stored.Id, table, rows);
        ResultEntry[] entries = table.HasKeyColumn ? rows : RowKeys.Resolve(rows, lives);
        IEnumerable<string> named = entries
            .Select(entry => entry.Sample)
            .Concat(table.Samples.Select(sample => sample.Name));
        List<SampleRegistered> samples = stored is null ? [] : await db.LoadSamplesAsync(stored.Id, named);
        Transitions transitions = new Transitions(order.Value, await Store.Catalogue.LoadAsync(db), changes).Knowing(
            samples
        );
        if (command.Agreement is not null)
        {
            AgreementState state = await db.LoadAgreementStateAsync(order.Value, changes);
            order = Agree(command, entries, lives, state, transitions);
            if (order.IsRefused)
                return order.Refusal;
        }

        transitions = transitions with { Order = order.Value };
        var import = new TableImport(transitions, table, UserText.Tidy(command.CorrectionReason));
        Outcome<StoredStatement[]> recorded = import.Record(entries, lives);
        if (recorded.IsRefused)
            return recorded.Refusal;
        Outcome<Combined> combined = await db.CombineAsync(transitions, lives, entries.Select(entry => entry.Key));
        if (combined.IsRefused)
            return combined.Refusal;

        import.Describe(samples);
        StatementView[] ofSeveral = [.. combined.Value.Statements.Select(stored => stored.ToView())];

        var answers = new RowAnswers(recorded.Value, entries, Store.Zone);
        if (command.Review?.Invoke([.. answers, .. ofSeveral]) is { } refusal)
            return refusal;

        Bilingual[] leftOut = stored is null ? [] : await ImportNotes.OnLeftOutAsync(db, command, entries, lives);
        IReadOnlyList<Cited<ConformityEvent>>? events = command.Concludes
            ? [.. await db.LoadEventsAsync(command.OrderId), .. changes.Cited]
            : null;
        return new ImportAnswer(
            answers,
            [
                .. leftOut,
                .. ImportNotes.OnUnmarked(entries, lives),
                .. ImportNotes.OnAnswers(table, answers, import, changes.StoredVersion),
                .. combined.Value.Notes,
            ],
            events
        )
        {
            Combined = ofSeveral,
        };
    }

    private Outcome<Order> Agree(
        ImportTable command,
        ResultEntry[] entries,
        Lives lives,
        AgreementState state,
        Transitions transitions
    )
    {
        Outcome<Order> agreed = Agreeing.Agree(command.Agreement!, state, transitions, Store.Zone);
        foreach (ResultLife redecided in state.Waiting.All)
            lives.Keep(redecided);
        return agreed.IsRefused && IsRunAgain(command, entries, lives, transitions) ? transitions.Order : agreed;
    }

    /// <summary>
    /// An import that is run again after the order has moved on to another rule is a repeat, not a new agreement.
    /// </summary>
    private bool IsRunAgain(ImportTable command, ResultEntry[] entries, Lives lives, Transitions at)
    {
        Outcome<DecisionRuleAgreed> proposed = Agreeing.Propose(command.Agreement!, at.Order, at.Catalogue, Store.Zone);
        if (proposed.IsRefused || command.CorrectionReason is not null || entries is [])
            return false;

        Agreement terms = proposed.Value.Rule.ToTerms();
        return at.Order.Agreed?.Event.Rule.ToTerms() != terms
            && entries.All(entry => Submissions.FindRepeat(lives[entry.Key], entry)?.Statement.Agreement == terms);
    }
}
