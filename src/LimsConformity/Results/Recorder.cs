namespace LimsConformity;

/// <summary>
/// Decides what a list of results adds to an order. A key is new, a repeat, or a change that needs a reason.
/// </summary>
internal sealed class Recorder(Order order, IEnumerable<StandingResult> known, Catalogue catalogue, Changes changes)
{
    private readonly ILookup<string, StandingResult> history = known
        .OrderBy(standing => standing.Stored.Version)
        .ToLookup(standing => standing.Statement.Key);
    private readonly Dictionary<string, StandingResult> recorded = [];

    /// <summary>Checks every entry's names and dates. The problems are named by the entry's index.</summary>
    public static Outcome<ResultEntry[]> Tidy(IEnumerable<ResultEntry?> entries) =>
        entries.Each(entry => entry is null ? Refusal.Invalid("", InputMessages.Null) : entry.Tidy());

    /// <summary>
    /// The latest answer to this very content, if it was ever sent. A late repeat must not undo a correction.
    /// </summary>
    public StandingResult? FindRepeat(ResultEntry entry) =>
        (recorded.TryGetValue(entry.Key, out StandingResult? fresh) ? [fresh] : history[entry.Key]).LastOrDefault(
            standing => ConformityJson.Same(standing.Result.Event.Entry, entry)
        );

    public StandingResult? Latest(string key) => history[key].LastOrDefault();

    public IEnumerable<MeasurementResultCorrected> Corrections(string key) =>
        history[key].Select(standing => standing.Result.Event).OfType<MeasurementResultCorrected>();

    /// <summary>Records one entry. With a reason, other content under a known key is a correction.</summary>
    public Outcome<StatementView> Record(
        ResultEntry entry,
        string? correctionReason = null,
        Func<SourceRow>? source = null
    )
    {
        StandingResult? latest = Latest(entry.Key);
        if (
            FindRepeat(entry) is { } repeat
            && (
                correctionReason is null
                || latest is null
                || ReferenceEquals(repeat, latest)
                || recorded.ContainsKey(entry.Key)
                || (source is not null && IsUneditedRow(entry))
            )
        )
        {
            return repeat.Stored.ToView();
        }

        string key = UserText.Quote(entry.Key);
        if (recorded.ContainsKey(entry.Key))
            return Refusal.Conflict("key", RecordingMessages.KeyGivenTwice(key));
        if (
            source is not null
            && latest?.Result.Event is MeasurementResultCorrected { Source: null, Entry: var renamed }
            && (renamed.Sample, renamed.Parameter) != (entry.Sample, entry.Parameter)
        )
        {
            string names = UserText.Quote($"{renamed.Sample}, {renamed.Parameter}");
            return Refusal.Conflict("key", RecordingMessages.KeyWasRenamed(key, names));
        }

        if (latest is not null && correctionReason is null)
        {
            return Refusal.Conflict("key", RecordingMessages.KeyHasOtherContent(key));
        }

        if (
            source is not null
            && Corrections(entry.Key)
                .Any(earlier => earlier.Reason == correctionReason && ConformityJson.Same(earlier.Entry, entry))
        )
        {
            return Refusal.Conflict("key", RecordingMessages.RowCorrectionWasReplaced(key));
        }

        ResultEvent happened = latest is null
            ? new MeasurementResultRecorded { Entry = entry, Source = source?.Invoke() }
            : new MeasurementResultCorrected
            {
                Entry = entry,
                Source = source?.Invoke(),
                Reason = correctionReason!,
                First = Origin.Of(latest.Result),
            };
        Cited<ResultEvent> result = changes.Append(happened);
        Outcome<Statement> statement = Basis.Of(order, result, catalogue).DecideOrRefuse(catalogue);
        if (statement.IsRefused)
            return statement.Refusal;
        if (latest is not null && LostUnit.Find(latest.Statement, statement.Value) is { } lost)
            return lost;

        recorded[entry.Key] = latest is null
            ? Issuing.Issue(statement.Value, result, changes)
            : Issuing.Supersede(
                latest,
                statement.Value,
                result,
                SupersedingCause.Correction,
                correctionReason,
                changes
            );
        return recorded[entry.Key].Stored.ToView();
    }

    /// <summary>
    /// A file that is sent again to correct one row must not undo what was done to its other rows since, by hand or by
    /// a reissue.
    /// </summary>
    private bool IsUneditedRow(ResultEntry entry)
    {
        ResultEvent[] given =
        [
            .. history[entry.Key]
                .Select(standing => standing.Result.Event)
                .Where(result => result is not MeasurementResultCorrected { Recalculation: not null }),
        ];
        return ConformityJson.Same(
            (given.LastOrDefault(result => result.Source is not null) ?? given[^1]).Entry,
            entry
        );
    }
}
