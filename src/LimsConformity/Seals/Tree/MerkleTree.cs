using System.Numerics;
using System.Security.Cryptography;

namespace LimsConformity.Seals;

/// <summary>The leaves from <paramref name="Start"/> up to, but not including, <paramref name="End"/>.</summary>
internal readonly record struct LeafRange(ulong Start, ulong End)
{
    public ulong Count => End - Start;

    /// <summary>RFC 6962 splits at the largest power of two that is smaller than the count.</summary>
    public (LeafRange Left, LeafRange Right) Split()
    {
        ulong middle = Start + (1UL << BitOperations.Log2(Count - 1));
        return (new(Start, middle), new(middle, End));
    }

    /// <summary>The perfect subtrees that make up the range, from left to right.</summary>
    public IEnumerable<LeafRange> PerfectParts()
    {
        for (ulong start = Start, count; start < End; start += count)
        {
            count = 1UL << BitOperations.Log2(End - start);
            yield return new(start, start + count);
        }
    }
}

/// <summary>
/// The hashes and proofs of RFC 6962, section 2.1. A proof is the hashes of a list of ranges, so making and checking
/// one share that list.
/// </summary>
internal static class MerkleTree
{
    public const int HashLength = SHA256.HashSizeInBytes;

    // Setting up a hash costs as much as hashing an event, so each thread keeps one.
    [ThreadStatic]
    private static IncrementalHash? sha256;

    public static byte[] LeafHash(ReadOnlySpan<byte> leaf) => Hash(0, leaf, []);

    public static byte[] NodeHash(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right) => Hash(1, left, right);

    /// <summary>The hash of a range, from those of its <see cref="LeafRange.PerfectParts"/>.</summary>
    public static byte[] Join(IReadOnlyList<byte[]> parts) =>
        parts.Count == 0 ? SHA256.HashData([]) : parts.Reverse().Aggregate((right, left) => NodeHash(left, right));

    public static List<LeafRange> InclusionPath(ulong index, ulong size) =>
        Descend(size, index, until: range => range.Count == 1).Siblings;

    public static List<LeafRange> ConsistencyPath(ulong oldSize, ulong size)
    {
        var (reached, siblings) = Descend(size, oldSize - 1, until: range => range.End == oldSize);
        return reached.Start == 0 ? siblings : [reached, .. siblings];
    }

    public static bool VerifyInclusion(
        ulong index,
        ulong size,
        byte[] leafHash,
        IReadOnlyList<byte[]> proof,
        byte[] root
    ) =>
        index < size
        && leafHash.Length == HashLength
        && InclusionPath(index, size) is var path
        && Fits(proof, path)
        && path.Zip(proof)
            .Aggregate(leafHash, (hash, step) =>
                step.First.Start > index ? NodeHash(hash, step.Second) : NodeHash(step.Second, hash)
            )
            .SequenceEqual(root);

    /// <summary>The RFC defines no proof from an empty tree.</summary>
    public static bool VerifyConsistency(
        ulong oldSize,
        ulong size,
        IReadOnlyList<byte[]> proof,
        byte[] oldRoot,
        byte[] root
    )
    {
        if (oldSize == 0 || oldSize > size || ConsistencyPath(oldSize, size) is var path && !Fits(proof, path))
            return false;

        bool startsInProof = path is [var first, ..] && first.End == oldSize;
        byte[] older = startsInProof ? proof[0] : oldRoot;
        byte[] newer = older;
        foreach (var (range, hash) in path.Zip(proof).Skip(startsInProof ? 1 : 0))
            (older, newer) =
                range.Start >= oldSize
                    ? (older, NodeHash(newer, hash))
                    : (NodeHash(hash, older), NodeHash(hash, newer));
        return older.SequenceEqual(oldRoot) && newer.SequenceEqual(root);
    }

    private static byte[] Hash(byte prefix, ReadOnlySpan<byte> first, ReadOnlySpan<byte> second)
    {
        IncrementalHash hash = sha256 ??= IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData([prefix]);
        hash.AppendData(first);
        hash.AppendData(second);
        return hash.GetHashAndReset();
    }

    private static bool Fits(IReadOnlyList<byte[]> proof, List<LeafRange> path) =>
        proof.Count == path.Count && proof.All(hash => hash.Length == HashLength);

    /// <summary>Walks from the root toward a leaf, and returns the siblings that it passed, deepest first.</summary>
    private static (LeafRange Reached, List<LeafRange> Siblings) Descend(
        ulong size,
        ulong leaf,
        Func<LeafRange, bool> until
    )
    {
        List<LeafRange> siblings = [];
        var range = new LeafRange(0, size);
        while (!until(range))
        {
            var (left, right) = range.Split();
            siblings.Insert(0, leaf < left.End ? right : left);
            range = leaf < left.End ? left : right;
        }

        return (range, siblings);
    }
}
