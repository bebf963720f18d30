using LimsConformity.Model;

namespace LimsConformity.Reports;

/// <summary>A sample with its results.</summary>
internal sealed record ReportSample(Sample Sample, IReadOnlyList<ReportLine> Lines)
{
    public string Name => Sample.Name;

    public SampleConclusion Conclusion => Sample.Conclusion;

    public SampleDetails? Details => Sample.Registered?.Details;

    /// <summary>What is in its scope, or was excluded from it, and has no result.</summary>
    public IEnumerable<ScopeItem> Pending => Sample.Items.Where(item => item.Open == OpenCause.Pending);

    /// <summary>The sums that have results for some of their terms, and no statement.</summary>
    public IReadOnlyList<UnassessedSum> Unassessed { get; init; } = [];

    /// <summary>The line whose verdict is the conclusion, a statement before an opinion. Null if the conclusion is no verdict.
    /// </summary>
    public ReportLine? Deciding =>
        Conclusion.Conclusion.ToVerdict() is { } verdict
            ? Lines.Where(line => line.Verdict == verdict).MinBy(line => line.IsOpinion)
            : null;

    /// <summary>
    /// A pass needs every result, so any opinion carries it; a failure rests on one only if no statement shows it.
    /// </summary>
    public bool RestsOnOpinion =>
        Deciding is { } worst
        && (worst.Verdict!.Value.IsPassing() ? Lines.Any(line => line.IsOpinion) : worst.IsOpinion);

    /// <summary>
    /// Every sample of an order. <paramref name="amendment"/> marks the lines that differ from an earlier report.
    /// </summary>
    public static IEnumerable<ReportSample> AllOf(OrderHistory history, Amendment? amendment = null)
    {
        Dictionary<string, ResultAmended> amended = (amendment?.Results ?? []).ToDictionary(change =>
            (change.After ?? change.Before)!.Entry.Key
        );
        return history.Samples.Select(sample => new ReportSample(
            sample,
            [.. sample.Results.OrderBy(life => life.IsCombined).SelectMany(LinesOf)]
        ));

        IEnumerable<ReportLine> LinesOf(ResultLife life)
        {
            DateTimeOffset recordedAt = Origin.Of(life.Result).At;
            foreach (StoredStatement stored in life.Standing.DefaultIfEmpty(life.Latest!))
            {
                bool stands = stored.Status == StatementStatus.Current;
                ResultEntry entry = stands ? (life.EntryOf(stored) ?? life.Result).Event.Entry : life.Entry;
                string? reason = stands
                    ? ReasonOf(amended.GetValueOrDefault(life.Key))
                    : life.Reasons.First(given => given.Version == stored.EndedVersion).Event;
                yield return new(
                    stored.ToView(),
                    entry,
                    recordedAt,
                    history.AgreementAt(stored.Statement.AgreementVersion),
                    reason
                );
            }
        }

        static string? ReasonOf(ResultAmended? change) =>
            change switch
            {
                null => null,
                { Before: null } => "",
                _ => string.Join("; ", change.Reasons),
            };
    }

    /// <summary>
    /// A sample's date may be recorded later than a result, or stand only beside its other results. Neither changes a
    /// statement.
    /// </summary>
    public ReportSample CheckedAgainst(Catalogue catalogue, TimeZoneInfo zone)
    {
        DateOnly? registered = Moment.Parse(Details?.SampledAt, zone)?.Day;
        DateOnly[] ofResults =
        [
            .. Lines.Select(line => Moment.Parse(line.Entry.SampledAt, zone)?.Day).OfType<DateOnly>().Distinct(),
        ];
        if ((registered ?? (ofResults is [var only] ? only : null)) is not { } day)
            return this;
        return this with
        {
            Lines = [.. Lines.Select(line => line with { IsMisdated = IsMisdated(line.View.Statement.Specification) })],
        };

        bool IsMisdated(SpecificationUse? use) =>
            use is { RequirementOverridden: false }
            && use.Day != day
            && catalogue.SpecificationInForce(use.Name, day)?.Version != use.Version;
    }
}
