namespace LimsConformity.Web;

/// <summary>The released reports that need an amendment.</summary>
internal sealed record OutdatedPage(Page<OutdatedReport> Reports)
{
    public static void Map(PageRoutes routes) => routes.Get("/reports/outdated", Right.Read, ShowAsync);

    private static async Task<Outcome<Reply>> ShowAsync(Visit visit) =>
        (
            await OutdatedReport.ListAsync(
                visit.Call.Store,
                orderId: null,
                visit.Paging(newestFirst: true),
                visit.Call.Cancellation
            )
        ).Select(reports => Reply.Show(new OutdatedPage(reports)));
}

/// <summary>One such report, with why it is outdated.</summary>
internal sealed record OutdatedLine(OutdatedReport Report) : IPart;
