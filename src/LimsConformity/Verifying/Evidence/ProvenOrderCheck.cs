using LimsConformity.Model;

namespace LimsConformity.Verifying;

/// <summary>
/// Works an order out again from events that are proven: its invariants, each statement, and each released conclusion.
/// </summary>
internal sealed class ProvenOrderCheck(
    Guid orderId,
    IReadOnlyList<Cited<ConformityEvent>> events,
    Catalogue catalogue,
    FaultList faults
)
{
    public long Statements { get; private set; }

    public long Conclusions { get; private set; }

    public EngineCounts Engines { get; private set; } = new();

    public void Run()
    {
        CheckStatements();

        var invariants = new Invariants((version, detail) => faults.Add(FaultKind.Invariant, detail, orderId, version));
        foreach (var (version, happened) in events)
            invariants.Follow(version, happened.At, happened);
        invariants.Finish();

        if (OrderHistory.Of(orderId, events) is { } history)
            CheckConclusions(history);
    }

    private void CheckStatements()
    {
        ILookup<string?, Cited<ConformityEvent>> byKey = events.ToLookup(cited => (cited.Event as IResultHistory)?.Key);
        Cited<ConformityEvent>[] details = [.. events.Where(cited => cited.Event is OrderDetailsRecorded)];
        foreach (var (version, happened) in events)
        {
            if (happened is not IStatementEvent { Statement: var statement } made)
                continue;

            Citations cited = Citations.Of(statement, At) with { Past = [.. byKey[statement.Key], .. details] };
            Reproduced reproduced = Reproducing.Check(orderId, new(made, version), cited, catalogue);
            Engines = Engines.With(reproduced);
            Statements += reproduced.IsOfNewerEngine ? 0 : 1;
            if (reproduced.Difference is { } difference)
                faults.Add(FaultKind.Statement, difference.Describe(), orderId, version);
        }

        ConformityEvent? At(long version) =>
            version >= 1 && version <= events.Count ? events[(int)version - 1].Event : null;
    }

    private void CheckConclusions(OrderHistory history)
    {
        foreach (Release release in history.Releases)
        {
            if (release.Concluded is not { } recorded)
                continue;
            if (Engine.IsYetToCome(recorded.Engine))
            {
                Engines = Engines.With(new(IsOfNewerEngine: true));
                continue;
            }

            IReadOnlyList<SampleConclusion> due = history.Until(release.Version).Conclusions;
            Conclusions += recorded.Conclusions.Count;
            if (!due.SequenceEqual(recorded.Conclusions))
            {
                string sample = recorded
                    .Conclusions.Except(due)
                    .Concat(due.Except(recorded.Conclusions))
                    .FirstOrDefault()
                    ?.Sample
                    ?? "";
                faults.Add(
                    FaultKind.Conclusion,
                    $"what report {release.Number} concluded on the sample {UserText.Quote(sample)} does not follow from the order's events",
                    orderId,
                    release.Version
                );
            }
        }
    }
}
