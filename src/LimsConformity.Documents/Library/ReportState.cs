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

    /// <summary>What ISO/IEC 17025 asks of a report, and the next one would lack. None of it stops a release.</summary>
    public IReadOnlyList<ReportGap> Missing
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
            Missing =
            [
                .. MissingDetail
                    .AllOf(draft)
                    .Select(gap => new ReportGap(gap.Item.Code(), gap.Clause, gap.SampleCount)),
            ],
            Standing = draft.Standing?.Number,
            Outdated = [.. draft.Reports.Outdated.Select(release => release.Number)],
            Released = [.. draft.Reports.All.Select(ReportView.Of).Select(ReleasedReport.Of)],
        };
}

/// <summary>Something that a report should say, and that is not on record.</summary>
/// <param name="Item">Its code, such as <c>client-contact</c>.</param>
/// <param name="Clause">The clause of ISO/IEC 17025 that asks for it.</param>
/// <param name="SampleCount">How many samples lack it; 0 for an item of the laboratory or the order.</param>
public sealed record ReportGap(string Item, string Clause, int SampleCount);
