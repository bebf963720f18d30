using System.Diagnostics;

namespace LimsConformity;

/// <summary>What a verification trusts besides the database.</summary>
internal sealed record Trust(Checkpoint? Kept, VerifierKey[] Keys)
{
    public static Outcome<Trust> Read(string? keptCheckpoint, IEnumerable<string>? keys) => VerifierKey.ParseAll(keys ?? []).Then(parsed =>
        keptCheckpoint is null ? new Trust(null, parsed) : Checkpoint.ReadKept(keptCheckpoint).Select(kept => new Trust(kept, parsed)));
}

/// <summary>Verifies the whole store as it is at one moment, while writers go on.</summary>
internal static class StoreCheck
{
    private const string Limit = "LIMIT 2000";

    public static async Task<Verification> RunAsync(Store store, Trust trust, IProgress<WorkDone>? progress, CancellationToken cancellation)
    {
        using Activity? activity = Telemetry.Source.StartActivity("Verify");
        await using Db db = await store.SnapshotAsync(cancellation);
        KeyRing ring = await KeyRing.OpenAsync(store, db);
        if (trust.Keys is [])
            trust = trust with { Keys = ring.ReadVerifiers() };
        if (trust.Keys is [] && await db.ScalarAsync<bool>("SELECT EXISTS (SELECT FROM conformity.ledger_checkpoints)"))
            throw new StoreFaultException($"{ring.MissingKey().Message} To verify without it, give the verifier key with --key.");

        var faults = new FaultList();
        long total = await ShadowTables.CountEventsAsync(db);
        long sealedEvents = await new TreeCheck(db, ring.Origin, trust, faults).RunAsync(done => progress?.Report(new(Math.Min(done, total), 2 * total)));
        long pending = await CheckMembershipAsync(db, faults);
        await CheckDocumentsAsync(db, faults);
        await ShadowTables.FillAsync(
            db, (stream, version) => faults.Add(FaultKind.Edited, "it cannot be read as an event of its type", stream, version), done => progress?.Report(new(total + done, 2 * total)));
        await CheckReadModelsAsync(db, faults);

        List<Fault> named = [];
        foreach (Fault fault in faults.Listed)
            named.Add(await NameAsync(db, fault));
        return new() { Sealed = sealedEvents, Pending = pending, FaultCount = faults.Count, Faults = named };
    }

    /// <summary>Every event is sealed or pending, and no stream has a gap. Returns the number that are pending.</summary>
    private static async Task<long> CheckMembershipAsync(Db db, FaultList faults)
    {
        await FindAsync(db, faults, FaultKind.Inserted, "it has no leaf in the ledger, and does not wait for one", """
            SELECT stream_id, version FROM conformity.mt_events e
            WHERE NOT EXISTS (SELECT FROM conformity.ledger_leaves l WHERE (l.stream_id, l.version) = (e.stream_id, e.version))
            AND NOT EXISTS (SELECT FROM conformity.ledger_pending p WHERE (p.seq_id, p.stream_id, p.version) = (e.seq_id, e.stream_id, e.version))
            """);
        await FindAsync(db, faults, FaultKind.Deleted, "it was removed before it was sealed", """
            SELECT stream_id, version FROM conformity.ledger_pending p WHERE NOT EXISTS (SELECT FROM conformity.mt_events e WHERE e.seq_id = p.seq_id)
            """);
        await FindAsync(db, faults, FaultKind.Deleted, "its stream has a gap here", """
            SELECT stream_id, version - 1 FROM (
                SELECT stream_id, version, lag(version, 1, 0::bigint) OVER (PARTITION BY stream_id ORDER BY version) AS before FROM conformity.mt_events) e
            WHERE version > before + 1
            """);
        await FindAsync(db, faults, FaultKind.Deleted, "its stream ends before the version that is noted for it", """
            SELECT id, version FROM conformity.mt_streams s WHERE version > (SELECT coalesce(max(version), 0) FROM conformity.mt_events WHERE stream_id = s.id)
            """);
        return await db.ScalarAsync<long>("SELECT count(*) FROM conformity.ledger_pending");
    }

    private static Task CheckDocumentsAsync(Db db, FaultList faults) =>
        FindAsync(db, faults, FaultKind.Document, "a file of this released report is missing or was changed", """
            SELECT e.stream_id, e.version FROM conformity.reports r
            JOIN conformity.mt_events e ON (e.stream_id, e.version) = (r.order_id, r.version)
            CROSS JOIN jsonb_path_query(e.data, '$.documents[*].sha256') AS released (hash)
            LEFT JOIN conformity.documents d ON d.sha256 = hash #>> '{}'
            WHERE d.sha256 IS NULL OR d.sha256 <> encode(sha256(d.content), 'hex')
            """);

    private static async Task CheckReadModelsAsync(Db db, FaultList faults)
    {
        foreach (string table in Projection.Tables)
        {
            string key = table switch { "agreements" => "order_id, version", "reports" => "number", _ => "id" };
            string place = table == "orders" ? "id, 1::bigint" : "coalesce(due.order_id, live.order_id), coalesce(due.version, live.version)";
            await FindAsync(db, faults, FaultKind.ReadModel, $"its row in {table} is missing, extra or different; `lims-conformity rebuild` restores it", $"""
                SELECT {place} FROM conformity.{table} live FULL JOIN pg_temp.{table} due USING ({key}) WHERE ROW(live.*) IS DISTINCT FROM ROW(due.*)
                """);
        }
    }

    private static async Task FindAsync(Db db, FaultList faults, FaultKind kind, string detail, string sql)
    {
        foreach (var (stream, version) in await db.ListAsync(
            $"WITH found AS MATERIALIZED ({sql}) TABLE found {Limit}", row => (row.OrDefault<Guid?>(0), row.OrDefault<long?>(1))))
        {
            faults.Add(kind, detail, stream, version);
        }
    }

    /// <summary>Any event that still gives the order's number serves, since the first may be the one that is gone.</summary>
    private static async Task<Fault> NameAsync(Db db, Fault fault) => fault.Stream is null ? fault : (await db.FirstAsync(
        """
        SELECT e.id, e.type, (
            SELECT coalesce(data #>> '{statement,orderNumber}', data ->> 'number') FROM conformity.mt_events
            WHERE stream_id = $1 AND (data ? 'statement' OR version = 1) ORDER BY version = $2, version LIMIT 1)
        FROM (SELECT) one LEFT JOIN conformity.mt_events e ON (e.stream_id, e.version) = ($1, $2)
        """,
        row => fault with { EventId = row.OrDefault<Guid?>(0), EventType = row.OrDefault<string>(1), OrderNumber = row.OrDefault<string>(2) },
        fault.Stream, fault.Version ?? 0))!;
}
