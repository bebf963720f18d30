using LimsConformity.Messages;

namespace LimsConformity.Model;

/// <summary>
/// Decides what each entry of a list or a table is to its order: new, a repeat, or a change that needs a reason. It
/// then takes the one transition that fits.
/// </summary>
internal sealed class Submissions(Transitions transitions, Lives lives, string? reason = null)
{
    private readonly Dictionary<string, ResultEntry> submitted = [];

    /// <summary>Checks every entry's names and dates. The problems are named by the entry's index.</summary>
    public static Outcome<ResultEntry[]> Tidy(IEnumerable<ResultEntry?> entries) =>
        entries.Each(entry => entry is null ? Refusal.Invalid("", InputMessages.Null) : entry.Tidy());

    /// <summary>
    /// The latest statement on this very content, if it was ever sent. A late repeat must not undo what came after it.
    /// </summary>
    public static StoredStatement? FindRepeat(ResultLife life, ResultEntry entry)
    {
        if (life.Entries.LastOrDefault(earlier => Holds(earlier.Event, entry)) is not { } same)
            return null;
        return life.Statements.LastOrDefault(stored => stored.Statement.ResultVersion == same.Version)
            ?? life.Statements.LastOrDefault(stored => stored.Version < same.Version);
    }

    /// <summary>
    /// The statement that answers an entry. <paramref name="source"/> gives its row, if it came in a table.
    /// </summary>
    public Outcome<StoredStatement> Submit(ResultEntry entry, Func<SourceRow>? source = null)
    {
        ResultLife life = lives[entry.Key];
        if (!submitted.TryAdd(entry.Key, entry) && !ConformityJson.Same(submitted[entry.Key], entry))
            return Refusal.Conflict("key", RecordingMessages.KeyGivenTwice(UserText.Quote(entry.Key)));
        if (life.IsCombined)
            return Refusal.Conflict("key", CombinedMessages.KeyIsCombined(life.Key));
        if (life.Latest is null)
            return Keep(transitions.Record(life, entry, source?.Invoke()));

        if (source is not null && reason is null && FindUnmarkedRepeat(life, entry) is { } unmarked)
            return unmarked;

        if (source is not null && reason is null && FindRepeatWithoutPoint(life, entry) is { } plain)
            return plain;

        bool isUnedited = source is not null && ConformityJson.Same(LastImported(life), entry);
        if ((reason is null || isUnedited) && FindRepeat(life, entry) is { } repeat)
            return repeat;
        return source is null ? Conflict(life) : Reimport(life, entry, source);
    }

    /// <summary>
    /// Release 1.0.0 did not read these two columns, so a file that it imported is still the same file.
    /// </summary>
    private static StoredStatement? FindUnmarkedRepeat(ResultLife life, ResultEntry row) =>
        (row.Accredited is not null || row.Provider is not null)
        && FindRepeat(life, row) is null
        && FindRepeat(life, row with { Accredited = null, Provider = null }) is { } repeat
        && repeat.Statement.Engine == Engine.Released[0].Version
            ? repeat
            : null;

    /// <summary>
    /// Nor did releases before 1.2.0 read a reference value, an indication or a stage beside the result.
    /// </summary>
    private static StoredStatement? FindRepeatWithoutPoint(ResultLife life, ResultEntry row) =>
        row.Result.HasCalibration()
        && FindRepeat(life, row) is null
        && FindRepeat(life, row with { Result = row.Result.WithoutCalibration() }) is { } repeat
        && Engine.IsLater("1.2.0", than: repeat.Statement.Engine)
            ? repeat
            : null;

    private static bool Holds(ResultEvent earlier, ResultEntry entry) =>
        ConformityJson.Same(earlier.Entry, entry)
        || (earlier is MeasurementResultCorrected { Row: { } row } && ConformityJson.Same(row, entry));

    /// <summary>
    /// The row as a table last gave it; for a result that came in no table, what people have given so far.
    /// </summary>
    private static ResultEntry LastImported(ResultLife life)
    {
        ResultEvent[] entries = [.. life.Entries.Select(entry => entry.Event)];
        if (entries.LastOrDefault(entry => entry.Source is not null && !IsRevision(entry)) is { } last)
            return (last as MeasurementResultCorrected)?.Row ?? last.Entry;

        // A correction carries along what a reissue revised, and only what it changed was given.
        ResultEntry given = entries[0].Entry;
        foreach (var (before, correction) in entries.Zip(entries.Skip(1)).Where(step => !IsRevision(step.Second)))
            given = new CorrectedRow(before.Entry, correction.Entry, given).Merge();
        return given;

        static bool IsRevision(ResultEvent entry) => entry is MeasurementResultCorrected { Recalculation: not null };
    }

    /// <summary>
    /// After a result was renamed by hand, a row under its old names is about something else, and must not overwrite
    /// it.
    /// </summary>
    private static bool IsAboutSomethingElse(ResultLife life, ResultEntry row)
    {
        ResultEntry imported = LastImported(life);
        if (life.Entry.HasNamesOf(imported) || life.Entry.HasNamesOf(row))
            return false;

        // A settled name is still that parameter.
        bool isSettled = life.Entries.Any(entry =>
            entry.Event is MeasurementResultCorrected { Settlement: not null } settled
            && settled.Entry.HasNamesOf(life.Entry)
        );
        return !(isSettled && row.HasNamesOf(imported) && row.Sample == life.Entry.Sample);
    }

    private static Refusal Conflict(ResultLife life) =>
        Refusal.Conflict("key", RecordingMessages.KeyHasOtherContent(UserText.Quote(life.Key)));

    private Outcome<StoredStatement> Reimport(ResultLife life, ResultEntry row, Func<SourceRow> source)
    {
        string key = UserText.Quote(life.Key);
        if (IsAboutSomethingElse(life, row))
            return Refusal.Conflict(
                "key",
                RecordingMessages.KeyWasRenamed(key, UserText.Quote($"{life.Entry.Sample}, {life.Entry.Parameter}"))
            );

        ResultEntry merged = new CorrectedRow(LastImported(life), row, life.Entry).Merge();
        if (ConformityJson.Same(merged, life.Entry))
            return life.Latest!;
        if (reason is null)
            return Conflict(life);
        if (
            life.Entries.Any(earlier =>
                earlier.Event is MeasurementResultCorrected made && made.Reason == reason && Holds(made, row)
            )
        )
            return Refusal.Conflict("key", RecordingMessages.RowCorrectionWasReplaced(key));

        var correction = new MeasurementResultCorrected
        {
            Entry = merged,
            Row = ConformityJson.Same(merged, row) ? null : row,
            Source = source(),
            Reason = reason,
            First = Origin.Of(life.Result),
        };
        return Keep(transitions.Change(life, correction));
    }

    private Outcome<StoredStatement> Keep(Outcome<ResultLife> next) =>
        next.IsRefused ? next.Refusal : lives.Keep(next.Value).Latest!;
}
