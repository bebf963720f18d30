using System.Security.Cryptography;
using System.Text.Json;

namespace LimsConformity.Documents;

/// <summary>A table as it was read, and the statement of each of its rows.</summary>
internal sealed record TableUpload(ResultTable Table, IReadOnlyList<StatementView> Statements)
{
    public IReadOnlyList<Bilingual> Notes { get; init; } = Table.Notes;

    /// <summary>For the preview of a page: what the order's samples would come to.</summary>
    public IReadOnlyList<SampleConclusion> Conclusions { get; init; } = [];

    /// <summary>Those of the samples that the table names.</summary>
    public IEnumerable<SampleConclusion> OwnConclusions =>
        Conclusions.IntersectBy(
            Table
                .Rows.Select(row => row.Entry.Sample)
                .Concat(Table.Pending.Select(row => row.Sample))
                .Select(SampleNames.KeyOf),
            sample => SampleNames.KeyOf(sample.Sample)
        );

    /// <summary>Stands for all that a preview says.</summary>
    public string Digest
    {
        get
        {
            object?[] shown = [Table.Rows.Zip(Statements, Shown), Table.Pending, Table.Samples, Table.Details];
            return Convert.ToHexStringLower(
                SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(shown, ConformityJson.Stored))
            );
        }
    }

    private static object?[] Shown(ImportedRow row, StatementView view) =>
        [row.Entry, view.Statement.Decision, view.Statement.Agreement, view.Statement.Supersedes];
}
