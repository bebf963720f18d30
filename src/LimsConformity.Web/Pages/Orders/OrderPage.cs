namespace LimsConformity.Web;

/// <summary>An order: its results, its agreement, its reports and the main events of its history.</summary>
/// <param name="Order">The order.</param>
/// <param name="Results">The statements that stand, by sample.</param>
/// <param name="Summary">The counts of all its statements.</param>
/// <param name="Milestones">Its latest events, without those that every result has.</param>
/// <param name="Samples">The conclusion on each of its samples.</param>
/// <param name="Reports">How its released reports stand; null while there is none.</param>
internal sealed record OrderPage(
    OrderView Order,
    OrderResults Results,
    PeriodSummary Summary,
    IReadOnlyList<EventView> Milestones,
    IReadOnlyList<SampleConclusion> Samples,
    ReportStanding? Reports
)
{
    private const int MaxMilestones = 12;

    private static readonly string[] RoutineEvents =
    [
        .. EventTypes.NamesOf<IStatementEvent>(),
        .. EventTypes.NamesOf<ConformityStatementSuperseded>(),
        .. EventTypes.NamesOf<MeasurementResultRecorded>(),
        .. EventTypes.NamesOf<ResultAwaited>(),
        .. EventTypes.NamesOf<ReportConcluded>(),
    ];

    private static readonly string[] MilestoneEvents = [.. EventTypes.NamesOf<ConformityEvent>().Except(RoutineEvents)];

    public static void Map(PageRoutes routes)
    {
        routes.Get("/orders/{id}", Right.Read, async visit =>
            (await LoadAsync(visit, visit.Fields.Instant("asOf"))).Select(page => Reply.Show(page))
        );
        routes.Get("/orders/{id}/evidence", Right.Read, async visit =>
            (await Downloads.EvidenceAsync(visit.Call, visit.Call.Id)).Select(Reply.Download)
        );
        routes.Get("/orders/{id}/report.{format}", Right.Read, async visit =>
            (await Downloads.ReportAsync(visit.Call)).Select(Reply.Download)
        );
    }

    public static Task<Outcome<OrderView>> FindAsync(Visit visit, DateTimeOffset? asOf = null) =>
        visit
            .Fields.Checked(visit.Call.Id)
            .ThenAsync(id => visit.Call.Orders.GetAsync(id, asOf, visit.Call.Cancellation));

    private static async Task<Outcome<OrderPage>> LoadAsync(Visit visit, DateTimeOffset? asOf)
    {
        Outcome<OrderView> found = await FindAsync(visit, asOf);
        if (found.IsRefused)
            return found.Refusal;

        var (call, order) = (visit.Call, found.Value);
        var filter = new StatementFilter { OrderId = order.Id, AsOf = asOf };

        PeriodSummary summary = (await call.Statements.SummarizeAsync(filter, call.Cancellation)).Value;
        IReadOnlyList<EventView> milestones = [.. (await LatestAsync(MilestoneEvents, MaxMilestones)).Reverse()];
        if (await LatestAsync(EventTypes.NamesOf<ReportReleased>(), 1) is [])
            return await WithResultsAsync(
                await call.Samples.ConcludeAsync(order.Id, asOf, call.Cancellation) ?? [],
                reports: null
            );

        OrderHistory history;
        await using (Db db = await call.Store.SnapshotAsync(call.Cancellation))
            history = await db.LoadHistoryAsync(order.Id, asOf) ?? throw StoreFaultException.Unreadable();

        return await WithResultsAsync(history.Conclusions, new(history));

        async Task<Outcome<OrderPage>> WithResultsAsync(
            IReadOnlyList<SampleConclusion> samples,
            ReportStanding? reports
        ) =>
            (await OrderResults.LoadAsync(visit, filter, summary, samples)).Select(results => new OrderPage(
                order,
                results,
                summary,
                milestones,
                samples,
                reports
            ));

        async Task<IReadOnlyList<EventView>> LatestAsync(string[] types, int count)
        {
            var newest = new Paging { NewestFirst = true, Limit = count };
            return (await call.Orders.HistoryAsync(order.Id, asOf, newest, types, call.Cancellation)).Value.Items;
        }
    }
}

/// <summary>The reports of an order, with their downloads.</summary>
internal sealed record ReportCard(OrderPage Page) : IPart;

/// <summary>A report in each format: a released one by its number, or else the draft in a language.</summary>
internal sealed record ReportLinks(Guid OrderId, Language Language, long? Number = null) : IPart;
