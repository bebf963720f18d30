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

        foreach (TablePart asRead in PartsOf(whole, renamed))
        {
            Lives lives = isNew ? new() : await LoadLivesAsync(asRead, renamed);
            List<SampleRegistered> samples = isNew ? [] : await db.LoadSamplesAsync(changes.Stream, asRead.Samples);
            TablePart part = whole.Table.HasKeyColumn
                ? asRead
                : asRead with
                {
                    Entries = RowKeys.Resolve(asRead.Entries, lives),
                };
            if (agreement.Against(part.Entries, lives) is { } objection)
                return objection;

            // The later parts are still decided, so that the refusal names every row that stands in the way.
            if (await DecideWhileStoringAsync(part, lives, samples) is { } refusal)
                refusals.Add(refusal);
            else
                leftOut.Follow(part.Entries, lives);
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
        Lives lives = await db.LoadLivesAsync(changes.Stream, part.Keys.Concat(renamed));
        foreach (ResultLife redecided in agreement.Redecided.All)
            lives.Keep(redecided);
        return lives;
    }

    /// <summary>
    /// The server stores the part before, on which this one does not rest. After a refusal nothing will be committed, so
    /// nothing more is sent.
    /// </summary>
    private async Task<Refusal?> DecideWhileStoringAsync(TablePart part, Lives lives, List<SampleRegistered> samples)
    {
        if (current is not { } before)
            return await DecideAsync(part, lives, samples);
        if (refusals is not [])
        {
            changes.LetGo();
            return await DecideAsync(part, lives, samples);
        }

        scan?.FollowChanges();
        Task storing = StoreAsync();
        try
        {
            if (scan is not null)
                await scan.ConcludePartAsync(before);
            return await DecideAsync(part, lives, samples);
        }
        finally
        {
            // If it failed, that is the cause of whatever else did.
            await storing;
        }
    }

    private async Task<Refusal?> DecideAsync(TablePart part, Lives lives, List<SampleRegistered> samples)
    {
        var (table, entries) = part;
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
