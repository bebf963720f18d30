using LimsConformity.Model;

namespace LimsConformity.Verifying;

/// <summary>
/// Works an order out again from events that are proven: its invariants, each statement, and each released conclusion.
/// </summary>
internal sealed class ProvenOrderCheck(ProvenOrder order, Catalogue catalogue, FaultList faults)
{
    public const int SamplesAtOnce = 100;

    public long Statements { get; private set; }

    public long Conclusions { get; private set; }

    public EngineCounts Engines { get; private set; } = new();

    public void Run()
    {
        CheckStatements();

        var invariants = new Invariants(
            (version, detail) => faults.Add(FaultKind.Invariant, detail, order.Id, version)
        );
        foreach (var (version, happened) in order.Events)
            invariants.Follow(version, happened.At, happened);
        invariants.Finish();

        CheckConclusions();
    }

    private void CheckStatements()
    {
        foreach (var (version, happened) in order.Events)
        {
            if (happened is not IStatementEvent { Statement: var statement } made)
                continue;

            Citations cited = Citations.Of(statement, order.At) with { Past = order.PastOf(statement.Key) };
            Reproduced reproduced = Reproducing.Check(order.Id, new(made, version), cited, catalogue);
            Engines = Engines.With(reproduced);
            Statements += reproduced.IsOfNewerEngine ? 0 : 1;
            if (reproduced.Difference is { } difference)
                faults.Add(FaultKind.Statement, difference.Describe(), order.Id, version);
        }
    }

    private void CheckConclusions()
    {
        foreach (Release release in order.Releases)
        {
            if (release.Concluded is not { } recorded)
                continue;
            if (Engine.IsYetToCome(recorded.Engine))
            {
                Engines = Engines.With(new(IsOfNewerEngine: true));
                continue;
            }

            Conclusions += recorded.Conclusions.Count;
            if (FindWrongSample(recorded.Conclusions, release.Version) is { } sample)
                faults.Add(
                    FaultKind.Conclusion,
                    $"what report {release.Number} concluded on the sample {UserText.Quote(sample)} does not follow from the order's events",
                    order.Id,
                    release.Version
                );
        }
    }

    /// <summary>
    /// Names a sample whose conclusion is wrong, out of place or left out. The samples are worked out a few at a time,
    /// and each batch ends with the first of the next, so their order is checked throughout.
    /// </summary>
    private string? FindWrongSample(IReadOnlyList<SampleConclusion> recorded, long version)
    {
        for (int first = 0; first < recorded.Count; first += SamplesAtOnce)
        {
            SampleConclusion[] batch = [.. recorded.Skip(first).Take(SamplesAtOnce + 1)];
            SampleConclusion[] due = ConclusionsOf(batch.Select(KeyOf));
            if (due.SequenceEqual(batch))
                continue;

            IEnumerable<SampleConclusion> misplaced = batch.Skip(batch.AsSpan().CommonPrefixLength(due));
            return NameOf(batch.Except(due).Concat(misplaced).FirstOrDefault());
        }

        IEnumerable<string> leftOut = order.SampleKeys.Except(recorded.Select(KeyOf));
        return leftOut.Chunk(SamplesAtOnce).SelectMany(ConclusionsOf).FirstOrDefault()?.Sample;

        SampleConclusion[] ConclusionsOf(IEnumerable<string> keys) =>
            [.. order.SamplesAt(version, keys.ToHashSet()).Select(sample => sample.Conclusion)];

        static string NameOf(SampleConclusion? conclusion) => conclusion?.Sample ?? "";

        static string KeyOf(SampleConclusion? conclusion) => SampleNames.KeyOf(NameOf(conclusion));
    }
}
