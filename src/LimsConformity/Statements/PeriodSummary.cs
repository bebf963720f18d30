using System.Collections.ObjectModel;
using LimsConformity.ReadModels;
using LimsConformity.Storage;

namespace LimsConformity;

/// <summary>Counts of the statements in a period or another selection. Keys are the codes that the API uses.</summary>
public sealed record PeriodSummary
{
    /// <summary>Creates one whose members are set by an initializer.</summary>
    public PeriodSummary() { }

    private PeriodSummary(List<Group> all)
    {
        List<Group> current = all.FindAll(group => group.Status == StatementStatus.Current.Code());
        Current = current.Sum(group => group.Count);
        ByRule = CountBy(current, group => [group.Rule]);
        ByVerdict = CountBy(current, group => [group.Outcome]);
        Withheld = CountBy(current, group => [group.Withheld]);
        ByFinding = CountBy(current, group => group.Findings);
        Corrections = all.Where(group => group.Cause == SupersedingCause.Correction.Code()).Sum(group => group.Count);
        Reissued = all.Where(group => group.Cause == SupersedingCause.Recalculation.Code()).Sum(group => group.Count);
        Superseded = all.Where(group => group.Status == StatementStatus.Superseded.Code()).Sum(group => group.Count);
        Withdrawn = all.Where(group => group.Status == StatementStatus.Withdrawn.Code()).Sum(group => group.Count);
        Void = all.Where(group => group.Status == StatementStatus.Void.Code()).Sum(group => group.Count);
    }

    /// <summary>
    /// The statements that stand, withheld ones included. The counts by rule, verdict, reason and finding are of these.
    /// </summary>
    public long Current { get; init; }

    /// <summary>By agreed rule.</summary>
    public IReadOnlyDictionary<string, long> ByRule
    {
        get;
        init => field = Lists.Copy(value);
    } = ReadOnlyDictionary<string, long>.Empty;

    /// <summary>By verdict, with "withheld" for none.</summary>
    public IReadOnlyDictionary<string, long> ByVerdict
    {
        get;
        init => field = Lists.Copy(value);
    } = ReadOnlyDictionary<string, long>.Empty;

    /// <summary>Withheld statements by reason.</summary>
    public IReadOnlyDictionary<string, long> Withheld
    {
        get;
        init => field = Lists.Copy(value);
    } = ReadOnlyDictionary<string, long>.Empty;

    /// <summary>By finding; rules agreed late are "rule-agreed-after-result".</summary>
    public IReadOnlyDictionary<string, long> ByFinding
    {
        get;
        init => field = Lists.Copy(value);
    } = ReadOnlyDictionary<string, long>.Empty;

    /// <summary>The statements, standing or not, that followed from a correction.</summary>
    public long Corrections { get; init; }

    /// <summary>The statements, standing or not, that followed from a recalculation.</summary>
    public long Reissued { get; init; }

    /// <summary>The statements that were superseded.</summary>
    public long Superseded { get; init; }

    /// <summary>The statements that were withdrawn.</summary>
    public long Withdrawn { get; init; }

    /// <summary>The statements whose results were entered in error.</summary>
    public long Void { get; init; }

    internal static async Task<PeriodSummary> LoadAsync(Db db, StatementFilter filter, TimeZoneInfo zone)
    {
        Conditions where = (filter with { Status = null }).ToConditions(zone);
        string status = StatementFilters.StatusAt($"${where.Values.Length + 1}");
        return new(
            await db.ListAsync(
                $"""
                SELECT {status}, cause, rule, outcome, withheld, findings, count(*)
                FROM conformity.statements s WHERE {where} GROUP BY 1, 2, 3, 4, 5, 6
                """,
                row => new Group(
                    row.GetString(0),
                    row.OrDefault<string>(1),
                    row.OrDefault<string>(2),
                    row.GetString(3),
                    row.OrDefault<string>(4),
                    row.GetFieldValue<string[]>(5),
                    row.GetInt64(6)
                ),
                [.. where.Values, filter.AsOf ?? DateTimeOffset.MaxValue]
            )
        );
    }

    private static SortedDictionary<string, long> CountBy(
        List<Group> current,
        Func<Group, IEnumerable<string?>> keys
    ) =>
        new(
            current
                .SelectMany(group => keys(group).OfType<string>().Select(key => (Key: key, group.Count)))
                .AggregateBy(pair => pair.Key, 0L, (sum, pair) => sum + pair.Count)
                .ToDictionary(),
            StringComparer.Ordinal
        );

    private sealed record Group(
        string Status,
        string? Cause,
        string? Rule,
        string Outcome,
        string? Withheld,
        string[] Findings,
        long Count
    );
}
