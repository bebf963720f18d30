namespace LimsConformity.Documents;

/// <summary>A report that was made final. Its files never change.</summary>
public sealed record ReleasedReport
{
    /// <summary>Its place among all of the store's reports, from 1 and without gaps.</summary>
    public long Number { get; init; }

    /// <summary>The number as it prints it, under the laboratory's pattern.</summary>
    public string PrintedNumber { get; init; } = "";

    /// <summary>Its language.</summary>
    public Language Language { get; init; }

    /// <summary>Who released it.</summary>
    public string ReleasedBy { get; init; } = "";

    /// <summary>That person's stable identifier, if one is on record.</summary>
    public string? ReleasedById { get; init; }

    /// <summary>When it was released.</summary>
    public DateTimeOffset ReleasedAt { get; init; }

    /// <summary>The numbers of the reports that it amends.</summary>
    public IReadOnlyList<long> Replaces
    {
        get;
        init => field = Lists.Copy(value);
    } = [];

    /// <summary>The statements that it shows as standing.</summary>
    public IReadOnlyList<Guid> Statements
    {
        get;
        init => field = Lists.Copy(value);
    } = [];

    /// <summary>The findings that were acknowledged.</summary>
    public IReadOnlyList<Finding> Acknowledged
    {
        get;
        init => field = Lists.Copy(value);
    } = [];

    /// <summary>What it says of each sample. Null for a report of release 1.0.0, which recorded none.</summary>
    public IReadOnlyList<SampleConclusion>? Conclusions
    {
        get;
        init => field = Lists.Copy(value);
    }

    internal static ReleasedReport Of(ReportView report) =>
        new()
        {
            Number = report.Number,
            PrintedNumber = report.PrintedNumber,
            Language = report.Language,
            ReleasedBy = report.ReleasedBy,
            ReleasedById = report.ReleasedById,
            ReleasedAt = report.ReleasedAt,
            Replaces = report.ReplacesAll,
            Statements = report.Statements,
            Acknowledged = report.Acknowledged,
            Conclusions = report.Conclusions,
        };
}
