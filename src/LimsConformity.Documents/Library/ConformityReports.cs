namespace LimsConformity.Documents;

/// <summary>Writes an order's reports, and releases them. Where no language is given, it is the agreement's.</summary>
public sealed class ConformityReports
{
    private readonly Store store;

    internal ConformityReports(Store store) => this.store = store;

    /// <summary>The reports that were released, and what the next release needs.</summary>
    public async Task<Outcome<ReportState>> GetStateAsync(
        Guid orderId,
        Language? language = null,
        CancellationToken cancellation = default
    ) => (await ReportContent.LoadAsync(store, orderId, language, cancellation)).Select(ReportState.Of);

    /// <summary>Writes what a release now would say, marked as a draft. Nothing is written if it is refused.</summary>
    public async Task<Outcome<WrittenReport>> WriteDraftAsync(
        Guid orderId,
        ReportFileFormat format,
        Stream destination,
        Language? language = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(destination);
        Outcome<ReportFile> draft = await ReportFiles.GetDraftAsync(
            store,
            orderId,
            Stored(format),
            language,
            cancellation
        );
        return await draft.ThenAsync(file => WriteAsync(file, destination, cancellation));
    }

    /// <summary>
    /// Numbers the report and stores its files. While the order has not changed, it answers with the last release. The
    /// caller's role is not checked, but the four-eyes rule is.
    /// </summary>
    public async Task<Outcome<ReleasedReport>> ReleaseAsync(
        ReportRelease release,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(release);
        return (await release.ToCommand().RunAsync(store, cancellation)).Select(ReleasedReport.Of);
    }

    /// <summary>Writes the very bytes that were released under a number. Nothing is written if it is refused.</summary>
    /// <exception cref="StoreFaultException">The stored file is not the one that was released.</exception>
    public async Task<Outcome<WrittenReport>> WriteReleasedAsync(
        Guid orderId,
        long number,
        ReportFileFormat format,
        Stream destination,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(destination);
        Outcome<ReportFile> released = await ReportFiles.GetAsync(
            store,
            orderId,
            Stored(format),
            null,
            number,
            cancellation
        );
        return await released.ThenAsync(file => WriteAsync(file, destination, cancellation));
    }

    private static ReportFormat Stored(ReportFileFormat format) => Codes.Parse<ReportFormat>(format.Code())!.Value;

    private static async Task<Outcome<WrittenReport>> WriteAsync(
        ReportFile file,
        Stream destination,
        CancellationToken cancellation
    )
    {
        await destination.WriteAsync(file.Content, cancellation);
        return new WrittenReport
        {
            FileName = file.Name,
            MediaType = file.MediaType,
            Number = file.Number,
            Version = file.Version,
        };
    }
}
