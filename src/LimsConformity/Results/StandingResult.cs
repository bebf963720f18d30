namespace LimsConformity;

/// <summary>A statement together with the result that it cites.</summary>
internal sealed record StandingResult(StoredStatement Stored, Cited<ResultEvent> Result)
{
    public Statement Statement => Stored.Statement;

    public static Task<List<StandingResult>> LoadAsync(Db db, Conditions where, string tail = "ORDER BY s.id") =>
        db.ListAsync(Select(where, tail));

    public static Query<StandingResult> Select(Conditions where, string tail) =>
        new(
            $"""
            SELECT {StoredStatement.Columns}, r.version, r.type, r.data
            FROM (SELECT * FROM conformity.statements s WHERE {where} {tail}) s {StoredStatement.EventJoin}
            LEFT JOIN LATERAL (SELECT version, type, data FROM conformity.mt_events WHERE stream_id = s.order_id AND version = s.result_version LIMIT 1) r ON true
            ORDER BY s.id
            """,
            row => new StandingResult(
                StoredStatement.Read(row),
                row.IsDBNull(StoredStatement.ColumnCount)
                    ? throw StoreFaultException.Unreadable()
                    : row.Cited<ResultEvent>(StoredStatement.ColumnCount)
            ),
            where.Values
        );

    /// <summary>Every statement that these keys have had, oldest first.</summary>
    public static Query<StandingResult> Select(Guid order, IEnumerable<string> keys) =>
        Select(
            new Conditions().And("s.result_id = ANY (?)", keys.Select(key => NamedIds.Result(order, key)).ToArray()),
            tail: ""
        );

    public static async Task<List<StandingResult>> LoadAsync(Db db, Guid order, IEnumerable<string> keys)
    {
        List<StandingResult> all = [];
        foreach (string[] some in keys.Distinct().Chunk(5000))
            all.AddRange(await db.ListAsync(Select(order, some)));
        return all;
    }

    /// <summary>Results wait only until an order's first agreement.</summary>
    public static async Task<List<StandingResult>> LoadWaitingAsync(Db db, Order order) =>
        order.Agreed is null
            ? await LoadAsync(db, new Conditions().And("s.order_id = ?", order.Id).And("s.status = 'current'"))
            : [];
}
