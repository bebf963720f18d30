using System.Security.Cryptography;
using System.Text.Json;

namespace LimsConformity.Web;

/// <summary>A table as it was read, and the statement of each of its rows.</summary>
internal sealed record TableUpload(ResultTable Table, IReadOnlyList<StatementView> Statements)
{
    public IReadOnlyList<Bilingual> Notes { get; private init; } = Table.Notes;

    /// <summary>Stands for all that a preview says.</summary>
    public string Digest
    {
        get
        {
            var shown = Table.Rows.Zip(Statements, Shown);
            return Convert.ToHexStringLower(
                SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(shown, ConformityJson.Stored))
            );
        }
    }

    private static object?[] Shown(ImportedRow row, StatementView view) =>
        [row.Entry, view.Statement.Decision, view.Statement.Agreement, view.Statement.Supersedes];

    private static Refusal Outdated => Refusal.Conflict("", FormMessages.PreviewOutdated);

    /// <summary>
    /// Reads a table in the terms of the order's agreement and records it. A preview decides the same way and stores
    /// nothing. Given a preview's <see cref="Digest"/>, it records nothing but what was seen.
    /// </summary>
    public static async Task<Outcome<TableUpload>> RunAsync(
        Call call,
        Guid orderId,
        TableFile file,
        TableOptions options,
        string? correctionReason,
        bool isPreview,
        string? seen = null
    ) =>
        await (await call.Orders.GetAsync(orderId, null, call.Cancellation)).ThenAsync(async order =>
        {
            AgreedRule? rule = order.Agreement?.Agreed;
            Vocabulary terms = rule?.Terms ?? (await call.Catalogue.LoadAsync(call.Cancellation)).AllTerms;
            return await ResultTable
                .Read(file, options, terms, rule?.Language ?? Language.Pl)
                .ThenAsync(async table =>
                {
                    ImportTable import = table.ToCommand(orderId, call.By) with
                    {
                        CorrectionReason = correctionReason,
                        IsPreview = isPreview,
                        Review = statements =>
                            seen is null || seen == new TableUpload(table, statements).Digest ? null : Outdated,
                    };
                    Bilingual[] leftOut = await ImportNotes.OnLeftOutAsync(call.Store, import, call.Cancellation);
                    return table
                        .Locate(await call.ExecuteAsync(import))
                        .Select(statements => new TableUpload(table, statements)
                        {
                            Notes = [.. table.Notes, .. leftOut, .. ImportNotes.OnEnded(statements)],
                        });
                });
        });
}
