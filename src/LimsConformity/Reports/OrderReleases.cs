using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Reports;

/// <summary>A released report, with the one that took its place, if any did.</summary>
internal sealed record ListedRelease(Guid OrderId, Release Release, Release? Replacement)
{
    public IEnumerable<Guid> Statements => Release.Report.Statements.Concat(Release.Report.Withdrawn);
}

/// <summary>Reads an order's releases without the rest of its history.</summary>
internal static class OrderReleases
{
    /// <summary>Oldest first.</summary>
    public static async Task<List<ListedRelease>> LoadAsync(Db db, Guid order, DateTimeOffset? asOf)
    {
        List<Release> releases = await db.ListAsync(
            """
            SELECT e.version, e.type, e.data, before.type, before.data FROM conformity.reports r
            JOIN conformity.mt_events e ON (e.stream_id, e.version) = (r.order_id, r.version)
            JOIN conformity.mt_events before ON (before.stream_id, before.version) = (r.order_id, r.version - 1)
            WHERE r.order_id = $1 AND e.timestamp <= $2 ORDER BY r.number
            """,
            row => new Release(
                row.GetInt64(0),
                row.Event<ReportReleased>(1),
                row.Event<ConformityEvent>(3) as ReportConcluded
            ),
            order,
            asOf ?? DateTimeOffset.MaxValue
        );
        return releases.ConvertAll(release => new ListedRelease(
            order,
            release,
            releases.Find(later => later.Replaces.Contains(release.Number))
        ));
    }
}
