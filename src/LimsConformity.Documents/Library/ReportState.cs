namespace LimsConformity.Documents;

/// <summary>An order's released reports, and what its next release needs.</summary>
public sealed record ReportState
{
    /// <summary>The version of the order's last event, for <see cref="ReportRelease.SeenVersion"/>.</summary>
    public long Version { get; init; }

    /// <summary>The findings that the next release must acknowledge.</summary>
    public IReadOnlyList<Finding> Findings
    {
        get;
        init => field = Lists.Copy(value);
    } = [];

    /// <summary>The number of the report in this language that still shows the order as it is, or null.</summary>
    public long? Standing { get; init; }

    /// <summary>
    /// The numbers of the reports that no longer match the order, and that no amendment has replaced.
    /// </summary>
    public IReadOnlyList<long> Outdated
    {
        get;
        init => field = Lists.Copy(value);
    } = [];

    /// <summary>Every report of the order, oldest first.</summary>
    public IReadOnlyList<ReleasedReport> Released
    {
        get;
        init => field = Lists.Copy(value);
    } = [];

    internal static ReportState Of(ReportContent draft) =>
        new()
        {
            Version = draft.Version,
            Findings = [.. draft.Findings.Keys],
            Standing = draft.Standing?.Number,
            Outdated = [.. draft.Reports.Outdated.Select(release => release.Number)],
            Released = [.. draft.Reports.All.Select(ReportView.Of).Select(ReleasedReport.Of)],
        };
}
