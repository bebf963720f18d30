using System.Globalization;
using System.Text.Json.Serialization;
using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Reports;

/// <summary>Why a released report no longer matches its order.</summary>
[JsonConverter(typeof(CodeConverter<OutdatedCause>))]
internal enum OutdatedCause
{
    /// <summary>
    /// It called a sample conforming that was not complete, or that failed under another spelling of its name.
    /// </summary>
    WronglyConforming,
    ResultsChanged,
    ConclusionChanged,
    DetailsChanged,
}

/// <summary>A released report that no later one has replaced, and that needs an amendment.</summary>
internal sealed record OutdatedReport(
    long Number,
    Guid OrderId,
    string OrderNumber,
    string Client,
    Language Language,
    DateTimeOffset ReleasedAt,
    IReadOnlyList<OutdatedCause> Causes,
    IReadOnlyList<string> Samples
)
{
    private const int MaxSamples = 20;
    private const int OrdersPerQuery = 200;

    /// <summary>The number as the report prints it, under the laboratory's pattern.</summary>
    public string PrintedNumber { get; init; } = "";

    /// <summary>
    /// By number. An order whose last event is a release that concluded has replaced all that was outdated, and is not
    /// read.
    /// </summary>
    public static async Task<Outcome<Page<OutdatedReport>>> ListAsync(
        Store store,
        Guid? orderId,
        Paging page,
        CancellationToken cancellation
    )
    {
        Outcome<long?> after = page.ReadKey<long>();
        if (after.IsRefused)
            return after.Refusal;

        await using Db db = await store.SnapshotAsync(cancellation);
        if (orderId is { } wanted && await store.LoadOrderAsync(db, wanted) is null)
            return Order.NotFound;

        List<OutdatedReport> found = [];
        Dictionary<Guid, OutdatedReport[]> byOrder = [];
        long? last = after.Value;
        while (found.Count <= page.Limit && await LoadCandidatesAsync(db, orderId, last, page) is [_, ..] candidates)
        {
            foreach (var (number, order) in candidates.TakeWhile(_ => found.Count <= page.Limit))
            {
                if (!byOrder.TryGetValue(order, out OutdatedReport[]? outdated))
                    byOrder[order] = outdated = [
                        .. AllOf(new(await db.LoadHistoryAsync(order) ?? throw StoreFaultException.Unreadable())),
                    ];
                found.AddRange(outdated.Where(report => report.Number == number));
            }

            last = candidates[^1].Number;
        }

        return new Page<OutdatedReport>(found, page.Limit, report =>
            report.Number.ToString(CultureInfo.InvariantCulture)
        );
    }

    public static IEnumerable<OutdatedReport> AllOf(ReportStanding reports) =>
        reports.Outdated.Select(release => Of(release, reports.ChangesSince(release), reports.Order));

    private static Task<List<(long Number, Guid Order)>> LoadCandidatesAsync(
        Db db,
        Guid? orderId,
        long? after,
        Paging page
    )
    {
        Conditions where = new Conditions().And("r.order_id = ?", orderId).And($"r.number {page.Beyond} ?", after);
        return db.ListAsync(
            $"""
            SELECT r.number, r.order_id FROM conformity.reports r JOIN conformity.mt_streams s ON s.id = r.order_id
            WHERE {where} AND NOT EXISTS (
                SELECT FROM conformity.mt_events e WHERE e.stream_id = s.id AND e.version = s.version - 1 AND e.type = ANY (${where.Values.Length
                + 1}))
            ORDER BY r.number {page.Direction} LIMIT {OrdersPerQuery}
            """,
            row => (row.GetInt64(0), row.GetGuid(1)),
            [.. where.Values, EventTypes.NamesOf<ReportConcluded>()]
        );
    }

    private static OutdatedReport Of(Release release, Amendment changes, Order order)
    {
        List<OutdatedCause> causes = [];
        if (changes.Conclusions.Any(change => change.WasWronglyConforming))
            causes.Add(OutdatedCause.WronglyConforming);
        if (changes.Results is not [])
            causes.Add(OutdatedCause.ResultsChanged);
        if (changes.Conclusions.Any(change => change.Before != change.After))
            causes.Add(OutdatedCause.ConclusionChanged);
        if (changes.Details is not [])
            causes.Add(OutdatedCause.DetailsChanged);

        IEnumerable<string> samples =
        [
            .. changes.Conclusions.Select(change => change.Sample),
            .. changes.Results.Select(change => (change.After ?? change.Before)!.Entry.Sample),
            .. changes.Details.Select(change => change.Sample).OfType<string>(),
        ];
        return new(
            release.Number,
            order.Id,
            order.Opened.Number,
            order.Client,
            release.Report.Language,
            release.Report.At,
            causes,
            [.. samples.DistinctBy(SampleNames.KeyOf).Take(MaxSamples)]
        )
        {
            PrintedNumber = release.PrintedNumber,
        };
    }
}
