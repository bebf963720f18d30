namespace LimsConformity.Web;

/// <summary>The files that the API and the pages hand out.</summary>
internal static class Downloads
{
    /// <summary>
    /// The report that the route's <c>{id}</c> and <c>{format}</c> and the query's <c>language</c>, <c>number</c> and
    /// <c>draft</c> ask for.
    /// </summary>
    public static async Task<Outcome<IResult>> ReportAsync(Call call)
    {
        Fields query = call.Query;
        ReportFormat format = query.Check.Code<ReportFormat>("format", call.Segment("format")).GetValueOrDefault();
        var (language, number, isDraft) = (
            query.Code<Language>("language"),
            query.Count("number"),
            query.Flag("draft")
        );
        if (query.Check.Failed)
            return query.Check.Refusal;

        Outcome<ReportFile> found =
            isDraft && number is null
                ? await ReportFiles.GetDraftAsync(call.Store, call.Id, format, language, call.Cancellation)
                : await ReportFiles.GetAsync(call.Store, call.Id, format, language, number, call.Cancellation);
        return found.Select<IResult>(file => TypedResults.File(file.Content, file.MediaType, file.Name));
    }

    public static async Task<Outcome<IResult>> EvidenceAsync(Call call, Guid orderId) =>
        (await call.Orders.GetAsync(orderId, null, call.Cancellation)).Select<IResult>(order =>
            TypedResults.Stream(
                async body => _ = (await call.Ledger.ExportEvidenceAsync(orderId, body, call.Cancellation)).Value,
                "application/json",
                $"{FileNames.Safe(order.Number)}-evidence.json"
            )
        );

    public static async Task<Outcome<IResult>> ChangesAsync(Call call, Guid previewId, Language language) =>
        (await call.Replayer.GetPreviewAsync(previewId, call.Cancellation)).Select<IResult>(_ =>
            TypedResults.Stream(
                body => ChangeSheet.WriteAsync(call.Store, previewId, language, body, call.Cancellation),
                CsvSheet.MediaType,
                $"what-if-{previewId}.csv"
            )
        );
}
