namespace LimsConformity.Verifying;

/// <summary>
/// The JSON that a released PDF carries, field for field. docs/checking-reports.md defines it; every later release must
/// read it.
/// </summary>
/// <remarks> The events of a release hold the file's hash, so the file cannot hold them. What they say beyond the
/// order's earlier events stands here without a proof, and the <see cref="ReportSeal"/> vouches for it. </remarks>
internal sealed record ReportEvidence
{
    public const string CurrentFormat = "lims-conformity-report-evidence/1";

    public required string Format { get; init; }

    public required ReportHeading Report { get; init; }

    public required IReadOnlyList<Guid> Statements { get; init; }

    /// <summary>The statements that the report shows as withdrawn.</summary>
    public required IReadOnlyList<Guid> Withdrawn { get; init; }

    /// <summary>The engine that drew the conclusions.</summary>
    public required string Engine { get; init; }

    public required IReadOnlyList<SampleConclusion> Conclusions { get; init; }

    public required string Checkpoint { get; init; }

    /// <summary>The <see cref="Excerpt"/> of the order's events, oldest first.</summary>
    public required IReadOnlyList<ProvenEvent> Events { get; init; }

    /// <summary>The publications of the specifications that the statements used.</summary>
    public required IReadOnlyList<ProvenEvent> Publications { get; init; }
}

/// <summary>Which report a file is.</summary>
internal sealed record ReportHeading
{
    public required long Number { get; init; }

    /// <summary>The number as the report prints it.</summary>
    public required string PrintedNumber { get; init; }

    public required Language Language { get; init; }

    /// <summary>Null for a report of release 1.0.0, which did not record it.</summary>
    public string? Laboratory { get; init; }

    public required string OrderNumber { get; init; }

    public required string Client { get; init; }

    public required string ReleasedBy { get; init; }

    public required DateTimeOffset ReleasedAt { get; init; }

    /// <summary>The printed numbers of the reports that it replaces.</summary>
    public required IReadOnlyList<string> Replaces { get; init; }
}
