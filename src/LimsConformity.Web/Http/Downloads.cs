namespace LimsConformity.Web;

/// <summary>The files that the API and the pages hand out.</summary>
internal static class Downloads
{
    /// <summary>
    /// The report that the route's <c>{id}</c> and <c>{format}</c> and the query's <c>language</c> and <c>number</c>
    /// ask for.
    /// </summary>
    public static async Task<Outcome<IResult>> ReportAsync(Call call) =>
        (
            await call
                .Query.Checked(
                    (
                        Format: call.Query.Check.Code<ReportFormat>("format", call.Segment("format")),
                        Language: call.Query.Code<Language>("language"),
                        Number: call.Query.Count("number")
                    )
                )
                .ThenAsync(asked =>
                    ReportFiles.GetAsync(
                        call.Store,
                        call.Id,
                        asked.Format.GetValueOrDefault(),
                        asked.Language,
                        asked.Number,
                        call.Cancellation
                    )
                )
        ).Select(file => Results.File(file.Content, file.MediaType, file.Name));

    public static async Task<Outcome<IResult>> EvidenceAsync(Call call, Guid orderId) =>
        (await call.Orders.GetAsync(orderId, null, call.Cancellation)).Select(order =>
            Results.Stream(
                async body => _ = (await call.Ledger.ExportEvidenceAsync(orderId, body, call.Cancellation)).Value,
                "application/json",
                $"{FileNames.Safe(order.Number)}-evidence.json"
            )
        );

    public static async Task<Outcome<IResult>> ChangesAsync(Call call, Guid previewId, Language language) =>
        (await call.Replayer.GetPreviewAsync(previewId, call.Cancellation)).Select(_ =>
            Results.Stream(
                body => ChangeSheet.WriteAsync(call.Store, previewId, language, body, call.Cancellation),
                CsvSheet.MediaType,
                $"what-if-{previewId}.csv"
            )
        );
}
