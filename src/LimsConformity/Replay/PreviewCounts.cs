using LimsConformity.Messages;
using LimsConformity.Model;

namespace LimsConformity.Replay;

/// <summary>
/// What a preview counts: old against new verdicts, the clients to tell, what did not apply, and the samples that flip.
/// </summary>
internal sealed class PreviewCounts
{
    private const int MaxCauses = 50;
    private const int MaxListedSamples = 1000;

    private readonly Dictionary<(string From, string To), long> transitions = [];
    private readonly Dictionary<string, long> clients = [];
    private readonly Dictionary<string, long> notApplicable = [];
    private readonly List<Problem> causes = [];
    private readonly List<ConclusionFlip> flips = [];
    private long flipCount;

    /// <summary>
    /// Returns the proposal, unless it was refused. A sum that has no statement yet counts as withheld.
    /// </summary>
    public Proposal? Count(Statement? old, Outcome<Proposal> proposal)
    {
        if (proposal.IsRefused)
        {
            Problem cause = proposal.Refusal.Problems[0];
            if (notApplicable.Count >= MaxCauses && !notApplicable.ContainsKey(cause.ToString()))
                cause = new("", ReplayMessages.OtherCauses);
            if (!notApplicable.ContainsKey(cause.ToString()))
                causes.Add(cause);

            Increment(notApplicable, cause.ToString());
            return null;
        }

        Statement proposed = proposal.Value.Statement;
        Increment(
            transitions,
            (old is null ? VerdictCodes.Withheld : VerdictCodes.Of(old.Decision), VerdictCodes.Of(proposed.Decision))
        );
        if (old?.Decision.Verdict != proposed.Decision.Verdict)
            Increment(clients, proposed.Client);
        return proposal.Value;
    }

    /// <summary>A what-if renames nothing, so both histories have the same samples in the same order.</summary>
    public void Compare(OrderHistory before, OrderHistory after)
    {
        foreach (var (from, to) in before.Conclusions.Zip(after.Conclusions))
        {
            if (from.Conclusion != to.Conclusion && ++flipCount <= MaxListedSamples)
                flips.Add(
                    new(before.Order.Id, before.Order.Opened.Number, from.Sample, from.Conclusion, to.Conclusion)
                );
        }
    }

    public Preview ToPreview()
    {
        List<string> order = [.. VerdictCodes.All];
        return new()
        {
            Changed = clients.Values.Sum(),
            Transitions =
            [
                .. transitions
                    .Select(pair => new Transition(pair.Key.From, pair.Key.To, pair.Value))
                    .OrderBy(step => (order.IndexOf(step.From), order.IndexOf(step.To))),
            ],
            Clients = clients,
            NotApplicable = notApplicable,
            Causes = causes,
            SamplesChanged = flipCount,
            Samples = flips,
        };
    }

    private static void Increment<T>(Dictionary<T, long> counts, T key)
        where T : notnull => counts[key] = counts.GetValueOrDefault(key) + 1;
}
