using LimsConformity.Model;

namespace LimsConformity.Recording;

/// <summary>What a table was answered with.</summary>
/// <param name="Order">The order after the import.</param>
/// <param name="Combined">
/// The sums and sampling plans that stand on the rows, by sample and then in the specification's order.
/// </param>
/// <param name="Notes">Where the file and its order disagree, and the import left the order as it is.</param>
internal sealed record ImportAnswer(Order Order, IReadOnlyList<StatementView> Combined, IReadOnlyList<Bilingual> Notes)
{
    /// <summary>One for each row that has a result, unless a listener took them.</summary>
    public IReadOnlyList<StatementView> Statements { get; init; } = [];

    /// <summary>Those of all the order's samples, if they were asked for and no listener took them.</summary>
    public IReadOnlyList<SampleConclusion> Conclusions { get; init; } = [];
}

/// <summary>
/// Records a table's results, and with them the order and its agreement if those are given. All of it is stored, or
/// none.
/// </summary>
internal sealed record ImportTable : ConformityCommand<ImportAnswer>
{
    public required Guid OrderId { get; init; }

    public required ImportedTable Table { get; init; }

    /// <summary>The number and the client with which the order is opened, unless it is open.</summary>
    public (string Number, string Client)? Opening { get; init; }

    public OrderAgreement? Agreement { get; init; }

    /// <summary>With it, a row whose key is stored with other content is a correction.</summary>
    public string? CorrectionReason { get; init; }

    /// <summary>Gives the answers without storing them.</summary>
    public bool IsPreview { get; init; }

    /// <summary>Also reads the rest of the order, for its conclusions.</summary>
    public bool Concludes { get; init; }

    /// <summary>
    /// Sees the answers, and after them the sums and plans, while the order is locked, and can still refuse them.
    /// </summary>
    public Func<IReadOnlyList<StatementView>, Refusal?>? Review { get; init; }

    /// <summary>Takes the statements and the conclusions in place of the answer and of <see cref="Review"/>.</summary>
    public IImportListener? Listener { get; init; }

    /// <summary>
    /// With it, a table that changes no stored result goes to the transaction in parts of about so many rows.
    /// </summary>
    public int? RowsPerPart { get; init; }

    /// <summary>Counts rows.</summary>
    public IProgress<WorkDone>? Progress { get; init; }

    private protected override void Check(InputCheck check)
    {
        if (Opening is var (number, client))
            Order.CheckNames(check, number, client);
        Agreement?.Check(check);
        check.RequiredText("fileName", Table.File.FileName, UserText.MaxName);
        if (CorrectionReason is not null)
            check.RequiredText("correct", CorrectionReason, UserText.MaxProse);
        Table.Check(check);
    }
}
