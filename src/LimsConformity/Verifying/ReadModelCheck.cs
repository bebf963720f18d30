using LimsConformity.Messages;
using LimsConformity.Model;
using LimsConformity.ReadModels;
using LimsConformity.Seals;
using LimsConformity.Storage;

namespace LimsConformity.Verifying;

/// <summary>
/// Compares the read models with the events, which it is given once each and in any order. It writes nothing, not even a
/// temporary table, so it runs on a standby.
/// </summary>
internal sealed class ReadModelCheck(Db db, FaultList faults)
{
    private readonly List<(string Table, Guid? Order, long? Version)> differing = [];
    private long matched;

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

        foreach (var (table, sql, rows) in others.Comparisons())
            differing.AddRange(
                await db.ListAsync(sql, row => (table, row.OrDefault<Guid?>(0), row.OrDefault<long?>(1)), rows)
            );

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
                differing.Add(("statements", row.OrderId, row.Version));
        }
    }

    /// <summary>Call after every other check, so that a changed event is named for that and not for its row.</summary>
    public async Task FinishAsync()
    {
        // Where events were changed, the rows may be the last trace of what they said.
        bool isRestorable = faults.Count == 0;
        foreach (var (table, order, version) in differing)
            faults.Add(FaultKind.ReadModel, Detail(table), order, version);
        foreach (var (table, sql) in UnfoundedRows.Queries)
            await faults.FindAsync(db, FaultKind.ReadModel, Detail(table), sql);

        // Only a row too many makes it worth reading the statements' events again, to name that row.
        if (await db.ScalarAsync<long>("SELECT count(*) FROM conformity.statements") > matched)
            await faults.FindAsync(db, FaultKind.ReadModel, Detail("statements"), UnfoundedRows.OfStatements);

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
