namespace LimsConformity.Web;

/// <summary>The conclusions on all of an order's samples.</summary>
internal sealed record SamplesPage(OrderView Order, Page<SampleConclusion> Samples)
{
    public static void Map(PageRoutes routes) => routes.Get("/orders/{id}/samples", Right.Read, ShowAsync);

    private static async Task<Outcome<Reply>> ShowAsync(Visit visit)
    {
        DateTimeOffset? asOf = visit.Fields.Instant("asOf");
        Outcome<OrderView> order = await OrderPage.FindAsync(visit, asOf);
        if (order.IsRefused)
            return order.Refusal;

        Outcome<Page<SampleConclusion>> samples = await visit.Call.Samples.ListAsync(
            order.Value.Id,
            asOf,
            visit.Paging(newestFirst: false),
            visit.Call.Cancellation
        );
        return samples.Select(found => Reply.Show(new SamplesPage(order.Value, found)));
    }
}

/// <summary>Samples with their conclusions. Without an order they are not on record yet, and have no links.</summary>
internal sealed record ConclusionTable(IEnumerable<SampleConclusion> Samples, Guid? OrderId) : IPart;

/// <summary>A conclusion in words, sign and colour.</summary>
internal sealed record ConclusionBadge(Conclusion Conclusion) : IPart;
