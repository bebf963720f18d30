using System.Numerics;

namespace LimsConformity.Seals;

/// <summary>
/// The right edge of a tree: the roots of its perfect parts. That is all it takes to add leaves and to know the root.
/// </summary>
internal sealed class Frontier(long size, IEnumerable<byte[]> parts)
{
    private readonly List<byte[]> parts = [.. parts];

    public long Size { get; private set; } = size;

    public byte[] Root => MerkleTree.Join(parts);

    /// <summary>Returns the leaf's hash, followed by the root of each perfect subtree that it completes.</summary>
    public byte[] Append(byte[] leafHash)
    {
        int completed = BitOperations.TrailingZeroCount(++Size);
        byte[] hashes = new byte[(completed + 1) * MerkleTree.HashLength];
        byte[] hash = leafHash;
        hash.CopyTo(hashes, 0);
        for (int level = 1; level <= completed; level++)
        {
            hash = MerkleTree.NodeHash(parts[^1], hash);
            parts.RemoveAt(parts.Count - 1);
            hash.CopyTo(hashes, level * MerkleTree.HashLength);
        }

        parts.Add(hash);
        return hashes;
    }
}
