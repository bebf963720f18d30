namespace LimsConformity.Cli;

/// <summary>How many decisions have each verdict. A unit of a sampling plan is no decision of its own.</summary>
internal sealed class VerdictCounts
{
    private readonly Dictionary<Verdict, int> verdicts = [];
    private int withheld;

    public VerdictCounts(params IEnumerable<Decision> decisions)
    {
        foreach (Decision decision in decisions)
            Add(decision);
    }

    public void Add(Decision decision)
    {
        if (decision.Verdict is { } verdict)
            verdicts[verdict] = verdicts.GetValueOrDefault(verdict) + 1;
        else if (decision.Withheld != WithheldReason.PartOfPlan)
            withheld++;
    }

    /// <summary>From the best verdict to the worst, and then those without one.</summary>
    public string In(Language language) =>
        string.Join(
            ", ",
            verdicts
                .OrderBy(pair => pair.Key)
                .Select(pair => (Verdict: (Verdict?)pair.Key, Count: pair.Value))
                .Append((Verdict: null, Count: withheld))
                .Where(pair => pair.Count > 0)
                .Select(pair => $"{Explanations.Of(pair.Verdict).In(language)}: {pair.Count}")
        );
}
