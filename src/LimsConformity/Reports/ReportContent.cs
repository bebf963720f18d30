namespace LimsConformity;

/// <summary>One result in a report, with its latest statement.</summary>
/// <param name="View">The statement, which stands or was withdrawn.</param>
/// <param name="Entry">The result as it was recorded.</param>
/// <param name="RecordedAt">When it was first recorded.</param>
/// <param name="Agreed">The agreement that it was decided under.</param>
/// <param name="ChangeReason">Why it differs from the report that this one amends, or why it was withdrawn.</param>
internal sealed record ReportLine(
    StatementView View,
    ResultEntry Entry,
    DateTimeOffset RecordedAt,
    DecisionRuleAgreed? Agreed,
    string? ChangeReason
)
{
    public bool IsWithdrawn => View.Status == StatementStatus.Withdrawn;

    public Verdict? Verdict => IsWithdrawn ? null : View.Verdict;

    public bool IsOpinion => !IsWithdrawn && View.Kind == StatementKind.Opinion;
}

/// <summary>A sample's results and the conclusion on it.</summary>
internal sealed record ReportSample(string Name, IReadOnlyList<ReportLine> Lines)
{
    /// <summary>
    /// Whether a result that has a requirement has no verdict. One that no version of its specification reached may
    /// well have one.
    /// </summary>
    public bool IsIncomplete =>
        Lines.Any(line =>
            line.Verdict is null
            && line.View.Statement is { Requirement: not null } or { Specification: { Version: null } }
        );

    /// <summary>
    /// The line with the worst verdict, a statement before an opinion. Null if there is none, or if a pass would
    /// overlook a result without one.
    /// </summary>
    public ReportLine? Deciding =>
        Lines.Where(line => line.Verdict is not null).MaxBy(line => (line.Verdict, !line.IsOpinion)) is { } worst
        && !(IsIncomplete && worst.Verdict!.Value.IsPassing())
            ? worst
            : null;

    /// <summary>
    /// A pass needs every result, so any opinion carries it; a failure rests on one only if no statement shows it.
    /// </summary>
    public bool RestsOnOpinion =>
        Deciding is { } worst
        && (worst.Verdict!.Value.IsPassing() ? Lines.Any(line => line.IsOpinion) : worst.IsOpinion);
}

/// <summary>What makes a report final.</summary>
internal sealed record Release(long Number, string By, DateTimeOffset At);

/// <summary>Everything that a report shows, in any format.</summary>
internal sealed record ReportContent
{
    public required OrderView Order { get; init; }

    /// <summary>The version of the order's last event.</summary>
    public required long Version { get; init; }

    public required Language Language { get; init; }

    public required Laboratory Laboratory { get; init; }

    public required TimeZoneInfo Zone { get; init; }

    public required DateTimeOffset MadeAt { get; init; }

    /// <summary>In the order in which the results were first recorded.</summary>
    public required IReadOnlyList<ReportLine> Lines { get; init; }

    /// <summary>Every report that was released for the order, oldest first.</summary>
    public required IReadOnlyList<ReportReleased> Released { get; init; }

    /// <summary>Null in a draft.</summary>
    public Release? Release { get; init; }

    /// <summary>
    /// The report that a new release replaces: the last in this language, or else the last in the other if the order
    /// has changed since.
    /// </summary>
    public ReportReleased? Previous =>
        Released.LastOrDefault(report => report.Language == Language)
        ?? (Released is [.., var last] && !IsShownBy(last) ? last : null);

    /// <summary>That report, if nothing has changed since it.</summary>
    public ReportReleased? Standing => Previous is { } last && IsShownBy(last) ? last : null;

    public IReadOnlyList<ReportSample> Samples =>
        [.. Lines.GroupBy(line => line.View.Sample).Select(group => new ReportSample(group.Key, [.. group]))];

    public IReadOnlyDictionary<Finding, int> Findings =>
        new SortedDictionary<Finding, int>(
            Lines
                .Where(line => !line.IsWithdrawn)
                .SelectMany(line => line.View.Findings)
                .CountBy(finding => finding)
                .ToDictionary()
        );

    public static async Task<Outcome<ReportContent>> LoadAsync(Store store, Db db, Guid orderId, Language? language)
    {
        if (await LimsConformity.Order.LoadAsync(store, db, orderId) is not { } order)
            return LimsConformity.Order.NotFound;

        Language chosen = language ?? order.Agreed?.Event.Rule.Language ?? Language.Pl;
        List<ReportReleased> released = await ReportReleased.LoadAsync(db, orderId);
        List<StandingResult> all = await StandingResult.LoadAsync(
            db,
            new Conditions().And("s.order_id = ?", orderId).And("s.status <> 'superseded'")
        );
        List<ReportLine> lines = [];
        foreach (
            StandingResult standing in all.GroupBy(item => item.Statement.Key)
                .Select(group => group.Last())
                .OrderBy(item => Origin.Of(item.Result).Version)
        )
        {
            string? reason = standing.Stored.EndedVersion is { } ended
                ? ((await EventView.LoadAsync(db, orderId, [ended])).Single().Read() as IStatementEnding)?.Reason
                : null;
            Cited<DecisionRuleAgreed>? agreed = await store.Agreements.GetAsync(
                db,
                orderId,
                standing.Statement.AgreementVersion
            );
            lines.Add(
                new(
                    standing.Stored.ToView(),
                    standing.Result.Event.Entry,
                    Origin.Of(standing.Result).At,
                    agreed?.Event,
                    reason
                )
            );
        }

        var (version, now) = await db.FirstAsync(
            "SELECT version, now() FROM conformity.mt_streams WHERE id = $1",
            row => (row.GetInt64(0), row.Instant(1)),
            orderId
        );
        return new ReportContent
        {
            Order = OrderView.Of(order),
            Version = version,
            Language = chosen,
            Laboratory = store.Options.Laboratory,
            Zone = store.Zone,
            MadeAt = now,
            Lines = lines,
            Released = released,
        }.WithChanges();
    }

    public static async Task<Outcome<ReportContent>> LoadAsync(
        Store store,
        Guid orderId,
        Language? language,
        CancellationToken cancellation
    )
    {
        await using Db db = await store.SnapshotAsync(cancellation);
        return await LoadAsync(store, db, orderId, language);
    }

    public Guid[] IdsOf(bool withdrawn) =>
        [.. Lines.Where(line => line.IsWithdrawn == withdrawn).Select(line => line.View.StatementId)];

    private bool IsShownBy(ReportReleased report) =>
        report.Statements.SequenceEqual(IdsOf(withdrawn: false))
        && report.Withdrawn.SequenceEqual(IdsOf(withdrawn: true));

    /// <summary>
    /// Gives its reason to each line that the previous report lacks (ISO/IEC 17025, 7.8.8.1). A new result has an empty
    /// one.
    /// </summary>
    private ReportContent WithChanges() =>
        Previous?.Statements.ToHashSet() is not { } reported
            ? this
            : this with
            {
                Lines =
                [
                    .. Lines.Select(line =>
                        line.IsWithdrawn || reported.Contains(line.View.StatementId)
                            ? line
                            : line with
                            {
                                ChangeReason = line.View.Statement.Supersedes?.Reason ?? "",
                            }
                    ),
                ],
            };
}
