using LimsConformity.Model;

namespace LimsConformity.Reports;

/// <summary>A released report as the API shows it.</summary>
internal sealed record ReportView(
    long Number,
    Language Language,
    string ReleasedBy,
    DateTimeOffset ReleasedAt,
    long? Replaces,
    IReadOnlyList<Guid> Statements,
    IReadOnlyList<Finding> Acknowledged,
    IReadOnlyList<ReleasedDocument> Documents
)
{
    /// <summary>
    /// Every report that it replaces. <see cref="Replaces"/> is the last of them in its own language.
    /// </summary>
    public IReadOnlyList<long> ReplacesAll { get; init; } = [];

    /// <summary>Null for a report of release 1.0.0, which recorded none.</summary>
    public IReadOnlyList<SampleConclusion>? Conclusions { get; init; }

    /// <summary>The releaser's stable identifier, if one is on record.</summary>
    public string? ReleasedById { get; init; }

    /// <summary>The number as the report prints it, under the laboratory's pattern.</summary>
    public string PrintedNumber { get; init; } = "";

    /// <summary>The name and function that the releaser gave, if any.</summary>
    public Authoriser? Authoriser { get; init; }

    public static ReportView Of(Release release)
    {
        ReportReleased report = release.Report;
        return new(
            report.Number,
            report.Language,
            report.By,
            report.At,
            report.Replaces,
            report.Statements,
            report.Acknowledged,
            report.Documents
        )
        {
            ReleasedById = report.ById,
            PrintedNumber = release.PrintedNumber,
            Authoriser = release.Concluded?.Authoriser,
            ReplacesAll = release.Replaces,
            Conclusions = release.Concluded?.Conclusions,
        };
    }
}
