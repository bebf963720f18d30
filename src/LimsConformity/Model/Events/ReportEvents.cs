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

    /// <summary>The SHA-256 of the code that opens the report's public page, if it has one.</summary>
    public string? CodeHash { get; init; }

    /// <summary>The engine that drew the conclusions.</summary>
    public required string Engine { get; init; }

    public required IReadOnlyList<SampleConclusion> Conclusions { get; init; }

    public required Letterhead Letterhead { get; init; }

    /// <summary>Every report that this one replaces, in any language.</summary>
    public required IReadOnlyList<long> Replaces { get; init; }

    /// <summary>The releaser's reason for an amendment.</summary>
    public string? Reason { get; init; }

    /// <summary>The number that the report prints, where that is not just <see cref="Number"/>.</summary>
    public Designation? Designation { get; init; }

    /// <summary>The releaser's name and function, if they gave either.</summary>
    public Authoriser? Authoriser { get; init; }
}

/// <summary>A report's number under a <see cref="NumberPattern"/>, with its place in its series.</summary>
internal sealed record Designation(string Text, string Series, long Counter);

/// <summary>Who authorises a report, as it prints them (ISO/IEC 17025, 7.8.2.1 o).</summary>
internal sealed record Authoriser(string? Name = null, string? Function = null);

/// <summary>What a report says of the laboratory.</summary>
internal sealed record Letterhead(string? Name, string? Address, string? Accreditation, string? Contact)
{
    /// <summary>Where the work is done, for every sample that names no other place.</summary>
    public string? Premises { get; init; }
}
