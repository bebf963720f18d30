namespace LimsConformity.Documents;

/// <summary>A file to be handed to someone.</summary>
internal sealed record ReportFile(string Name, string MediaType, byte[] Content, long? Number);

internal static class ReportFiles
{
    public static byte[] Render(ReportContent report, ReportFormat format) =>
        format switch
        {
            ReportFormat.Pdf => PdfReport.Render(report),
            ReportFormat.Xlsx => XlsxSheet.Render(report),
            ReportFormat.Csv => CsvSheet.Render(ReportSheet.Rows(report)),
            _ => DccReport.Render(report),
        };

    /// <summary>
    /// The release with that number; without one, the release that still stands; and if none does, a draft.
    /// </summary>
    public static async Task<Outcome<ReportFile>> GetAsync(
        Store store,
        Guid order,
        ReportFormat format,
        Language? language,
        long? number,
        CancellationToken cancellation
    ) =>
        await (await ReportContent.LoadAsync(store, order, language, cancellation)).ThenAsync<ReportFile>(
            async report =>
            {
                ReportReleased? released = number is null
                    ? report.Standing
                    : report.Released.FirstOrDefault(earlier => earlier.Number == number);
                if (released is null && number is not null)
                    return Refusal.NotFound("number", ReportMessages.ReportNotFound(number));
                if (released is null && report.Lines is [])
                    return Refusal.Conflict("orderId", ReportMessages.NothingToReport);

                byte[] content = released is null
                    ? Render(report, format)
                    : await released.ReadAsync(store, format, cancellation);
                return new ReportFile(
                    $"{FileNames.Safe(report.Order.Number)}-{(released is null ? "draft" : $"report-{released.Number}")}.{format.Code()}",
                    MediaTypeOf(format),
                    content,
                    released?.Number
                );
            }
        );

    private static string MediaTypeOf(ReportFormat format) =>
        format switch
        {
            ReportFormat.Pdf => "application/pdf",
            ReportFormat.Xlsx => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            ReportFormat.Csv => CsvSheet.MediaType,
            _ => "application/xml",
        };
}

internal static class FileNames
{
    /// <summary>
    /// A user's text as part of a file's name, with nothing in it that a header, a shell or a file system would read.
    /// </summary>
    public static string Safe(string text) =>
        string.Concat(
            UserText.OneLine(text).Take(80).Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_')
        );
}
