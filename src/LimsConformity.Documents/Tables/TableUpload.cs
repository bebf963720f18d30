using System.Security.Cryptography;
using System.Text.Json;

namespace LimsConformity.Documents;

/// <summary>A table as it was read, and the statement of each of its rows.</summary>
internal sealed record TableUpload(ResultTable Table, IReadOnlyList<StatementView> Statements)
{
    public IReadOnlyList<Bilingual> Notes { get; init; } = Table.Notes;

    /// <summary>The sums and sampling plans that stand on the rows.</summary>
    public IReadOnlyList<StatementView> Combined { get; init; } = [];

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
            object?[] shown =
            [
                Table.Rows.Zip(Statements, Shown),
                Table.Pending,
                Table.Samples,
                Table.Details,
                .. Combined.Select(view => view.Statement.Decision),
            ];
            return Convert.ToHexStringLower(
                SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(shown, ConformityJson.Stored))
            );
        }
    }

    private static object?[] Shown(ImportedRow row, StatementView view) =>
        [row.Entry, view.Statement.Decision, view.Statement.Agreement, view.Statement.Supersedes];
}
