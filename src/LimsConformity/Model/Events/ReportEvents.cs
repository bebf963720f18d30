using System.Text.Json.Serialization;

namespace LimsConformity.Model;

[JsonConverter(typeof(CodeConverter<ReportFormat>))]
internal enum ReportFormat
{
    Pdf,
    Xlsx,
    Csv,
    Xml,
}

internal sealed record ReleasedDocument(ReportFormat Format, string Sha256);

internal sealed record ReportReleased : ConformityEvent
{
    /// <summary>Without gaps over the whole store, from 1.</summary>
    public required long Number { get; init; }

    public required Language Language { get; init; }

    public required IReadOnlyList<Guid> Statements { get; init; }

    /// <summary>The statements that the report shows as withdrawn.</summary>
    public required IReadOnlyList<Guid> Withdrawn { get; init; }

    /// <summary>The findings that the releaser acknowledged.</summary>
    public required IReadOnlyList<Finding> Acknowledged { get; init; }

    /// <summary>The report that this one amends.</summary>
    public long? Replaces { get; init; }

    public required IReadOnlyList<ReleasedDocument> Documents { get; init; }
}

/// <summary>
/// Comes just before each release since 1.1.0, and records what the report said beyond its statements.
/// </summary>
internal sealed record ReportConcluded : ConformityEvent
{
    public required long Number { get; init; }

    /// <summary>The engine that drew the conclusions.</summary>
    public required string Engine { get; init; }

    public required IReadOnlyList<SampleConclusion> Conclusions { get; init; }

    public required Letterhead Letterhead { get; init; }

    /// <summary>Every report that this one replaces, in any language.</summary>
    public required IReadOnlyList<long> Replaces { get; init; }

    /// <summary>The releaser's reason for an amendment.</summary>
    public string? Reason { get; init; }
}

/// <summary>What a report says of the laboratory.</summary>
internal sealed record Letterhead(string? Name, string? Address, string? Accreditation, string? Contact);
