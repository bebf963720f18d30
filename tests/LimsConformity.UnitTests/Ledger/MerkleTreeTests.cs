using System.Security.Cryptography;
using System.Text.Json;
using CsCheck;

namespace LimsConformity.UnitTests;

public sealed class MerkleTreeTests
{
    [Theory]
    [InlineData("inclusion")]
    [InlineData("consistency")]
    public void Published_proofs_are_accepted_or_rejected_as_marked(string kind)
    {
        string[] files = Directory.GetFiles(
            Path.Combine(Repository.Outside("rfc6962"), kind),
            "*.json",
            SearchOption.AllDirectories
        );

        Assert.Equal(98, files.Length);
        Assert.All(files, file =>
        {
            Vector vector = JsonSerializer.Deserialize<Vector>(File.ReadAllBytes(file), JsonSerializerOptions.Web)!;
            Assert.Equal(
                !vector.WantErr,
                kind == "inclusion"
                    ? MerkleTree.VerifyInclusion(
                        vector.LeafIdx,
                        vector.TreeSize,
                        vector.LeafHash ?? [],
                        vector.Proof ?? [],
                        vector.Root ?? []
                    )
                    : MerkleTree.VerifyConsistency(
                        vector.Size1,
                        vector.Size2,
                        vector.Proof ?? [],
                        vector.Root1 ?? [],
                        vector.Root2 ?? []
                    )
            );
        });
    }

    [Fact]
    public void A_growing_tree_has_the_published_roots()
    {
        var known = JsonSerializer.Deserialize<Dictionary<string, string[]>>(
            File.ReadAllBytes(Path.Combine(Repository.Outside("rfc6962"), "roots.json"))
        )!;
        var tree = new Frontier(0, []);
        List<byte[]> roots = [tree.Root];

        foreach (string leaf in known["leavesHex"])
        {
            tree.Append(MerkleTree.LeafHash(Convert.FromHexString(leaf)));
            roots.Add(tree.Root);
        }

        Assert.Equal(known["rootHexBySize"], roots.Select(Convert.ToHexStringLower));
    }

    [Fact]
    public void Roots_and_proofs_are_those_of_the_recursive_definition() =>
        Gen.Select(Gen.Byte.Array[4].Array[1, 70], Gen.Int[0, 9999])
            .ForAll(200, input =>
            {
                byte[][] leaves = input.Item1;
                int index = input.Item2 % leaves.Length;
                var (at, size, root, oldRoot) = (
                    (ulong)index,
                    (ulong)leaves.Length,
                    Root(leaves),
                    Root(leaves[..(index + 1)])
                );
                var (inclusion, consistency) = (AuditPath(index, leaves), Subproof(index + 1, leaves, isOldRoot: true));
                var resumed = new Frontier(index, Hashes(new LeafRange(0, at).PerfectParts()));
                foreach (byte[] leaf in leaves[index..])
                    resumed.Append(MerkleTree.LeafHash(leaf));

                Assert.Equal(root, resumed.Root);
                Assert.Equal(inclusion, Hashes(MerkleTree.InclusionPath(at, size)));
                Assert.Equal(consistency, Hashes(MerkleTree.ConsistencyPath(at + 1, size)));
                Assert.True(MerkleTree.VerifyInclusion(at, size, Root([leaves[index]]), inclusion, root));
                Assert.True(MerkleTree.VerifyConsistency(at + 1, size, consistency, oldRoot, root));
                Assert.False(
                    MerkleTree.VerifyInclusion(
                        at,
                        size,
                        Root([
                            [],
                        ]),
                        inclusion,
                        root
                    )
                );
                Assert.False(
                    MerkleTree.VerifyConsistency(
                        at + 1,
                        size,
                        consistency,
                        Root([
                            [],
                        ]),
                        root
                    )
                );

                byte[][] Hashes(IEnumerable<LeafRange> ranges) =>
                    [.. ranges.Select(range => Root(leaves[(int)range.Start..(int)range.End]))];
            });

    // MTH, PATH and SUBPROOF of RFC 6962, section 2.1.
    private static byte[] Root(byte[][] leaves) =>
        SHA256.HashData(
            leaves is [var only]
                ? [0, .. only]
                : [1, .. Root(leaves[..Split(leaves)]), .. Root(leaves[Split(leaves)..])]
        );

    private static byte[][] AuditPath(int m, byte[][] leaves) =>
        leaves.Length == 1 ? []
        : Split(leaves) is var k && m < k ? [.. AuditPath(m, leaves[..k]), Root(leaves[k..])]
        : [.. AuditPath(m - k, leaves[k..]), Root(leaves[..k])];

    private static byte[][] Subproof(int m, byte[][] leaves, bool isOldRoot) =>
        m == leaves.Length
            ? isOldRoot
                ? []
                : [Root(leaves)]
            : Split(leaves) is var k && m <= k
                ? [.. Subproof(m, leaves[..k], isOldRoot), Root(leaves[k..])]
                : [.. Subproof(m - k, leaves[k..], isOldRoot: false), Root(leaves[..k])];

    private static int Split(byte[][] leaves) =>
        Enumerable.Range(0, 8).Select(power => 1 << power).Last(k => k < leaves.Length);

    private sealed record Vector(
        ulong LeafIdx,
        ulong TreeSize,
        ulong Size1,
        ulong Size2,
        byte[]? LeafHash,
        byte[]? Root,
        byte[]? Root1,
        byte[]? Root2,
        byte[][]? Proof,
        bool WantErr
    );
}
