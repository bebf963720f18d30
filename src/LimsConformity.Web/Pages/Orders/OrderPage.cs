namespace LimsConformity.Web;

/// <summary>An order: its results, its agreement, its reports and the main events of its history.</summary>
/// <param name="Order">The order.</param>
/// <param name="Results">The statements that stand, in the order of issue.</param>
/// <param name="Summary">The counts of all its statements.</param>
/// <param name="Milestones">Its latest events, without those that every result has.</param>
/// <param name="Reports">Its released reports, newest first.</param>
/// <param name="ChangedAt">When a statement was last issued or ended; null while there is none.</param>
internal sealed record OrderPage(
    OrderView Order,
    StatementTable Results,
    PeriodSummary Summary,
    IReadOnlyList<EventView> Milestones,
    IReadOnlyList<ReportReleased> Reports,
    DateTimeOffset? ChangedAt
)
{
    private const int MaxMilestones = 12;

    private static readonly string[] StatementEvents =
    [
        .. EventTypes.NamesOf<IStatementEvent>(),
        .. EventTypes.NamesOf<IStatementEnding>(),
    ];

    private static readonly string[] MilestoneEvents =
    [
        .. EventTypes
            .NamesOf<ConformityEvent>()
            .Except([.. StatementEvents, .. EventTypes.NamesOf<MeasurementResultRecorded>()]),
        .. EventTypes.NamesOf<ConformityStatementWithdrawn>(),
    ];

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

    /// <summary>Whether a release in this language still shows the order as it is.</summary>
    public bool HasStandingReport(Language language) =>
        Reports.Any(report => report.Language == language && report.At >= ChangedAt);

    private static async Task<Outcome<OrderPage>> LoadAsync(Visit visit, DateTimeOffset? asOf) =>
        await (await FindAsync(visit, asOf)).ThenAsync(async order =>
        {
            Call call = visit.Call;
            var filter = new StatementFilter { OrderId = order.Id, AsOf = asOf };
            return await (await StatementTable.LoadAsync(visit, filter, isOfOneOrder: true)).ThenAsync<OrderPage>(
                async results => new OrderPage(
                    order,
                    results,
                    (await call.Statements.SummarizeAsync(filter, call.Cancellation)).Value,
                    [.. (await LatestAsync(MilestoneEvents, MaxMilestones)).Reverse()],
                    [
                        .. (await LatestAsync(EventTypes.NamesOf<ReportReleased>(), Paging.MaxLimit)).Select(happened =>
                            happened.Read() as ReportReleased ?? throw StoreFaultException.Unreadable()
                        ),
                    ],
                    (await LatestAsync(StatementEvents, 1)) is [var last] ? last.At : null
                )
            );

            async Task<IReadOnlyList<EventView>> LatestAsync(string[] types, int count) =>
                (
                    await call.Orders.HistoryAsync(
                        order.Id,
                        asOf,
                        new() { NewestFirst = true, Limit = count },
                        types,
                        call.Cancellation
                    )
                )
                    .Value
                    .Items;
        });
}

/// <summary>The reports of an order, with their downloads.</summary>
internal sealed record ReportCard(OrderPage Page) : IPart;

/// <summary>A report in each format: a released one by its number, or else the present one in a language.</summary>
internal sealed record ReportLinks(Guid OrderId, Language Language, long? Number = null) : IPart;
