namespace LimsConformity.Model;

/// <summary>
/// A released report. <paramref name="Concluded"/> is null for one of release 1.0.0, which recorded no conclusions.
/// </summary>
internal sealed record Release(long Version, ReportReleased Report, ReportConcluded? Concluded)
{
    public long Number => Report.Number;

    /// <summary>The number as the report prints it, and as people know it.</summary>
    public string PrintedNumber => Concluded?.Designation?.Text ?? $"{Number}";

    public IReadOnlyList<long> Replaces => Concluded?.Replaces ?? (Report.Replaces is { } one ? [one] : []);

    /// <summary>
    /// The samples that it called conforming although they were incomplete, or failed under another spelling.
    /// </summary>
    /// <param name="then">The order as it was at this release.</param>
    public IEnumerable<Sample> WronglyConforming(OrderHistory then) =>
        Concluded is not null
            ? []
            : then.Samples.Where(sample =>
                sample.Conclusion.Conclusion.ToVerdict()?.IsPassing() != true && WasPrintedAsConforming(sample)
            );

    /// <summary>
    /// Release 1.0.0 concluded on each spelling of a name apart, and overlooked what had no requirement on record.
    /// </summary>
    private static bool WasPrintedAsConforming(Sample sample) =>
        sample
            .Results.Select(life => life.Latest!)
            .GroupBy(stored => stored.Statement.Sample)
            .Any(spelling =>
                spelling.Max(VerdictOf)?.IsPassing() == true
                && !spelling.Any(stored =>
                    VerdictOf(stored) is null
                    && stored.Statement is { Requirement: not null } or { Specification: { Version: null } }
                )
            );

    private static Verdict? VerdictOf(StoredStatement stored) =>
        stored.Status == StatementStatus.Current ? stored.Statement.Decision.Verdict : null;
}
