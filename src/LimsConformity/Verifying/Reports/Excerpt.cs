using LimsConformity.Model;

namespace LimsConformity.Verifying;

/// <summary>
/// Chooses the events that a report carries: its statements, what they cite, and what its conclusions need. A client is
/// not handed void rows, earlier values or anything else that the report does not show.
/// </summary>
internal static class Excerpt
{
    /// <summary>Their versions, oldest first.</summary>
    public static long[] VersionsOf(OrderHistory history)
    {
        SortedSet<long> versions = [1];
        foreach (Sample sample in history.Samples)
        {
            versions.UnionWith(sample.Results.SelectMany(OfResult));
            versions.UnionWith(OfScope(sample, history));
        }

        // Whether a result without a verdict is open depends on the order's specification.
        if (history.Samples.Any(sample => sample.Items.Any(item => item.Verdict is null)))
            versions.Add(LastChangeOfSpecification(history));
        return [.. versions];
    }

    /// <summary>The publications of the specifications that the report's statements used.</summary>
    public static long[] PublicationsOf(OrderHistory history, Catalogue catalogue)
    {
        HashSet<(string?, int?)> used =
        [
            .. history
                .Samples.SelectMany(sample => sample.Results)
                .Select(life => life.Latest!.Statement.Specification)
                .Select(use => (use?.Name, use?.Version)),
        ];
        return
        [
            .. catalogue
                .Specifications.Where(cited => used.Contains((cited.Event.Name, cited.Event.Version)))
                .Select(cited => cited.Version)
                .Order(),
        ];
    }

    private static long[] OfResult(ResultLife life)
    {
        StoredStatement shown = life.Latest!;

        // A withdrawn result is printed as it was last corrected. What its statement cited may have changed since.
        if (shown.EndedVersion is { } withdrawal)
            return [shown.Version, withdrawal, life.Result.Version];

        return [shown.Version, .. Citations.VersionsOf(shown.Statement)];
    }

    private static IEnumerable<long> OfScope(Sample sample, OrderHistory history)
    {
        if (sample.Registered is { Parameters: not [] })
            yield return history.Registrations[sample.Key][^1].Version;

        foreach (ScopeItem item in sample.Items)
        {
            // An item may also be pending because its result is void, and that event stays out.
            if (
                item is { Open: OpenCause.Pending, Key: { } key }
                && history.Lives[key].Awaited?.Version == item.Version
            )
                yield return item.Version;
            if (item.ExcludedBecause is not null)
                yield return history.Events.Last(cited => Excludes(cited.Event, sample, item)).Version;
        }
    }

    private static bool Excludes(ConformityEvent happened, Sample sample, ScopeItem item) =>
        happened switch
        {
            ItemExcluded excluded => excluded.Reason == item.ExcludedBecause
                && SampleNames.KeyOf(excluded.Sample) == sample.Key
                && item.IsNamed(excluded.Parameter),
            ParameterSettled { Means: null } settled => settled.Reason == item.ExcludedBecause
                && item.Open == OpenCause.Unmatched
                && item.IsNamed(settled.Name),
            _ => false,
        };

    private static long LastChangeOfSpecification(OrderHistory history)
    {
        (string? Name, long Version) last = (null, 1);
        foreach (var (version, happened) in history.Events)
        {
            if (happened is DecisionRuleAgreed { Specification: { } name } && name != last.Name)
                last = (name, version);
            else if (happened is SpecificationDropped)
                last = (null, version);
        }

        return last.Version;
    }
}
