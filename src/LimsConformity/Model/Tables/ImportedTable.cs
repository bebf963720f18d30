namespace LimsConformity.Model;

/// <summary>A result as it was read from a row of a table.</summary>
internal sealed record ImportedRow(int Row, IReadOnlyList<string> Cells, ResultEntry Entry)
{
    /// <summary>The verdict that a certificate gave the point, in the certificate's word.</summary>
    public string? StatedVerdict { get; init; }
}

/// <summary>A row that names a parameter whose result is still to come.</summary>
internal sealed record PendingRow(int Row, IReadOnlyList<string> Cells, string Key, string Sample, string Parameter)
{
    public AwaitedPoint? Point { get; init; }
}

/// <summary>What a table's columns say of one sample.</summary>
internal sealed record ImportedSample(string Name, SampleDetails Details);

/// <summary>All that was read from one table.</summary>
internal sealed record ImportedTable
{
    public required TableImported File { get; init; }

    public required IReadOnlyList<ImportedRow> Rows { get; init; }

    /// <summary>For a part of a table: the index of its first row in the whole.</summary>
    public int FirstIndex { get; init; }

    public IReadOnlyList<PendingRow> Pending { get; init; } = [];

    public IReadOnlyList<ImportedSample> Samples { get; init; } = [];

    public OrderDetails? Details { get; init; }

    /// <summary>
    /// Whether the keys stand in a column, rather than being made of each row's sample and parameter.
    /// </summary>
    public bool HasKeyColumn { get; init; }

    /// <summary>Checks all but the rows with results, whose problems are named by their index.</summary>
    public void Check(InputCheck check)
    {
        foreach (PendingRow row in Pending)
        {
            check.RequiredText($"row {row.Row}, key", row.Key, ResultEntry.MaxKey);
            check.RequiredText($"row {row.Row}, sample", row.Sample, UserText.MaxName);
            check.RequiredText($"row {row.Row}, parameter", row.Parameter, UserText.MaxName);
        }

        foreach (ImportedSample sample in Samples)
        {
            check.RequiredText("sample", sample.Name, UserText.MaxName);
            DetailFields.Check(check, sample.Details);
        }

        if (Details is not null)
            DetailFields.Check(check, Details);
    }
}
