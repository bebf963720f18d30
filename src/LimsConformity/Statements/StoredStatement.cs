using Npgsql;

namespace LimsConformity;

/// <summary>A statement's event, and what has become of it since.</summary>
internal sealed record StoredStatement(
    IStatementEvent Made,
    long Version,
    StatementStatus Status,
    long? EndedVersion,
    DateTimeOffset? EndedAt
)
{
    public const string Columns = "s.version, s.status, s.ended_version, s.ended_at, e.type, e.data";
    public const int ColumnCount = 6;

    /// <summary>
    /// One lookup for each row, whatever the planner believes about the size of an order. A missing event is an error,
    /// never a missing row.
    /// </summary>
    public const string EventJoin =
        "LEFT JOIN LATERAL (SELECT type, data FROM conformity.mt_events WHERE stream_id = s.order_id AND version = s.version LIMIT 1) e ON true";

    public static Refusal NotFound => Refusal.NotFound("statementId", ListMessages.StatementNotFound);

    public Statement Statement => Made.Statement;

    public static StoredStatement Read(NpgsqlDataReader row) =>
        new(
            row.Event<IStatementEvent>(4),
            row.GetInt64(0),
            Codes.Parse<StatementStatus>(row.GetString(1)) ?? throw StoreFaultException.Unreadable(),
            row.OrDefault<long?>(2),
            row.OrDefault<DateTimeOffset?>(3)
        );

    public static Task<List<StoredStatement>> LoadAsync(
        Db db,
        Conditions where,
        int? limit = null,
        string direction = "ASC"
    ) =>
        db.ListAsync(
            $"""
            SELECT {Columns} FROM (SELECT * FROM conformity.statements s WHERE {where} ORDER BY s.id {direction} {(
                limit is null ? "" : $"LIMIT {limit}"
            )}) s
            {EventJoin} ORDER BY s.id {direction}
            """,
            Read,
            where.Values
        );

    public static async Task<StoredStatement?> FindAsync(Db db, Guid id) =>
        (await LoadAsync(db, new Conditions().And("s.id = ?", id))).SingleOrDefault();

    public StoredStatement AsOf(DateTimeOffset? instant) =>
        EndedAt > instant ? this with { Status = StatementStatus.Current, EndedVersion = null, EndedAt = null } : this;

    public StatementView ToView() => new(this);
}
