using System.Numerics;
using LimsConformity.Storage;

namespace LimsConformity.Seals;

/// <summary>
/// Reads hashes from the ledger. Each perfect subtree is stored with its last leaf, so a proof reads O(log n) rows in
/// one query.
/// </summary>
internal sealed class StoredTree
{
    private readonly Dictionary<long, byte[]> rows;

    private StoredTree(Dictionary<long, byte[]> rows) => this.rows = rows;

    public static long[] RowsFor(IEnumerable<LeafRange> ranges) =>
        [.. ranges.Distinct().SelectMany(range => range.PerfectParts()).Select(part => (long)part.End - 1).Distinct()];

    public static async Task<StoredTree> LoadAsync(Db db, IEnumerable<LeafRange> ranges) =>
        new(
            (
                await db.ListAsync(
                    "SELECT leaf_index, hashes FROM conformity.ledger_leaves WHERE leaf_index = ANY ($1)",
                    row => (row.GetInt64(0), row.GetFieldValue<byte[]>(1)),
                    RowsFor(ranges)
                )
            ).ToDictionary()
        );

    public static async Task<Frontier> LoadFrontierAsync(Db db, long size)
    {
        var whole = new LeafRange(0, (ulong)size);
        return new(size, (await LoadAsync(db, [whole])).PartsOf(whole));
    }

    public static async Task<List<byte[]>> ProveConsistencyAsync(Db db, long oldSize, long size)
    {
        List<LeafRange> path = MerkleTree.ConsistencyPath((ulong)oldSize, (ulong)size);
        return path.ConvertAll((await LoadAsync(db, path)).HashOf);
    }

    /// <summary>
    /// Whether the stored tree that has the later checkpoint's root begins with the earlier checkpoint's tree.
    /// </summary>
    public static async Task<bool> ExtendsAsync(Db db, Checkpoint earlier, Checkpoint? later) =>
        earlier.Size == 0
        || (
            later?.Size >= earlier.Size
            && MerkleTree.VerifyConsistency(
                (ulong)earlier.Size,
                (ulong)later.Size,
                await ProveConsistencyAsync(db, earlier.Size, later.Size),
                earlier.Root,
                later.Root
            )
        );

    public byte[] HashOf(LeafRange range) => MerkleTree.Join(PartsOf(range));

    private byte[][] PartsOf(LeafRange range) =>
        [
            .. range
                .PerfectParts()
                .Select(part =>
                {
                    int offset = BitOperations.Log2(part.Count) * MerkleTree.HashLength;
                    return
                        rows.TryGetValue((long)part.End - 1, out byte[]? hashes)
                        && hashes.Length >= offset + MerkleTree.HashLength
                        ? hashes[offset..(offset + MerkleTree.HashLength)]
                        : throw new StoreFaultException(
                            $"The ledger's leaf {part.End - 1} is missing or damaged. Run `lims-conformity verify`."
                        );
                }),
        ];
}
