namespace LimsConformity.Web;

internal static class LedgerRoutes
{
    public static void Map(Routes routes)
    {
        routes.Add<LedgerStatus>(
            ApiRoute.Get("/ledger", "getLedger", "Shows the latest checkpoint and what waits to be sealed"),
            async call => await call.Ledger.GetStatusAsync(call.Cancellation)
        );

        routes.Add<string[]>(
            ApiRoute.Get("/ledger/keys", "listVerifierKeys", "Lists the keys that verify this store's checkpoints"),
            async call => (await call.Ledger.GetVerifierKeysAsync(call.Cancellation)).ToArray()
        );

        routes.Add<NoArguments, Checkpoint>(
            ApiRoute.Post(
                "/ledger/checkpoints",
                Right.Check,
                "seal",
                "Seals all events and returns the signed checkpoint"
            ),
            async (call, _) => await call.Ledger.SealAsync(call.Cancellation)
        );

        routes.Add(
            ApiRoute.Get(
                "/ledger/consistency",
                "proveConsistency",
                "Proves that the ledger of size 'to' goes on from that of size 'from' (RFC 6962)",
                "from",
                "to"
            ),
            call =>
                call.Query.Checked((From: call.Query.Count("from"), To: call.Query.Count("to")))
                    .ThenAsync(sizes => ProveAsync(call, sizes.From, sizes.To))
        );

        routes.Add<VerificationRequest, Job>(
            ApiRoute.Post(
                "/verifications",
                Right.Check,
                "verify",
                "Starts a job that checks the store against the ledger"
            ) with
            {
                Status = StatusCodes.Status202Accepted,
            },
            (call, body) =>
                call.StartAsync(
                    new()
                    {
                        By = call.By,
                        Kind = JobKind.Verify,
                        Checkpoint = body.Checkpoint,
                        Keys = body.Keys,
                    }
                )
        );

        routes.Add(ApiRoute.Get("/orders/{id}/evidence", "getEvidence", "Downloads an order's evidence file"), call =>
            Downloads.EvidenceAsync(call, call.Id)
        );

        routes.Add<TableFile, Verification>(
            ApiRoute.Post(
                "/evidence/verifications",
                Right.Check,
                "verifyEvidence",
                "Checks an evidence file against 'key', or against this store's keys",
                "key"
            ),
            async (call, file) =>
                await Ledger.VerifyEvidenceAsync(
                    new MemoryStream(file.Bytes),
                    await TrustedKeysAsync(call),
                    call.Cancellation
                )
        );
    }

    private static async Task<Outcome<ConsistencyProof>> ProveAsync(Call call, long? from, long? to)
    {
        await using Db db = await call.Store.SnapshotAsync(call.Cancellation);
        long size = (await Checkpoint.LoadLatestAsync(db))?.Size ?? 0;
        long end = to ?? size;
        return from is { } start and > 0 && start <= end && end <= size
            ? new ConsistencyProof(start, end, await StoredTree.ProveConsistencyAsync(db, start, end))
            : Refusal.Invalid("from", RequestMessages.ProofOutOfRange(size));
    }

    /// <summary>A verifier key has plus signs and no spaces, and a query turns the one into the other.</summary>
    private static async Task<IReadOnlyList<string>> TrustedKeysAsync(Call call) =>
        call.Query.All("key") is [_, ..] keys
            ? [.. keys.Select(key => key.Replace(' ', '+'))]
            : await call.Ledger.GetVerifierKeysAsync(call.Cancellation);

    private sealed record VerificationRequest(string? Checkpoint = null, IReadOnlyList<string>? Keys = null);

    private sealed record ConsistencyProof(long From, long To, IReadOnlyList<byte[]> Proof);
}
