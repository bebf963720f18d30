using System.Text.Json;
using LimsConformity.Seals;
using LimsConformity.Storage;

namespace LimsConformity.Verifying;

/// <summary>Reads stored events together with the proofs that a checkpoint covers them.</summary>
internal static class EventProofs
{
    public const int PerBatch = 500;

    /// <exception cref="StoreFaultException">An event is missing, is not sealed, or differs from its leaf.</exception>
    public static async Task<List<(Leaf Leaf, ProvenEvent Proven)>> LoadAsync(
        Db db,
        Checkpoint checkpoint,
        Guid stream,
        long[] versions
    )
    {
        var rows = await db.ListAsync(
            $"""
            SELECT {Leaf.Columns}, l.leaf_index FROM {EventScan.AtVersions}
            JOIN LATERAL (SELECT leaf_index FROM conformity.ledger_leaves WHERE stream_id = e.stream_id AND version = e.version LIMIT 1) l ON true
            ORDER BY e.version
            """,
            row => (Leaf: Leaf.Read(row), Index: row.GetInt64(Leaf.ColumnCount)),
            stream,
            versions
        );
        if (rows.Count != versions.Length)
            throw Unproven();

        List<List<LeafRange>> paths = rows.ConvertAll(row =>
            MerkleTree.InclusionPath((ulong)row.Index, (ulong)checkpoint.Size)
        );
        StoredTree tree = await StoredTree.LoadAsync(db, paths.SelectMany(path => path));
        return
        [
            .. rows.Zip(paths, (row, path) =>
                (row.Leaf, Prove(row.Leaf, row.Index, path.ConvertAll(tree.HashOf), checkpoint))
            ),
        ];
    }

    private static ProvenEvent Prove(Leaf leaf, long index, List<byte[]> proof, Checkpoint checkpoint)
    {
        if (
            leaf.TryHash() is not { } hash
            || !MerkleTree.VerifyInclusion((ulong)index, (ulong)checkpoint.Size, hash, proof, checkpoint.Root)
        )
            throw Unproven();

        return new()
        {
            Event = JsonElement.Parse(leaf.Encode()),
            Leaf = index,
            Proof = proof.ConvertAll(Convert.ToBase64String),
        };
    }

    private static StoreFaultException Unproven() =>
        new(
            "An event of this order is missing or differs from the ledger, so there is no evidence to give. Run `lims-conformity verify`."
        );
}
