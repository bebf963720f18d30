using System.Runtime.InteropServices;
using System.Text.Json;
using LimsConformity.Model;
using LimsConformity.Seals;
using LimsConformity.Storage;

namespace LimsConformity.Verifying;

/// <summary>Reads the events of a file, each only if its proof leads to the checkpoint.</summary>
internal sealed class ProofCheck(Checkpoint checkpoint, FaultList faults)
{
    private readonly List<(Guid Stream, long Version)> unreadable = [];

    /// <summary>Whether a proven event was of a type or shape that this release does not know.</summary>
    public bool HasUnreadable => unreadable is not [];

    public static byte[]? Canonical(JsonElement value)
    {
        try
        {
            return CanonicalJson.Encode(value);
        }
        catch (Exception fault) when (fault is FormatException or InvalidOperationException)
        {
            return null;
        }
    }

    /// <summary>The events of one stream that are proven and can be read, at whatever versions they stand.</summary>
    public List<Cited<ConformityEvent>> ProveAll(IEnumerable<ProvenEvent> events, Guid stream) =>
        [.. events.Select(proven => Prove(proven, stream, expectedVersion: null)).OfType<Cited<ConformityEvent>>()];

    /// <summary>Null if this release cannot read it.</summary>
    public static ConformityEvent? EventIn(JsonElement leaf) =>
        EventTypes.TryRead(
            leaf.GetProperty("type").GetString()!,
            JsonMarshal.GetRawUtf8Value(leaf.GetProperty("data"))
        );

    /// <summary>An event that is proven and can be read is also given to <paramref name="onRead"/>, with its leaf.</summary>
    public Cited<ConformityEvent>? Prove(
        ProvenEvent? proven,
        Guid stream,
        long? expectedVersion,
        Action<ConformityEvent, byte[]>? onRead = null
    )
    {
        byte[]?[] proof = [.. proven?.Proof.Select(Base64.Read) ?? []];
        if (
            proven is not { Leaf: >= 0 }
            || proof.Contains(null)
            || Canonical(proven.Event) is not { } leaf
            || !MerkleTree.VerifyInclusion(
                (ulong)proven.Leaf,
                (ulong)checkpoint.Size,
                MerkleTree.LeafHash(leaf),
                proof!,
                checkpoint.Root
            )
        )
        {
            faults.Add(
                FaultKind.Edited,
                "the event or its proof does not lead to the checkpoint",
                stream,
                expectedVersion
            );
            return null;
        }

        // These are the bytes that the sealer wrote, however the file spells them.
        JsonElement stored = JsonElement.Parse(leaf);
        long version = stored.GetProperty("version").GetInt64();
        if (stored.GetProperty("stream").GetGuid() != stream || version != (expectedVersion ?? version))
            faults.Add(FaultKind.Deleted, "another event stands in its place", stream, expectedVersion);
        else if (EventIn(stored) is { } happened)
        {
            onRead?.Invoke(happened, leaf);
            return new(version, happened);
        }
        else
            unreadable.Add((stream, version));
        return null;
    }

    /// <summary>
    /// Proven events that this release cannot read are no fault if a newer engine was at work in the order.
    /// </summary>
    public Verification ExplainUnreadable(IEnumerable<ProvenEvent> events)
    {
        int newer = events.Count(proven =>
            Reproducing.IsOfNewerEngine(JsonMarshal.GetRawUtf8Value(proven.Event.GetProperty("data")))
        );
        if (newer > 0)
            return new() { Engines = new() { NotRecomputed = newer } };

        foreach (var (stream, version) in unreadable)
            faults.Add(FaultKind.Edited, "it cannot be read; a later release may have written it", stream, version);
        return new();
    }
}
