namespace LimsConformity.Model;

internal sealed record PolicyPublished : ConformityEvent
{
    public required string Policy { get; init; }

    public required int PolicyVersion { get; init; }

    public required string Hash { get; init; }

    /// <summary>The file as it was published. As text, it keeps its layout and its numbers' digits.</summary>
    public required string Text { get; init; }
}

internal sealed record SpecificationPublished : ConformityEvent
{
    public required Specification Specification { get; init; }

    public string? FileName { get; init; }

    public string? Sha256 { get; init; }
}

/// <summary>A named set of table options. It replaces any earlier one of that name.</summary>
internal sealed record TableProfileSaved : ConformityEvent
{
    /// <summary>The headings of the file that it was made for, if an option names a column by its letter.</summary>
    public IReadOnlyList<string>? Headings { get; init; }

    public required string Name { get; init; }

    public required IReadOnlyList<TableOption> Options { get; init; }
}

/// <summary>One option of the table reader, as it was typed.</summary>
internal sealed record TableOption(string Name, string Value);
