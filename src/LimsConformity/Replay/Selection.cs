namespace LimsConformity;

/// <summary>Reads the statements that a filter selects, with their results, a batch at a time.</summary>
internal static class Selection
{
    private const int BatchSize = 1000;

    public static Task<long> CountAsync(Db db, StatementFilter filter, TimeZoneInfo zone)
    {
        Conditions where = filter.ToConditions(zone);
        return db.ScalarAsync<long>($"SELECT count(*) FROM conformity.statements s WHERE {where}", where.Values);
    }

    public static async IAsyncEnumerable<List<StandingResult>> ReadAsync(
        Db db,
        StatementFilter filter,
        TimeZoneInfo zone
    )
    {
        Guid? after = null;
        while (
            await StandingResult.LoadAsync(
                db,
                filter.ToConditions(zone).And("s.id > ?", after),
                $"ORDER BY s.id LIMIT {BatchSize}"
            )
                is [.., var last] batch
        )
        {
            yield return batch;
            after = last.Statement.StatementId;
        }
    }
}
