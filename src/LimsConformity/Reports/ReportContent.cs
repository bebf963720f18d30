using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Reports;

/// <summary>One result in a report, with its latest statement.</summary>
/// <param name="View">The statement, which stands or was withdrawn.</param>
/// <param name="Entry">The result as it was recorded.</param>
/// <param name="RecordedAt">When it was first recorded.</param>
/// <param name="Agreed">The agreement that it was decided under.</param>
/// <param name="ChangeReason">
/// Why it was withdrawn, or else why it differs from the report that this one amends: empty for a new result.
/// </param>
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

/// <summary>A sample with its results.</summary>
internal sealed record ReportSample(Sample Sample, IReadOnlyList<ReportLine> Lines)
{
    public string Name => Sample.Name;

    public SampleConclusion Conclusion => Sample.Conclusion;

    public SampleDetails? Details => Sample.Registered?.Details;

    /// <summary>What is in its scope, or was excluded from it, and has no result.</summary>
    public IEnumerable<ScopeItem> Pending => Sample.Items.Where(item => item.Open == OpenCause.Pending);

    /// <summary>
    /// The line whose verdict is the conclusion, a statement before an opinion. Null if the conclusion is no verdict.
    /// </summary>
    public ReportLine? Deciding =>
        Conclusion.Conclusion.ToVerdict() is { } verdict
            ? Lines.Where(line => line.Verdict == verdict).MinBy(line => line.IsOpinion)
            : null;

    /// <summary>
    /// A pass needs every result, so any opinion carries it; a failure rests on one only if no statement shows it.
    /// </summary>
    public bool RestsOnOpinion =>
        Deciding is { } worst
        && (worst.Verdict!.Value.IsPassing() ? Lines.Any(line => line.IsOpinion) : worst.IsOpinion);

    /// <summary>
    /// Every sample of an order. <paramref name="amendment"/> marks the lines that differ from an earlier report.
    /// </summary>
    public static IReadOnlyList<ReportSample> AllOf(OrderHistory history, Amendment? amendment = null)
    {
        Dictionary<string, ResultAmended> amended = (amendment?.Results ?? []).ToDictionary(change =>
            (change.After ?? change.Before)!.Entry.Key
        );
        return [.. history.Samples.Select(sample => new ReportSample(sample, [.. sample.Results.SelectMany(LinesOf)]))];

        IEnumerable<ReportLine> LinesOf(ResultLife life)
        {
            DateTimeOffset recordedAt = Origin.Of(life.Result).At;
            foreach (StoredStatement stored in life.Standing.DefaultIfEmpty(life.Latest!))
            {
                bool stands = stored.Status == StatementStatus.Current;
                ResultEntry entry = stands ? (life.EntryOf(stored) ?? life.Result).Event.Entry : life.Entry;
                string? reason = stands
                    ? ReasonOf(amended.GetValueOrDefault(life.Key))
                    : life.Reasons.First(given => given.Version == stored.EndedVersion).Event;
                yield return new(
                    stored.ToView(),
                    entry,
                    recordedAt,
                    history.AgreementAt(stored.Statement.AgreementVersion),
                    reason
                );
            }
        }

        static string? ReasonOf(ResultAmended? change) =>
            change switch
            {
                null => null,
                { Before: null } => "",
                _ => string.Join("; ", change.Reasons),
            };
    }
}

/// <summary>What makes a report final.</summary>
/// <param name="Number">Its number.</param>
/// <param name="By">Who released it.</param>
/// <param name="At">When.</param>
/// <param name="Reason">Their own reason for an amendment, if they gave one.</param>
internal sealed record Authorisation(long Number, string By, DateTimeOffset At, string? Reason = null);

/// <summary>Everything that a report shows, in any format. It is made from the order's events alone.</summary>
internal sealed record ReportContent
{
    private ReportContent(OrderHistory history, Language language, Laboratory laboratory)
    {
        (History, Language, Laboratory) = (history, language, laboratory);
        Letterhead = new(
            UserText.Tidy(laboratory.Name),
            UserText.Tidy(laboratory.Address),
            UserText.Tidy(laboratory.Accreditation),
            UserText.Tidy(laboratory.Contact)
        );
        Reports = new(history);
        Replaces = Reports.ToReplace(Letterhead);
        Amendment = Replaces is [.., var last] ? Reports.ChangesSince(last) : null;
        Samples = ReportSample.AllOf(history, Amendment);
        Lines =
        [
            .. Samples
                .SelectMany(sample => sample.Lines)
                .OrderBy(line => history.Lives[line.Entry.Key].Entries[0].Version),
        ];
    }

    public OrderHistory History { get; }

    public OrderView Order => OrderView.Of(History.Order);

    /// <summary>The version of the order's last event.</summary>
    public long Version => History.Version;

    public Language Language { get; init; }

    public Laboratory Laboratory { get; }

    public Letterhead Letterhead { get; }

    public required TimeZoneInfo Zone { get; init; }

    public required DateTimeOffset MadeAt { get; init; }

    public IReadOnlyList<ReportSample> Samples { get; }

    /// <summary>In the order in which the results were first recorded.</summary>
    public IReadOnlyList<ReportLine> Lines { get; }

    /// <summary>The reports that were released for the order.</summary>
    public ReportStanding Reports { get; }

    /// <summary>Those that this one replaces, oldest first.</summary>
    public IReadOnlyList<Release> Replaces { get; }

    /// <summary>How the order differs from the last of those; null if this is no amendment.</summary>
    public Amendment? Amendment { get; }

    /// <summary>Null in a draft.</summary>
    public Authorisation? Release { get; init; }

    /// <summary>Of the reports that it replaces, the last in its language, or else the last.</summary>
    public ReportReleased? Previous =>
        (
            Replaces.LastOrDefault(earlier => earlier.Report.Language == Language)
            ?? (Replaces is [.., var last] ? last : null)
        )?.Report;

    public IEnumerable<DetailChange> LetterheadChanges =>
        Replaces is [.., var last] ? ReportStanding.LetterheadChanges(last, Letterhead) : [];

    /// <summary>The report in this language that still shows the order as it is.</summary>
    public Release? Standing => Reports.Standing(Language);

    /// <summary>
    /// That report, unless the laboratory's heading has changed since: then a release would say something new.
    /// </summary>
    public Release? UpToDate => Standing is { } standing && !Replaces.Contains(standing) ? standing : null;

    /// <summary>An amendment may have nothing left to report but what was removed.</summary>
    public bool IsEmpty => Lines is [] && Amendment is null;

    /// <summary>What the releaser must acknowledge, each with the number of statements or items that have it.</summary>
    public IReadOnlyDictionary<Finding, int> Findings
    {
        get
        {
            IEnumerable<Finding> ofLines = Lines
                .Where(line => !line.IsWithdrawn)
                .SelectMany(line => line.View.Findings);
            IEnumerable<Finding> ofExclusions = Samples
                .SelectMany(sample => sample.Conclusion.Excluded)
                .Select(_ => Finding.ItemExcluded);
            return new SortedDictionary<Finding, int>(
                ofLines.Concat(ofExclusions).CountBy(finding => finding).ToDictionary()
            );
        }
    }

    public static ReportContent Of(OrderHistory history, Language? language, Store store, DateTimeOffset at) =>
        new(history, language ?? history.Order.Language, store.Options.Laboratory) { Zone = store.Zone, MadeAt = at };

    public static async Task<Outcome<ReportContent>> LoadAsync(
        Store store,
        Guid orderId,
        Language? language,
        CancellationToken cancellation
    )
    {
        await using Db db = await store.SnapshotAsync(cancellation);
        if (await db.LoadHistoryAsync(orderId) is not { } history)
            return Model.Order.NotFound;
        return Of(history, language, store, await db.ScalarAsync<DateTimeOffset>("SELECT now()"));
    }

    public Guid[] IdsOf(bool withdrawn) =>
        [.. Lines.Where(line => line.IsWithdrawn == withdrawn).Select(line => line.View.StatementId)];
}
