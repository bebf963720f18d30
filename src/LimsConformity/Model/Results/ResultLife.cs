namespace LimsConformity.Model;

/// <summary>Where a result stands. <see cref="Transitions"/> has the ways from one state to another.</summary>
internal enum ResultState
{
    /// <summary>Nothing is on record under its key.</summary>
    Unknown,

    /// <summary>A row named it, and it has no value yet.</summary>
    Pending,

    /// <summary>Its latest statement, issued or withheld, stands.</summary>
    Current,

    /// <summary>A manager no longer stands behind it.</summary>
    Withdrawn,

    /// <summary>It was entered in error.</summary>
    Void,
}

/// <summary>
/// Everything that happened under one key of an order. It is made from those events alone, by <see cref="Evolve"/>.
/// </summary>
internal sealed record ResultLife(string Key)
{
    /// <summary>The recording and each correction, oldest first.</summary>
    public IReadOnlyList<Cited<ResultEvent>> Entries { get; private init; } = [];

    /// <summary>Each statement with what became of it, oldest first.</summary>
    public IReadOnlyList<StoredStatement> Statements { get; private init; } = [];

    /// <summary>Each reason that was given, oldest first.</summary>
    public IReadOnlyList<Cited<string>> Reasons { get; private init; } = [];

    public Cited<ResultAwaited>? Awaited { get; private init; }

    /// <summary>The last time that a value of it was declared void. It may have come back since.</summary>
    public Cited<ResultVoided>? Voided { get; private init; }

    public ResultState State =>
        Latest?.Status switch
        {
            null when Awaited is null => ResultState.Unknown,
            null => IsRowVoid ? ResultState.Void : ResultState.Pending,
            StatementStatus.Current => ResultState.Current,
            StatementStatus.Void => ResultState.Void,
            _ => ResultState.Withdrawn,
        };

    /// <summary>
    /// Whether a row promised a value that is not there. A result that is void, or turned out to be another's, does not
    /// keep that promise.
    /// </summary>
    public bool IsAwaited =>
        Awaited is not null
        && !IsRowVoid
        && (State is ResultState.Pending or ResultState.Void || IsAboutAnother(Awaited.Event));

    /// <summary>The statement that stands, or else the last one.</summary>
    public StoredStatement? Latest =>
        Statements switch
        {
            [] => null,
            [.., { Status: StatementStatus.Current } last] => last,
            _ => Standing.LastOrDefault() ?? Statements[^1],
        };

    /// <summary>One statement or none. More break an invariant, and a manager must withdraw the others.</summary>
    public IEnumerable<StoredStatement> Standing =>
        Statements.Where(stored => stored.Status == StatementStatus.Current);

    /// <summary>The event that holds the result as it is now. Only for a result that has a value.</summary>
    public Cited<ResultEvent> Result => Entries[^1];

    public ResultEntry Entry => Result.Event.Entry;

    /// <summary>Set if nobody recorded it, and it follows from other results.</summary>
    public CombinationKind? CombinedAs =>
        (Entries is [var first, ..] ? first.Event : null) switch
        {
            ResultCombined combined => combined.Kind,

            // A report's own evidence may begin a sum's life with the reissue that revised its limit.
            MeasurementResultCorrected { Recalculation: not null, Entry.Result.Value: ResultCombined.NoValue } =>
                CombinationKind.Sum,
            _ => null,
        };

    public bool IsCombined => CombinedAs is not null;

    private bool IsRowVoid => RowVoidedAt > Awaited?.Version;

    private long? RowVoidedAt { get; init; }

    /// <summary>
    /// Whether the result under the row's key is not the one that the row named. A settled name still is.
    /// </summary>
    private bool IsAboutAnother(ResultAwaited row)
    {
        bool isSettled = Entries.Any(entry =>
            entry.Event is MeasurementResultCorrected { Settlement: not null } settled
            && settled.Entry.Parameter == Entry.Parameter
        );
        IEnumerable<string> parameters = isSettled
            ? Entries.Select(entry => entry.Event.Entry.Parameter)
            : [Entry.Parameter];
        return !Points.Answers(Entry.Result, row.Point)
            || !parameters.Any(parameter => AreAlike((row.Sample, row.Parameter), (Entry.Sample, parameter)));
    }

    /// <summary>Whether a row or a result under its key has ever had these names.</summary>
    public bool HasHadNames(string sample, string parameter) =>
        Entries
            .Select(entry => (entry.Event.Entry.Sample, entry.Event.Entry.Parameter))
            .Concat(Awaited is { Event: var row } ? [(row.Sample, row.Parameter)] : [])
            .Any(names => AreAlike(names, (sample, parameter)));

    /// <summary>The entry that a statement was decided on.</summary>
    public Cited<ResultEvent>? EntryOf(StoredStatement stored) =>
        Entries.LastOrDefault(entry => entry.Version == stored.Statement.ResultVersion);

    public ResultLife Evolve<T>(Cited<T> cited)
        where T : ConformityEvent
    {
        long version = cited.Version;
        return cited.Event switch
        {
            ResultAwaited awaited => this with { Awaited = new(version, awaited) },
            ResultEvent result => Giving((result as MeasurementResultCorrected)?.Reason) with
            {
                Entries = [.. Entries, new(version, result)],
            },
            IStatementEvent made => Giving(made.Statement.Supersedes?.Reason) with
            {
                Statements = [.. Statements, new(made, version)],
            },
            ConformityStatementSuperseded ended => Ending(ended, StatementStatus.Superseded, cited),
            ConformityStatementWithdrawn ended => Giving(ended.Reason).Ending(ended, StatementStatus.Withdrawn, cited),
            ResultVoided { StatementId: null } voided => Giving(voided.Reason) with { RowVoidedAt = version },
            ResultVoided voided => Giving(voided.Reason)
                .Changing(voided.StatementId, stored =>
                    stored with
                    {
                        Status = StatementStatus.Void,
                        VoidedAt = voided.At,
                    }
                ) with
            {
                Voided = new(version, voided),
            },
            _ => this,
        };

        ResultLife Giving(string? reason) =>
            reason is null ? this : this with { Reasons = [.. Reasons, new(version, reason)] };
    }

    /// <summary>
    /// The same life, had its latest statement been this one. It is later than any exclusion, which it would end.
    /// </summary>
    public ResultLife Supposing(Statement proposed)
    {
        var made = new ConformityStatementIssued { Statement = proposed };
        return Changing(proposed.StatementId, stored => stored with { Made = made, Version = long.MaxValue });
    }

    private static bool AreAlike((string Sample, string Parameter) left, (string Sample, string Parameter) right) =>
        SampleNames.KeyOf(left.Sample) == SampleNames.KeyOf(right.Sample)
        && SpecificationLimit.KeyOf(left.Parameter) == SpecificationLimit.KeyOf(right.Parameter);

    private ResultLife Ending<T>(IStatementEnding ending, StatementStatus status, Cited<T> cited)
        where T : ConformityEvent =>
        Changing(ending.StatementId, stored =>
            stored with
            {
                Status = status,
                EndedVersion = cited.Version,
                EndedAt = cited.Event.At,
                HasLapsed = ending is ConformityStatementWithdrawn { FollowsComponents: true },
            }
        );

    private ResultLife Changing(Guid? statementId, Func<StoredStatement, StoredStatement> change) =>
        this with
        {
            Statements = [.. Statements.Select(stored => stored.Id == statementId ? change(stored) : stored)],
        };
}
