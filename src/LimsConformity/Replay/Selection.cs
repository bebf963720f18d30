using LimsConformity.Model;
using LimsConformity.ReadModels;
using LimsConformity.Storage;

namespace LimsConformity.Replay;

/// <summary>Reads the statements that a filter selects, a batch at a time.</summary>
internal static class Selection
{
    private const int BatchSize = 1000;

    public static Task<long> CountAsync(Db db, StatementFilter filter, TimeZoneInfo zone)
    {
        Conditions where = filter.ToConditions(zone);
        return db.ScalarAsync<long>($"SELECT count(*) FROM conformity.statements s WHERE {where}", where.Values);
    }

    public static async IAsyncEnumerable<List<StoredStatement>> ReadAsync(
        Db db,
        StatementFilter filter,
        TimeZoneInfo zone
    )
    {
        Guid? after = null;
        while (
            await StatementRows.LoadAsync(db, filter.ToConditions(zone).And("s.id > ?", after), BatchSize)
                is [.., var last] batch
        )
        {
            yield return batch;
            after = last.Id;
        }
    }
}
