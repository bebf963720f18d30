namespace LimsConformity.Web;

/// <summary>A table as it was read, and the statement of each of its rows.</summary>
internal sealed record TableUpload(ResultTable Table, IReadOnlyList<StatementView> Statements)
{
    /// <summary>Reads a table in the terms of the order's agreement and records it. A preview decides the same way and stores nothing.</summary>
    public static async Task<Outcome<TableUpload>> RunAsync(Call call, Guid orderId, TableFile file, TableOptions options, string? correctionReason, bool isPreview) =>
        await (await call.Orders.GetAsync(orderId, null, call.Cancellation)).ThenAsync(async order =>
        {
            AgreedRule? rule = order.Agreement?.Agreed;
            Vocabulary terms = rule?.Terms ?? (await call.Catalogue.LoadAsync(call.Cancellation)).AllTerms;
            return await ResultTable.Read(file, options, terms, rule?.Language ?? Language.Pl).ThenAsync(async table =>
            {
                ImportTable import = table.ToCommand(orderId, call.By) with { CorrectionReason = correctionReason, IsPreview = isPreview };
                return table.Locate(await call.ExecuteAsync(import)).Select(statements => new TableUpload(table, statements));
            });
        });
}
