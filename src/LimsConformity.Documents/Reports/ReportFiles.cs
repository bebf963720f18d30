namespace LimsConformity.Documents;

/// <summary>A file to be handed to someone. A draft has no number; <paramref name="Version"/> is its order's.</summary>
internal sealed record ReportFile(string Name, string MediaType, byte[] Content, long? Number, long Version)
{
    /// <summary>What a draft still lacks.</summary>
    public IReadOnlyList<MissingDetail> Missing { get; init; } = [];
}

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
    )
    {
        Outcome<ReportContent> loaded = await ReportContent.LoadAsync(store, order, language, cancellation);
        if (loaded.IsRefused)
            return loaded.Refusal;

        ReportContent report = loaded.Value;
        Release? release = number is null
            ? report.Standing
            : report.Reports.All.FirstOrDefault(earlier => earlier.Number == number);
        if (release is null)
            return number is null
                ? DraftOf(report, format)
                : Refusal.NotFound("number", ReportMessages.ReportNotFound(number));

        byte[] content = await release.Report.ReadAsync(store, format, cancellation);
        return new ReportFile(
            NameOf(report, $"report-{release.Number}", format),
            MediaTypeOf(format),
            content,
            release.Number,
            report.Version
        );
    }

    /// <summary>What a release now would say, whether or not one stands.</summary>
    public static async Task<Outcome<ReportFile>> GetDraftAsync(
        Store store,
        Guid order,
        ReportFormat format,
        Language? language,
        CancellationToken cancellation
    ) => (await ReportContent.LoadAsync(store, order, language, cancellation)).Then(report => DraftOf(report, format));

    private static Outcome<ReportFile> DraftOf(ReportContent report, ReportFormat format) =>
        report.IsEmpty
            ? Refusal.Conflict("orderId", ReportMessages.NothingToReport)
            : new ReportFile(
                NameOf(report, "draft", format),
                MediaTypeOf(format),
                Render(report, format),
                Number: null,
                report.Version
            )
            {
                Missing = MissingDetail.AllOf(report),
            };

    private static string NameOf(ReportContent report, string kind, ReportFormat format) =>
        $"{FileNames.Safe(report.Order.Number)}-{kind}.{format.Code()}";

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
