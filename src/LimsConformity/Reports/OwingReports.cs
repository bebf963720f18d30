using System.Runtime.CompilerServices;
using LimsConformity.Storage;

namespace LimsConformity.Reports;

/// <summary>
/// The reports that were released with a result still pending. Only a report's event says so, and no index covers
/// that, so each report is looked at once: they are numbered in the order of their commits, and never change.
/// </summary>
/// <param name="Last">The highest number that was looked at.</param>
/// <param name="Numbers">Those of them that owe a result, and were then the last event of their order.</param>
internal sealed record OwingReports(long Last, long[] Numbers)
{
    private const string OwingSql = """
        SELECT r.number FROM conformity.reports r
        WHERE r.number > $1
            AND r.version = (SELECT version FROM conformity.mt_streams WHERE id = r.order_id)
            AND (SELECT data -> 'conclusions' @> $2::jsonb FROM conformity.mt_events WHERE stream_id = r.order_id AND version = r.version - 1)
        """;

    private static readonly string AnyPending = $$"""[{"open": [{"cause": "{{OpenCause.Pending.Code()}}"}]}]""";

    private static readonly ConditionalWeakTable<Store, OwingReports> Known = [];

    /// <summary>Call it in a snapshot.</summary>
    public static async Task<long[]> FindAsync(Store store, Db db)
    {
        OwingReports known = Known.GetValue(store, _ => new(0, []));
        long last = await db.ScalarAsync<long>("SELECT coalesce(max(number), 0) FROM conformity.reports");
        if (last <= known.Last)
            return known.Numbers;

        List<long> added = await db.ListAsync(OwingSql, row => row.GetInt64(0), known.Last, AnyPending);
        known = new(last, [.. known.Numbers, .. added]);
        Known.AddOrUpdate(store, known);
        return known.Numbers;
    }
}
