namespace LimsConformity.Documents;

/// <summary>
/// Records the results in a CSV, TSV, xlsx, xls or ods file, under the agreement of an order that is open.
/// </summary>
public sealed class ConformityTables
{
    private readonly Store store;

    internal ConformityTables(Store store) => this.store = store;

    /// <summary>Reads and decides as an import would, and stores nothing.</summary>
    public Task<Outcome<TableAnswer>> PreviewAsync(
        TableSubmission submission,
        Stream content,
        CancellationToken cancellation = default
    ) => RunAsync(submission, content, isPreview: true, cancellation);

    /// <summary>Stores all of the table or none of it. The same table again stores nothing.</summary>
    public Task<Outcome<TableAnswer>> ImportAsync(
        TableSubmission submission,
        Stream content,
        CancellationToken cancellation = default
    ) => RunAsync(submission, content, isPreview: false, cancellation);

    /// <summary>An option that was ignored could change how a number is read.</summary>
    private static Refusal? Check(TableSubmission submission)
    {
        var check = new InputCheck();
        check.RequiredText("fileName", submission.FileName, UserText.MaxProse);
        foreach (var (index, option) in (submission.Options ?? []).Index())
        {
            if (option is null || !TableOptions.Names.Contains(option.Name))
                check.Add($"options[{index}].name", InputMessages.NotOneOf(string.Join(", ", TableOptions.Names)));
            else
                check.RequiredText($"options[{index}].value", option.Value, UserText.MaxProse);
        }

        return check.Failed ? check.Refusal : null;
    }

    /// <summary>Stops at the limit, however long the stream is.</summary>
    private static async Task<Outcome<byte[]>> ReadAllAsync(Stream content, CancellationToken cancellation)
    {
        using var whole = new MemoryStream();
        byte[] block = new byte[1 << 16];
        while (await content.ReadAsync(block, cancellation) is var length and > 0)
        {
            if (whole.Length + length > TableLimits.MaxFileBytes)
                return TableLimits.FileTooLarge;
            whole.Write(block, 0, length);
        }

        return whole.ToArray();
    }

    private async Task<Outcome<TableAnswer>> RunAsync(
        TableSubmission submission,
        Stream content,
        bool isPreview,
        CancellationToken cancellation
    )
    {
        ArgumentNullException.ThrowIfNull(submission);
        ArgumentNullException.ThrowIfNull(content);
        if (Check(submission) is { } refusal)
            return refusal;

        Outcome<byte[]> bytes = await ReadAllAsync(content, cancellation);
        if (bytes.IsRefused)
            return bytes.Refusal;

        Outcome<OrderView> order = await new OrderReader(store).GetAsync(submission.OrderId, null, cancellation);
        if (order.IsRefused)
            return order.Refusal;

        Catalogue catalogue = await new CatalogueReader(store).LoadAsync(cancellation);
        ILookup<string, string> given = (submission.Options ?? []).ToLookup(
            option => option.Name,
            option => option.Value
        );
        Outcome<TableOptions> options = TableProfiles.Read(name => [.. given[name]], submission.Profile, catalogue);
        if (options.IsRefused)
            return options.Refusal;

        var request = new UploadRequest(new(submission.FileName, bytes.Value), options.Value)
        {
            CorrectionReason = submission.CorrectionReason,
            SaveProfile = submission.SaveProfile,
            Seen = submission.Seen,
            IsPreview = isPreview,
            Concludes = isPreview,
        };
        Outcome<TableUpload> upload = await request.RunAsync(
            new Submitter(store, submission, cancellation),
            order.Value,
            catalogue
        );
        return upload.Select(read => TableAnswer.Of(read, isPreview, submission.NoteLanguage));
    }

    private sealed class Submitter(Store store, TableSubmission submission, CancellationToken cancellation) : ICaller
    {
        public string By => submission.By;

        public Task<Outcome<TAnswer>> ExecuteAsync<TAnswer>(ConformityCommand<TAnswer> command) =>
            (command with { ById = submission.ById }).RunAsync(store, cancellation);
    }
}
