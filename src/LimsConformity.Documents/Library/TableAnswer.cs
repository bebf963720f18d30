namespace LimsConformity.Documents;

/// <summary>What a table was answered with.</summary>
public sealed record TableAnswer
{
    /// <summary>False for a preview.</summary>
    public bool Stored { get; init; }

    /// <summary>
    /// What the analyst should read: columns that were left unused, and where file and order disagree.
    /// </summary>
    public IReadOnlyList<string> Notes
    {
        get;
        init => field = Lists.Copy(value);
    } = [];

    /// <summary>The rows that have a result, in reading order.</summary>
    public IReadOnlyList<RowAnswer> Rows
    {
        get;
        init => field = Lists.Copy(value);
    } = [];

    /// <summary>
    /// The sums and sampling plans that stand on those rows, by sample and then in the specification's order.
    /// </summary>
    public IReadOnlyList<StatementView> Combined
    {
        get;
        init => field = Lists.Copy(value);
    } = [];

    /// <summary>The rows whose result is still to come.</summary>
    public IReadOnlyList<PendingAnswer> Pending
    {
        get;
        init => field = Lists.Copy(value);
    } = [];

    /// <summary>In a preview: what every sample of the order would come to. Otherwise null.</summary>
    public IReadOnlyList<SampleConclusion>? Conclusions
    {
        get;
        init => field = Lists.Copy(value);
    }

    /// <summary>
    /// In a preview: a hash of its rows and their decisions, by which an import is held to them. Otherwise null.
    /// </summary>
    public string? Digest { get; init; }

    internal static TableAnswer Of(TableUpload upload, bool isPreview, Language language) =>
        new()
        {
            Stored = !isPreview,
            Notes = [.. upload.Notes.Select(note => note.In(language))],
            Rows = [.. upload.Table.Rows.Zip(upload.Statements, (row, statement) => new RowAnswer(row.Row, statement))],
            Combined = upload.Combined,
            Pending = [.. upload.Table.Pending.Select(row => new PendingAnswer(row.Row, row.Sample, row.Parameter))],
            Conclusions = isPreview ? upload.Conclusions : null,
            Digest = isPreview ? upload.Digest : null,
        };
}

/// <summary>A row of a table with its statement.</summary>
/// <param name="Row">Its number as a spreadsheet shows it.</param>
/// <param name="Statement">Its answer. In a preview, a new statement's id is never stored.</param>
public sealed record RowAnswer(int Row, StatementView Statement);

/// <summary>A row that names a parameter and has no result for it yet.</summary>
/// <param name="Row">Its number as a spreadsheet shows it.</param>
/// <param name="Sample">The sample.</param>
/// <param name="Parameter">The parameter.</param>
public sealed record PendingAnswer(int Row, string Sample, string Parameter);
