using System.Text.Json.Nodes;
using static LimsConformity.IntegrationTests.LedgerSteps;

namespace LimsConformity.IntegrationTests;

public sealed class LedgerFormatTests
{
    [Fact]
    public async Task Leaves_root_signature_and_proofs_follow_from_the_documented_format()
    {
        await using var lab = await SealedLabAsync();
        await lab.OrderAsync(null, "LB/2/2026", "Wodociągi \"Żółć\" <&> \\ 💧");

        string checkpoint = (await lab.ToolAsync("checkpoint")).Exits(0).Output;
        byte[][] leaves = await Outsider.LeafHashesAsync(lab);

        Guid identity = (await lab.QueryAsync<Guid>("SELECT id FROM conformity.ledger_identity"))[0];
        Assert.StartsWith(
            $"lims-conformity/{identity}\n7\n{Convert.ToBase64String(Outsider.Root(leaves))}\n\n— ",
            checkpoint
        );
        Assert.True(Outsider.IsSigned(checkpoint, (await lab.ToolAsync("checkpoint", "--public-key")).Output.Trim()));
        Assert.Equal(
            Enumerable.Range(0, 6).Select(index => Outsider.Path(index, leaves).Select(Convert.ToBase64String)),
            JsonNode.Parse(await lab.EvidenceAsync(OrderId))!["events"]!
                .AsArray()
                .Select(proven => proven!["proof"]!.AsArray().Select(hash => (string)hash!))
        );
    }

    [Fact]
    public async Task A_proof_reads_a_logarithmic_number_of_rows()
    {
        const int Size = 12_345;
        await using var lab = await Lab.OpenAsync();
        await Sql.RunAsync(
            lab.Owner,
            $"""
            INSERT INTO conformity.mt_streams (id, version) VALUES ('{OrderId}', {Size});
            INSERT INTO conformity.mt_events (seq_id, id, stream_id, version, data, type, timestamp, user_name)
            SELECT n, gen_random_uuid(), '{OrderId}', n, to_jsonb(n), 'filler', now(), 'analyst' FROM generate_series(1, {Size}) n
            """
        );
        Assert.Equal(Size, (await lab.SealAsync()).Size);
        byte[][] leaves = await Outsider.LeafHashesAsync(lab);

        await using Db db = await lab.Store.SnapshotAsync(Cancellation);
        foreach (int index in (int[])[0, 4999, 5000, 8191, Size - 1])
        {
            long before = await db.RowsReadAsync("ledger_leaves");
            List<LeafRange> path = MerkleTree.InclusionPath((ulong)index, Size);
            StoredTree tree = await StoredTree.LoadAsync(db, path);

            Assert.InRange(await db.RowsReadAsync("ledger_leaves") - before, 1, 2 * Math.Log2(Size));
            Assert.Equal(Outsider.Path(index, leaves), path.Select(tree.HashOf));
        }
    }
}
