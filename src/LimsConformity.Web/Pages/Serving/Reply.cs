namespace LimsConformity.Web;

/// <summary>What a visit is answered with: a page, another address or a file.</summary>
internal sealed class Reply
{
    private readonly Func<Visit, Task<IResult>> make;

    private Reply(Func<Visit, Task<IResult>> make) => this.make = make;

    public static Reply Show(object page, Refusal? refusal = null, int? status = null) =>
        new(async visit =>
        {
            visit.Refusal = refusal;

            // A page with a status of its own tells of a failure, and the database may be the cause.
            if (status is null && visit.Call.May(Right.Read))
                visit.Laboratory = await new LaboratoryReader(visit.Call.Store).LoadDetailsAsync(
                    visit.Call.Cancellation
                );

            string html = await View.RenderPageAsync(visit, page);
            visit.Call.Http.Response.Headers.ContentSecurityPolicy = Styles.SecurityPolicyOf(page);
            return TypedResults.Text(
                html,
                "text/html; charset=utf-8",
                statusCode: status ?? (refusal is null ? StatusCodes.Status200OK : Failures.StatusOf(refusal))
            );
        });

    /// <summary>After a form, so that reloading the next page sends nothing again.</summary>
    public static Reply GoTo(string localUrl) =>
        new(visit =>
        {
            visit.Call.Http.Response.Headers.Location = localUrl;
            return Task.FromResult<IResult>(TypedResults.StatusCode(StatusCodes.Status303SeeOther));
        });

    public static Reply Download(IResult file) => new(_ => Task.FromResult(file));

    /// <summary>A workbook to fill in and upload.</summary>
    public static Reply Template(string name, IReadOnlyList<string> headings, IReadOnlyList<string[]> rows) =>
        Download(TypedResults.File(TableTemplate.Render(headings, rows), TableTemplate.MediaType, $"{name}.xlsx"));

    public async Task SendAsync(Visit visit)
    {
        HttpContext http = visit.Call.Http;
        IResult result = await make(visit);
        PageLanguage.Remember(http, visit.Link("/"));
        http.Response.Headers.XContentTypeOptions = "nosniff";
        http.Response.Headers.CacheControl = "no-store";
        http.Response.Headers["Referrer-Policy"] = "same-origin";
        await result.ExecuteAsync(http);
    }
}
