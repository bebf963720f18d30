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
    public static async Task<Verification> RunAsync(Store store, Trust trust, IProgress<WorkDone>? progress, CancellationToken cancellation)
    {
        using Activity? activity = Telemetry.Source.StartActivity("Verify");
        KeyRing ring;
        await using (Db early = await store.ConnectAsync(cancellation))
            ring = await KeyRing.OpenAsync(store, early);

        // The folder's last checkpoint is read before the snapshot is taken and its keys after, so a sealer at work causes no false alarm.
        var history = new HistoryCheck(trust.Kept, ring);
        await using Db db = await store.SnapshotAsync(cancellation);
        bool isSigned = await db.ScalarAsync<bool>("SELECT EXISTS (SELECT FROM conformity.ledger_checkpoints)");
        VerifierKey[] keys = trust.Keys is [] ? ring.ReadVerifiers() : trust.Keys;
        if (keys is [] && isSigned)
            throw new StoreFaultException($"{ring.MissingKey().Message} To verify without it, give the verifier key with --key.");

        var faults = new FaultList();
        long total = await ShadowTables.CountEventsAsync(db);
        long sealedEvents = await new TreeCheck(db, ring.Origin, keys, history, faults).RunAsync(done => progress?.Report(new(Math.Min(done, total), 2 * total)));
        long pending = await CheckMembershipAsync(db, faults);
        await CheckDocumentsAsync(db, faults);
        await (await ShadowTables.CreateAsync(db)).AddAsync(
            "true", (stream, version) => faults.Add(FaultKind.Edited, "it cannot be read as an event of its type", stream, version), done => progress?.Report(new(total + done, 2 * total)));
        await CheckReadModelsAsync(db, faults);
        return new()
        {
            Sealed = sealedEvents,
            Pending = pending,
            AbandonedCheckpoints = history.Abandoned,
            FaultCount = faults.Count,
            Faults = await FaultNames.AddAsync(db, faults.Listed),
        };
    }

    /// <summary>Every event is sealed or pending, and no stream has a gap. Returns the number that are pending.</summary>
    private static async Task<long> CheckMembershipAsync(Db db, FaultList faults)
    {
        await FindAsync(db, faults, FaultKind.Inserted, "it has no leaf in the ledger, and does not wait for one", """
            SELECT stream_id, version FROM conformity.mt_events e
            WHERE NOT EXISTS (SELECT FROM conformity.ledger_leaves l WHERE (l.stream_id, l.version) = (e.stream_id, e.version))
            AND NOT EXISTS (SELECT FROM conformity.ledger_pending p WHERE (p.seq_id, p.stream_id, p.version) = (e.seq_id, e.stream_id, e.version))
            """);
        await FindAsync(db, faults, FaultKind.Inserted, "another event has the same place in its stream", """
            SELECT stream_id, version FROM conformity.mt_events GROUP BY 1, 2 HAVING count(*) > 1
            """);
        await FindAsync(db, faults, FaultKind.Inserted, "it waits for a leaf, though its place in the stream is sealed already", """
            SELECT stream_id, version FROM conformity.ledger_pending JOIN conformity.ledger_leaves USING (stream_id, version)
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
        // Where events were changed, the rows may be the last trace of what they said.
        string advice = faults.Count == 0 ? "; `lims-conformity rebuild` restores it" : "";
        foreach (string table in Projection.Tables)
        {
            string place = table == "orders" ? "id, 1::bigint" : "coalesce(due.order_id, live.order_id), coalesce(due.version, live.version)";
            await FindAsync(db, faults, FaultKind.ReadModel, $"its row in {table} is missing, extra or different{advice}", $"""
                SELECT {place} FROM conformity.{table} live FULL JOIN pg_temp.{table} due USING ({ShadowTables.KeyOf(table)}) WHERE ROW(live.*) IS DISTINCT FROM ROW(due.*)
                """);
        }
    }

    private static async Task FindAsync(Db db, FaultList faults, FaultKind kind, string detail, string sql) => await db.ListAsync(sql, row =>
    {
        faults.Add(kind, detail, row.OrDefault<Guid?>(0), row.OrDefault<long?>(1));
        return true;
    });
}
