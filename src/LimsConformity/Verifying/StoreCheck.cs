using System.Diagnostics;
using LimsConformity.Messages;
using LimsConformity.ReadModels;
using LimsConformity.Seals;
using LimsConformity.Storage;

namespace LimsConformity.Verifying;

/// <summary>What a verification trusts besides the database.</summary>
internal sealed record Trust(Checkpoint? Kept, VerifierKey[] Keys)
{
    public static Outcome<Trust> Read(string? keptCheckpoint, IEnumerable<string>? keys) =>
        VerifierKey
            .ParseAll(keys ?? [])
            .Then(parsed =>
                keys is not null && parsed is [] ? Refusal.Invalid("keys", LedgerMessages.NoVerifierKeys)
                : keptCheckpoint is null ? new Trust(null, parsed)
                : Checkpoint.ReadKept(keptCheckpoint).Select(kept => new Trust(kept, parsed))
            );
}

/// <summary>Verifies the whole store as it is at one moment, while writers go on.</summary>
internal static class StoreCheck
{
    public static async Task<Verification> RunAsync(
        Store store,
        Trust trust,
        IProgress<WorkDone>? progress,
        CancellationToken cancellation
    )
    {
        using Activity? activity = Telemetry.Source.StartActivity("Verify");
        KeyRing ring;
        await using (Db early = await store.ConnectAsync(cancellation))
            ring = await KeyRing.OpenAsync(store, early);

        // The folder's last checkpoint is read before the snapshot is taken and its keys after, so a sealer at work
        // causes no false alarm.
        var history = new HistoryCheck(trust.Kept, ring);
        await using Db db = await store.SnapshotAsync(cancellation);
        await db.ExecuteAsync($"SELECT {Planner.NoCompiling}");
        bool isSigned = await db.ScalarAsync<bool>("SELECT EXISTS (SELECT FROM conformity.ledger_checkpoints)");
        VerifierKey[] keys = trust.Keys is [] ? ring.ReadVerifiers() : trust.Keys;
        if (keys is [] && isSigned)
            throw new StoreFaultException(
                $"{ring.MissingKey().Message} To verify without it, give the verifier key with --key."
            );

        var faults = new FaultList();
        long total = await ShadowTables.CountEventsAsync(db);
        HashSet<Guid> ofTombstones = await Tombstones.FindStreamsAsync(db);
        var rows = new ReadModelCheck(db, faults);
        var invariants = new InvariantCheck(db);
        long followed = 0;
        var tree = new TreeCheck(db, ring.Origin, keys, history, faults);
        long sealedEvents = await tree.RunAsync(FollowAsync);
        foreach ((Guid, long)[] places in (await FindUnsealedAsync(db, faults)).Chunk(StoredLeaf.BatchSize))
        {
            Dictionary<(Guid, long), Leaf> unsealed = await StoredLeaf.LoadEventsAsync(db, places);
            await FollowAsync([.. unsealed.Values.OrderBy(leaf => leaf.Version).Select(ReadModelCheck.Project)]);
        }

        if (followed > total)
            faults.Add(FaultKind.Ledger, FaultMessages.LeafDoubled);
        long pending = await CheckStreamsAsync(db, faults);
        await CheckDocumentsAsync(db, faults);
        invariants.Report(faults);
        await rows.FinishAsync();
        return new()
        {
            Sealed = sealedEvents,
            Pending = pending,
            Checkpoint = tree.LastValid?.Text,
            Key = tree.LastValid?.SignerAmong(keys),
            AreKeysGiven = trust.Keys is not [],
            KeptCheckpoint = trust.Kept?.Text,
            AbandonedCheckpoints = history.Abandoned,
            FaultCount = faults.Count,
            Faults = await FaultNames.AddAsync(db, faults.Listed),
        };

        async Task FollowAsync(List<ReadModelCheck.Projected> events)
        {
            List<ReadModelCheck.Projected> own = events.FindAll(happened => !ofTombstones.Contains(happened.Stream));
            await rows.AddAsync(own);
            await invariants.AddAsync(own);
            progress?.Report(new(Math.Min(followed += events.Count, total), total));
        }
    }

    /// <summary>The events that have no leaf. Each must be waiting for one.</summary>
    private static async Task<List<(Guid, long)>> FindUnsealedAsync(Db db, FaultList faults)
    {
        List<(Guid, long)> places = [];
        foreach (
            var (stream, version, isPending) in await db.ListAsync(
                """
                SELECT stream_id, version, EXISTS (
                    SELECT FROM conformity.mt_events e JOIN conformity.ledger_pending USING (seq_id, stream_id, version) WHERE (e.stream_id, e.version) = (u.stream_id, u.version))
                FROM (SELECT stream_id, version FROM conformity.mt_events e
                    WHERE NOT EXISTS (SELECT FROM conformity.ledger_leaves l WHERE (l.stream_id, l.version) = (e.stream_id, e.version)) OFFSET 0) u
                ORDER BY stream_id, version
                """,
                row => (row.OrDefault<Guid?>(0), row.GetInt64(1), row.GetBoolean(2))
            )
        )
        {
            if (!isPending)
                faults.Add(FaultKind.Inserted, FaultMessages.LeafLacking, stream, version);
            if (stream is not null)
                places.Add((stream.Value, version));
        }

        return places;
    }

    /// <summary>
    /// Every stream counts from 1 without a gap or a double, and every pending row has its event. Returns the number
    /// that are pending.
    /// </summary>
    private static async Task<long> CheckStreamsAsync(Db db, FaultList faults)
    {
        foreach (
            var (stream, version, isDouble) in await db.ListAsync(
                $"""
                SELECT stream_id, version, version = before FROM (
                    SELECT stream_id, version, lag(version, 1, 0::bigint) OVER (PARTITION BY stream_id ORDER BY version) AS before FROM conformity.mt_events) e
                WHERE version = before OR version > before + 1 AND ({Tombstones.AreLeftOut}) IS NOT FALSE
                """,
                row => (row.OrDefault<Guid?>(0), row.GetInt64(1), row.GetBoolean(2))
            )
        )
        {
            if (isDouble)
                faults.Add(FaultKind.Inserted, FaultMessages.PlaceDoubled, stream, version);
            else
                faults.Add(FaultKind.Deleted, FaultMessages.StreamGap, stream, version - 1);
        }

        await faults.FindAsync(
            db,
            FaultKind.Inserted,
            FaultMessages.PendingYetSealed,
            """
            SELECT stream_id, version FROM conformity.ledger_pending JOIN conformity.ledger_leaves USING (stream_id, version)
            """
        );
        await faults.FindAsync(
            db,
            FaultKind.Deleted,
            FaultMessages.RemovedUnsealed,
            """
            SELECT stream_id, version FROM conformity.ledger_pending p WHERE NOT EXISTS (SELECT FROM conformity.mt_events e WHERE e.seq_id = p.seq_id)
            """
        );
        await faults.FindAsync(
            db,
            FaultKind.Deleted,
            FaultMessages.StreamCutShort,
            """
            SELECT id, version FROM conformity.mt_streams s WHERE version > (SELECT coalesce(max(version), 0) FROM conformity.mt_events WHERE stream_id = s.id)
            """
        );
        return await db.ScalarAsync<long>("SELECT count(*) FROM conformity.ledger_pending");
    }

    private static Task CheckDocumentsAsync(Db db, FaultList faults) =>
        faults.FindAsync(
            db,
            FaultKind.Document,
            FaultMessages.ReportFileChanged,
            """
            SELECT e.stream_id, e.version FROM conformity.reports r
            JOIN conformity.mt_events e ON (e.stream_id, e.version) = (r.order_id, r.version)
            CROSS JOIN jsonb_path_query(e.data, '$.documents[*].sha256') AS released (hash)
            LEFT JOIN conformity.documents d ON d.sha256 = hash #>> '{}'
            WHERE d.sha256 IS NULL OR d.sha256 <> encode(sha256(d.content), 'hex')
            """
        );
}
