namespace LimsConformity.Web;

/// <summary>
/// The page that a report's QR code opens. It needs no sign-in, and exists only where it is turned on.
/// </summary>
/// <param name="Report">Null if the code names none.</param>
/// <param name="IsLimited">Whether the visitor has asked too often, and the code was not looked up.</param>
internal sealed record PublicReportPage(PublicReport? Report, bool IsLimited = false)
{
    public static void Map(PageRoutes routes, IServiceProvider services)
    {
        if (services.GetRequiredService<Store>().Options.PublicUrl is null)
            return;

        PublicVisits visits = services.GetRequiredService<PublicVisits>();
        routes.Get(PublicLink.Path + "{code}", right: null, visit => ShowAsync(visit, visits));
    }

    private static async Task<Outcome<Reply>> ShowAsync(Visit visit, PublicVisits visits)
    {
        Call call = visit.Call;
        IHeaderDictionary headers = call.Http.Response.Headers;
        headers["X-Robots-Tag"] = "noindex";
        if (!visits.Admit(call.Http.Connection.RemoteIpAddress))
        {
            headers.RetryAfter = $"{PublicVisits.WindowSeconds}";
            return Reply.Show(
                new PublicReportPage(Report: null, IsLimited: true),
                status: StatusCodes.Status429TooManyRequests
            );
        }

        PublicReport? report = await PublicReport.FindAsync(call.Store, call.Segment("code"), call.Cancellation);
        return Reply.Show(
            new PublicReportPage(report),
            status: report is null ? StatusCodes.Status404NotFound : StatusCodes.Status200OK
        );
    }
}
