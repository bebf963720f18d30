using LimsConformity.Model;

namespace LimsConformity.Recording;

/// <summary>What a table was answered with.</summary>
/// <param name="Statements">One for each row that has a result.</param>
/// <param name="Notes">Where the file and its order disagree, and the import left the order as it is.</param>
/// <param name="Events">The whole order after the import, if <see cref="ImportTable.Concludes"/> asked for it.</param>
internal sealed record ImportAnswer(
    IReadOnlyList<StatementView> Statements,
    IReadOnlyList<Bilingual> Notes,
    IReadOnlyList<Cited<ConformityEvent>>? Events
)
{
    /// <summary>
    /// The sums and sampling plans that stand on the rows, by sample and then in the specification's order.
    /// </summary>
    public IReadOnlyList<StatementView> Combined { get; init; } = [];

    /// <summary>Folded only now, when what the import itself held has been let go.</summary>
    public OrderHistory? HistoryOf(Guid order) => Events is null ? null : OrderHistory.Of(order, Events);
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
