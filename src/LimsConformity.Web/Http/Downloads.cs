namespace LimsConformity.Web;

/// <summary>The files that the API and the pages hand out.</summary>
internal static class Downloads
{
    public static async Task<Outcome<IResult>> ReportAsync(Call call, Guid order, ReportFormat format, Language? language, long? number) =>
        (await ReportFiles.GetAsync(call.Store, order, format, language, number, call.Cancellation)).Select(file => Results.File(file.Content, file.MediaType, file.Name));

    public static async Task<Outcome<IResult>> EvidenceAsync(Call call, Guid orderId) =>
        (await call.Orders.GetAsync(orderId, null, call.Cancellation)).Select(order => Results.Stream(
            async body => _ = (await call.Ledger.ExportEvidenceAsync(orderId, body, call.Cancellation)).Value, "application/json", $"{FileNames.Safe(order.Number)}-evidence.json"));

    public static async Task<Outcome<IResult>> ChangesAsync(Call call, Guid previewId, Language language) =>
        (await call.Replayer.GetPreviewAsync(previewId, call.Cancellation)).Select(_ => Results.Stream(
            body => ChangeSheet.WriteAsync(call.Store, previewId, language, body, call.Cancellation), CsvSheet.MediaType, $"what-if-{previewId}.csv"));
}
