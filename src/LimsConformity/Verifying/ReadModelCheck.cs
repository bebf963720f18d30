using LimsConformity.Messages;
using LimsConformity.Model;
using LimsConformity.ReadModels;
using LimsConformity.Seals;
using LimsConformity.Storage;

namespace LimsConformity.Verifying;

/// <summary>
/// Compares the read models with the events, which it is given once each and in any order. A statement's row is
/// compared at once; the far fewer other rows are gathered in temporary tables and compared at the end.
/// </summary>
internal sealed class ReadModelCheck
{
    private const string IsEnded =
        "(status, ended_version, ended_at, voided_at) IS DISTINCT FROM ('current', NULL, NULL, NULL)";

    private static readonly string[] StatementTypes = EventTypes.NamesOf<IStatementEvent>();

    private readonly Db db;
    private readonly FaultList faults;
    private readonly List<(Guid Order, long Version)> differing = [];
    private long matched;

    private ReadModelCheck(Db db, FaultList faults) => (this.db, this.faults) = (db, faults);

    public static async Task<ReadModelCheck> StartAsync(Db db, FaultList faults)
    {
        await ShadowTables.CreateAsync(db);
        return new(db, faults);
    }

    /// <summary>The costly part of <see cref="AddAsync"/>, which needs no connection.</summary>
    public static Projected Project(Leaf stored)
    {
        ConformityEvent? happened = ReadModelRows.Ignored.Contains(stored.Type)
            ? null
            : EventTypes.TryRead(stored.Type, stored.Data);
        StatementRow? row = happened is IStatementEvent made
            ? StatementRow.Of(stored.Stream, stored.Version, made.Statement)
            : null;
        return new(stored.Stream, stored.Version, stored.Type, stored.Time, happened, row);
    }

    public async Task AddAsync(IEnumerable<Projected> events)
    {
        var others = new ReadModelRows();
        List<StatementRow> due = [];
        foreach (var (stream, version, type, _, happened, row) in events)
        {
            if (row is not null)
                due.Add(row);
            else if (happened is not null)
                others.Apply(stream, version, happened);
            else if (!ReadModelRows.Ignored.Contains(type))
                faults.Add(FaultKind.Edited, FaultMessages.EventUnreadable, stream, version);
        }

        foreach (var (sql, rows) in others.Writes("pg_temp", "$1", endsByInsert: true))
            await db.ExecuteAsync(sql, rows);

        ILookup<Guid, StatementRow> live = (
            await db.ListAsync(
                $"SELECT {StatementRow.Columns} FROM conformity.statements WHERE id = ANY ($1)",
                StatementRow.Read,
                due.ConvertAll(row => row.Id)
            )
        ).ToLookup(row => row.Id);
        foreach (StatementRow row in due)
        {
            if (live[row.Id].SequenceEqual([row]))
                matched++;
            else
                differing.Add((row.OrderId, row.Version));
        }
    }

    /// <summary>Call after every other check, so that a changed event is named for that and not for its row.</summary>
    public async Task FinishAsync()
    {
        // Where events were changed, the rows may be the last trace of what they said.
        bool isRestorable = faults.Count == 0;
        foreach (string table in ReadModelRows.Tables.Except(["statements"]))
        {
            string place =
                table == "orders"
                    ? "id, 1::bigint"
                    : "coalesce(due.order_id, live.order_id), coalesce(due.version, live.version)";
            await FindAsync(
                table,
                $"SELECT {place} FROM conformity.{table} live FULL JOIN pg_temp.{table} due USING ({ShadowTables.KeyOf(table)}) WHERE ROW(live.*) IS DISTINCT FROM ROW(due.*)"
            );
        }

        foreach (var (order, version) in differing)
            faults.Add(FaultKind.ReadModel, Detail("statements"), order, version);
        await FindAsync(
            "statements",
            $"""
            SELECT whole.order_id, whole.version FROM (SELECT * FROM conformity.statements WHERE {IsEnded}) live
            FULL JOIN pg_temp.statements due USING (id) LEFT JOIN conformity.statements whole USING (id)
            WHERE (live.status, live.ended_version, live.ended_at, live.voided_at) IS DISTINCT FROM (due.status, due.ended_version, due.ended_at, due.voided_at)
            """
        );

        // Only a row too many makes it worth reading the events again, to name that row.
        if (await db.ScalarAsync<long>("SELECT count(*) FROM conformity.statements") > matched)
        {
            string types = string.Join("', '", StatementTypes);
            await FindAsync(
                "statements",
                $$"""
                SELECT order_id, version FROM conformity.statements s WHERE NOT EXISTS (
                    SELECT FROM conformity.mt_events e WHERE (e.stream_id, e.version) = (s.order_id, s.version)
                    AND e.type IN ('{{types}}') AND e.data #>> '{statement,statementId}' = s.id::text)
                """
            );
        }

        Task FindAsync(string table, string sql) => faults.FindAsync(db, FaultKind.ReadModel, Detail(table), sql);

        Message Detail(string table) =>
            isRestorable ? FaultMessages.RowRestorable(table) : FaultMessages.RowDiffers(table);
    }

    /// <summary>An event, unless it cannot be read or adds no row, and its row if it is a statement.</summary>
    public sealed record Projected(
        Guid Stream,
        long Version,
        string Type,
        DateTimeOffset Time,
        ConformityEvent? Event,
        StatementRow? Row
    );
}
