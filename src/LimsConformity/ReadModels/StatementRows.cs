using LimsConformity.Model;
using LimsConformity.Storage;
using Npgsql;

namespace LimsConformity.ReadModels;

/// <summary>Reads statements through their rows, which only point at the events.</summary>
internal static class StatementRows
{
    public const string Columns = "s.version, s.status, s.ended_version, s.ended_at, s.voided_at, e.type, e.data";
    public const int ColumnCount = 7;

    /// <summary>
    /// One lookup for each row, whatever the planner believes about the size of an order. A missing event is an error,
    /// never a missing row.
    /// </summary>
    public const string EventJoin =
        "LEFT JOIN LATERAL (SELECT type, data FROM conformity.mt_events WHERE stream_id = s.order_id AND version = s.version LIMIT 1) e ON true";

    public static StoredStatement Read(NpgsqlDataReader row) =>
        new(row.Event<IStatementEvent>(5), row.GetInt64(0))
        {
            Status = Codes.Parse<StatementStatus>(row.GetString(1)) ?? throw StoreFaultException.Unreadable(),
            EndedVersion = row.OrDefault<long?>(2),
            EndedAt = row.OrDefault<DateTimeOffset?>(3),
            VoidedAt = row.OrDefault<DateTimeOffset?>(4),
        };

    public static Task<List<StoredStatement>> LoadAsync(Db db, Conditions where, int limit, string direction = "ASC")
    {
        string rows = where.First(limit, "conformity.statements s", $"s.id {direction}");
        return db.ListAsync(
            $"SELECT {Columns} FROM {rows} s {EventJoin} ORDER BY s.id {direction}",
            Read,
            where.Values
        );
    }

    /// <summary>The life of the result that a statement is about, or null if no row has that id.</summary>
    public static async Task<(Guid Order, ResultLife Life)?> FindLifeAsync(Db db, Guid statementId)
    {
        if (await FindAsync(db, statementId) is not { Statement: var statement })
            return null;
        return (statement.OrderId, (await db.LoadLivesAsync(statement.OrderId, [statement.Key]))[statement.Key]);
    }

    public static async Task<StoredStatement?> FindAsync(Db db, Guid id) =>
        (await LoadAsync(db, new Conditions().And("s.id = ?", id), limit: 1)).SingleOrDefault();
}
