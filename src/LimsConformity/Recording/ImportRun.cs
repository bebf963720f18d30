using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Recording;

/// <summary>Records the rows of one table in an order that is locked, whole or part by part.</summary>
internal sealed class ImportRun(
    Store store,
    Db db,
    ImportTable command,
    ImportAgreement agreement,
    IImportListener listener
)
{
    /// <summary>A result and its statement.</summary>
    private const int EventsPerRow = 2;

    private readonly Changes changes = agreement.Transitions.Changes;
    private readonly ImportNotes notes = new();
    private readonly List<Refusal> refusals = [];
    private Combined combined = new([], []);
    private TableImport? import;
    private TablePart? current;
    private SampleScan? scan;

    /// <summary>Decides every row. The last part is not stored yet, so the caller can still refuse it.</summary>
    public async Task<Outcome<ImportAnswer>> RecordAsync(TablePart whole)
    {
        bool isNew = changes.StoredVersion == 0;
        List<string> renamed =
            isNew || whole.Table.HasKeyColumn ? [] : await db.FindRenamedAsync(changes.Stream, whole.Entries);
        LeftOutStatements leftOut = isNew ? new([], corrects: false) : await LeftOutStatements.LoadAsync(db, command);
        if (command.Concludes)
        {
            scan = new(db, changes, listener, (EventsPerRow * command.RowsPerPart) ?? int.MaxValue);
            await scan.FollowStoredAsync();
        }

        foreach (TablePart part in PartsOf(whole, renamed))
        {
            await LetGoAsync();
            Lives lives = await LoadLivesAsync(part, renamed);
            ResultEntry[] entries = part.Table.HasKeyColumn ? part.Entries : RowKeys.Resolve(part.Entries, lives);
            if (agreement.Against(entries, lives) is { } objection)
                return objection;

            // The later parts are still decided, so that the refusal names every row that stands in the way.
            if (await DecideAsync(part with { Entries = entries }, lives) is { } refusal)
                refusals.Add(refusal);
            else
                leftOut.Follow(entries, lives);
        }

        if (refusals is not [])
            return Refusal.Join(refusals);
        return new ImportAnswer(
            agreement.Transitions.Order,
            [.. combined.Statements.Select(stored => stored.ToView())],
            [.. await leftOut.NoteAsync(db), .. notes.All, .. combined.Notes]
        );
    }

    public async Task FinishAsync()
    {
        if (scan is not null)
            await scan.ConcludeAsync();
        if (!command.IsPreview)
            await StoreAsync();
    }

    /// <summary>
    /// A preview has nowhere to put a part. And a stored result that is corrected, renamed or decided anew may join the
    /// rows of two parts.
    /// </summary>
    private IEnumerable<TablePart> PartsOf(TablePart whole, List<string> renamed)
    {
        bool reachesStored = command.CorrectionReason is not null || renamed is not [] || agreement.Redecided.All.Any();
        return command is { RowsPerPart: { } size, IsPreview: false } && !reachesStored ? whole.Split(size) : [whole];
    }

    /// <summary>The lives of the rows' keys, and of the results that were renamed to the rows' names.</summary>
    private async Task<Lives> LoadLivesAsync(TablePart part, List<string> renamed)
    {
        IEnumerable<string> keys = part
            .Entries.Select(entry => entry.Key)
            .Concat(part.Table.Pending.Select(row => row.Key));
        Lives lives =
            changes.StoredVersion == 0 ? new() : await db.LoadLivesAsync(changes.Stream, keys.Concat(renamed));
        foreach (ResultLife redecided in agreement.Redecided.All)
            lives.Keep(redecided);
        return lives;
    }

    private async Task<Refusal?> DecideAsync(TablePart part, Lives lives)
    {
        var (table, entries) = part;
        IEnumerable<string> named = entries
            .Select(entry => entry.Sample)
            .Concat(table.Samples.Select(sample => sample.Name));
        List<SampleRegistered> samples =
            changes.StoredVersion == 0 ? [] : await db.LoadSamplesAsync(changes.Stream, named);
        Transitions transitions = agreement.Transitions.Knowing(samples);

        current = part;
        import = new(transitions, table, UserText.Tidy(command.CorrectionReason), import);
        Outcome<StoredStatement[]> recorded = import.Record(entries, lives);
        if (recorded.IsRefused)
            return recorded.Refusal;
        Outcome<Combined> followed = await db.CombineAsync(transitions, lives, entries.Select(entry => entry.Key));
        if (followed.IsRefused)
            return followed.Refusal;

        combined = combined.And(followed.Value);
        import.Describe(samples);
        notes.Follow(import);
        foreach (var (row, entry, stored) in table.Rows.Zip(entries, recorded.Value))
        {
            StatementView answer = FutureDates.Answer(stored, entry, store.Zone);
            notes.Follow(row, answer, lives[entry.Key], changes.StoredVersion);
            listener.Answered(row, answer);
        }

        return null;
    }

    /// <summary>Makes room for the next part. After a refusal nothing will be committed, so nothing more is sent.</summary>
    private async Task LetGoAsync()
    {
        if (current is null)
            return;
        if (refusals is not [])
        {
            changes.LetGo();
            return;
        }

        if (scan is not null)
            await scan.FollowPartAsync(current);
        await StoreAsync();
    }

    private Task StoreAsync()
    {
        ImportedTable part = current!.Table;
        return StreamWriting.AppendAsync(store, db, changes, ReportRows);

        void ReportRows(WorkDone events)
        {
            long rowsOfPart = part.Rows.Count * events.Done / events.Total;
            command.Progress?.Report(new(part.FirstIndex + rowsOfPart, command.Table.Rows.Count));
        }
    }
}
