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
internal sealed class EvidenceCheck(EvidenceFile file, Spool spool, Checkpoint checkpoint, FaultList faults)
{
    private static readonly JsonSerializerOptions Strict = new(ConformityJson.Input)
    {
        NumberHandling = JsonNumberHandling.Strict,
        MaxDepth = 64,
    };

    private readonly ProofCheck proofs = new(checkpoint, faults);
    private readonly Guid orderId = OpenOrder.IdOf(file.Order.Number);

    /// <summary>If the file holds no fault, <paramref name="onProven"/> is given its order, all in memory.</summary>
    public static async Task<Outcome<Verification>> RunAsync(
        Stream evidence,
        VerifierKey[] keys,
        CancellationToken cancellation,
        Action<OrderHistory>? onProven = null
    )
    {
        using var spool = new Spool();
        EvidenceFile? file;
        try
        {
            file = await SpooledEvent.DeserializeAsync<EvidenceFile>(evidence, Strict, spool, cancellation);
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
        Verification workedOut = new EvidenceCheck(file, spool, checkpoint, faults).Run(keys, onProven);
        return workedOut with
        {
            Sealed = file.Events.Count,
            Checkpoint = faults.Count == 0 ? checkpoint.Text : null,
            Key = faults.Count == 0 ? checkpoint.SignerAmong(keys) : null,
            AreKeysGiven = true,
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
    private Verification Run(VerifierKey[] keys, Action<OrderHistory>? onProven)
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

        using var order = new ProvenOrder(orderId);
        var used = new References();
        IEnumerable<ProvenEvent?> events = file.Events.Select(spooled => spooled?.ReadFrom(spool));
        foreach (var (index, proven) in events.Index())
            used.Note(proofs.Prove(proven, orderId, index + 1, order.Add)?.Event);
        List<Cited<ConformityEvent>> publications = proofs.ProveAll(file.Publications, NamedIds.Catalogue);
        if (faults.Count > 0)
            return new();
        if (proofs.HasUnreadable)
            return proofs.ExplainUnreadable(events.OfType<ProvenEvent>());
        if (
            order.At(1) is not OrderOpened opened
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
        CheckReferences(used, catalogue);
        var check = new ProvenOrderCheck(order, catalogue, faults);
        check.Run();
        if (faults.Count == 0)
            onProven?.Invoke(order.Whole()!);
        return new()
        {
            Statements = check.Statements,
            Conclusions = check.Conclusions,
            Engines = check.Engines,
        };
    }

    private void CheckReferences(References used, Catalogue catalogue)
    {
        string[] given =
        [
            .. file.Policies.Select(policy =>
                Convert.ToHexStringLower(SHA256.HashData(ProofCheck.Canonical(policy) ?? []))
            ),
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
}
