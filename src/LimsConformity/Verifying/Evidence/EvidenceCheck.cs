using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Serialization;
using LimsConformity.Messages;
using LimsConformity.Model;
using LimsConformity.Seals;
using LimsConformity.Storage;

namespace LimsConformity.Verifying;

/// <summary>
/// Checks an evidence file with no database. Every value in it is bound by a signature, a proof or a hash.
/// </summary>
internal sealed class EvidenceCheck(EvidenceFile file, Checkpoint checkpoint, FaultList faults)
{
    private static readonly JsonSerializerOptions Strict = new(ConformityJson.Input)
    {
        NumberHandling = JsonNumberHandling.Strict,
        MaxDepth = 64,
    };

    private readonly List<(Guid Stream, long Version)> unreadable = [];
    private readonly Guid orderId = OpenOrder.IdOf(file.Order.Number);

    public static async Task<Outcome<Verification>> RunAsync(
        Stream evidence,
        VerifierKey[] keys,
        CancellationToken cancellation
    )
    {
        EvidenceFile? file;
        try
        {
            file = await JsonSerializer.DeserializeAsync<EvidenceFile>(evidence, Strict, cancellation);
        }
        catch (JsonException fault)
        {
            Problem problem = JsonFaults.Explain(fault);
            return fault.InnerException is JsonException
                ? Refusal.Invalid("evidence", LedgerMessages.MalformedEvidence(problem.Message))
                : Failed($"the file is not in the format {EvidenceFile.CurrentFormat}: {problem}");
        }

        if (file?.Format != EvidenceFile.CurrentFormat)
            return Failed($"the format {UserText.Quote(file?.Format ?? "")} is not one that this release knows");
        if (
            Checkpoint.Parse(file.Checkpoint) is not { } checkpoint
            || !checkpoint.Note.IsSignedBy(keys.Where(key => key.Name == checkpoint.Origin))
        )
            return Failed("the checkpoint is not signed by this key");

        var faults = new FaultList();
        Verification workedOut = new EvidenceCheck(file, checkpoint, faults).Run(keys);
        return workedOut with
        {
            Sealed = file.Events.Count,
            OrderNumber = file.Order.Number,
            FaultCount = faults.Count,
            Faults =
            [
                .. faults.Listed.Select(fault =>
                    fault with
                    {
                        OrderNumber =
                            fault.Stream is null || fault.Stream == NamedIds.Catalogue ? null : file.Order.Number,
                    }
                ),
            ],
        };

        static Verification Failed(string detail) =>
            new() { FaultCount = 1, Faults = [new() { Kind = FaultKind.Ledger, Detail = detail }] };
    }

    /// <summary>
    /// Returns the counts of what was worked out again. Nothing is decided from events that are not proven.
    /// </summary>
    private Verification Run(VerifierKey[] keys)
    {
        // Nothing binds the manifest's own signature lines, so a second one could say anything.
        if (
            SignedNote.Parse(file.Manifest) is not { } manifest
            || !manifest.IsSignedBy(keys)
            || file.Manifest.AsSpan(manifest.Body.Length + 1).Count('\n') != 1
        )
            faults.Add(FaultKind.Ledger, "the manifest is not signed by this key, and by it alone");
        else if (manifest.Body != EvidenceFile.ManifestBody(orderId, file.Events.Count, checkpoint))
            faults.Add(
                FaultKind.Deleted,
                "the order, the number of its events or the checkpoint is not the one that the manifest was signed for"
            );

        List<Cited<ConformityEvent>> events =
        [
            .. file
                .Events.Select((proven, index) => Prove(proven, orderId, index + 1))
                .OfType<Cited<ConformityEvent>>(),
        ];
        List<Cited<ConformityEvent>> publications =
        [
            .. file
                .Publications.Select(proven => Prove(proven, NamedIds.Catalogue, null))
                .OfType<Cited<ConformityEvent>>(),
        ];
        if (faults.Count > 0)
            return new();
        if (unreadable is not [])
            return ExplainUnreadable();
        if (
            events is not [{ Event: OrderOpened opened }, ..]
            || file.Order
                != new EvidenceOrder
                {
                    Id = orderId.ToString(),
                    Number = opened.Number,
                    Client = opened.Client,
                }
        )
            faults.Add(FaultKind.Edited, "the file's heading does not name the order of its events");

        Catalogue catalogue = Catalogue.Empty.With(publications);
        CheckReferences(events, catalogue);
        var order = new ProvenOrderCheck(orderId, events, catalogue, faults);
        order.Run();
        return new()
        {
            Statements = order.Statements,
            Conclusions = order.Conclusions,
            Engines = order.Engines,
        };
    }

    /// <summary>
    /// Proven events that this release cannot read are no fault if a newer engine was at work in the order.
    /// </summary>
    private Verification ExplainUnreadable()
    {
        int newer = file.Events.Count(proven =>
            Reproducing.IsOfNewerEngine(JsonMarshal.GetRawUtf8Value(proven.Event.GetProperty("data")))
        );
        if (newer > 0)
            return new() { Engines = new() { NotRecomputed = newer } };

        foreach (var (stream, version) in unreadable)
            faults.Add(FaultKind.Edited, "it cannot be read; a later release may have written it", stream, version);
        return new();
    }

    private Cited<ConformityEvent>? Prove(ProvenEvent? proven, Guid stream, long? expectedVersion)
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
        else if (
            EventTypes.TryRead(
                stored.GetProperty("type").GetString()!,
                JsonMarshal.GetRawUtf8Value(stored.GetProperty("data"))
            ) is
            { } happened
        )
            return new(version, happened);
        else
            unreadable.Add((stream, version));
        return null;
    }

    private void CheckReferences(List<Cited<ConformityEvent>> events, Catalogue catalogue)
    {
        var used = new References();
        events.ForEach(cited => used.Note(cited.Event));
        string[] given =
        [
            .. file.Policies.Select(policy => Convert.ToHexStringLower(SHA256.HashData(Canonical(policy) ?? []))),
            .. catalogue.Policies.Select(cited => cited.Event.Hash),
        ];
        if (given.Length != used.PolicyHashes.Count || !used.PolicyHashes.SetEquals(given))
            faults.Add(FaultKind.Edited, "the policies in the file are not those whose hashes were agreed");

        HashSet<(string, int)> held =
        [
            .. catalogue.Specifications.Select(cited => (cited.Event.Name, cited.Event.Version)),
        ];
        bool holdsOnlyWhatIsNeeded =
            held.Count == catalogue.Specifications.Count
            && catalogue.Specifications.All(cited => used.Needs(cited.Event));
        if (!holdsOnlyWhatIsNeeded || !held.IsSupersetOf(used.Specifications))
            faults.Add(FaultKind.Edited, "the specifications in the file are not those that its statements used");
    }

    private static byte[]? Canonical(JsonElement value)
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
}
