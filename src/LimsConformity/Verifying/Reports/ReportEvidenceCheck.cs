using System.Text.Json;
using LimsConformity.Messages;
using LimsConformity.Model;
using LimsConformity.Seals;

namespace LimsConformity.Verifying;

/// <summary>Checks the evidence that a report carries: the checkpoint, each proof, and then the arithmetic.</summary>
internal static class ReportEvidenceCheck
{
    private static readonly JsonSerializerOptions Reading = new(ConformityJson.Input) { MaxDepth = 64 };

    public static ReportVerification Run(byte[] json, VerifierKey key)
    {
        if (Read(json) is not { } evidence)
            return ReportVerification.Failed(ReportCheckMessages.AttachmentUnreadable);

        var faults = new FaultList();
        ReportVerification found = WorkOut(evidence, key, faults);
        return faults.Count > 0
            ? ReportVerification.Failed(ReportCheckMessages.AttachmentFaulty, faults.Listed)
            : found;
    }

    private static ReportVerification WorkOut(ReportEvidence evidence, VerifierKey key, FaultList faults)
    {
        if (
            Checkpoint.Parse(evidence.Checkpoint) is not { } checkpoint
            || checkpoint.Origin != key.Name
            || !checkpoint.Note.IsSignedBy([key])
        )
        {
            faults.Add(FaultKind.Ledger, "the checkpoint is not signed by this key");
            return new();
        }

        Guid orderId = OpenOrder.IdOf(evidence.Report.OrderNumber);
        var proofs = new ProofCheck(checkpoint, faults);
        List<Cited<ConformityEvent>> events = proofs.ProveAll(evidence.Events, orderId);
        List<Cited<ConformityEvent>> publications = proofs.ProveAll(evidence.Publications, NamedIds.Catalogue);
        if (faults.Count > 0)
            return new();
        if (proofs.HasUnreadable)
            return new() { Report = evidence.Report, Engines = proofs.ExplainUnreadable(evidence.Events).Engines };

        bool isInOrder = events.Zip(events.Skip(1)).All(pair => pair.First.Version < pair.Second.Version);
        if (!isInOrder || OrderHistory.Of(orderId, events) is not { } excerpt)
        {
            faults.Add(FaultKind.Edited, "the events do not begin by opening the order, or are out of order");
            return new();
        }

        var check = new ExcerptCheck(excerpt, faults);
        check.CheckStatements(evidence.Statements, evidence.Withdrawn, Catalogue.Empty.With(publications));
        check.CheckConclusions(evidence.Conclusions, evidence.Engine);
        return new()
        {
            Report = evidence.Report,
            Events = events.Count + publications.Count,
            Statements = [.. check.Statements.Select(stored => stored.ToView())],
            Conclusions = evidence.Conclusions,
            Engines = check.Engines,
        };
    }

    private static ReportEvidence? Read(byte[] json)
    {
        try
        {
            return
                JsonSerializer.Deserialize<ReportEvidence>(json, Reading)
                    is { Format: ReportEvidence.CurrentFormat } evidence
                && !evidence.Conclusions.Any(HasHole)
                ? evidence
                : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    /// <summary>The serializer lets a list hold null whatever its type says.</summary>
    private static bool HasHole(SampleConclusion? conclusion) =>
        conclusion is null || conclusion.Open.Contains(null) || conclusion.Excluded.Contains(null);
}
