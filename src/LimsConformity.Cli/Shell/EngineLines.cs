namespace LimsConformity.Cli;

/// <summary>What a check found of earlier and later engines.</summary>
internal static class EngineLines
{
    public static IEnumerable<string> Of(EngineCounts counts)
    {
        if (counts.DecidedOtherwise > 0)
        {
            string errata = string.Join(", ", counts.Errata.Select(erratum => $"{erratum.Key}: {erratum.Value}"));
            yield return $"{counts.DecidedOtherwise} statements are right for their own engine, and engine {Decider.EngineVersion} would give them otherwise ({errata}). `replay --current-engine` shows how.";
        }

        if (counts.NotRecomputed > 0)
            yield return $"{counts.NotRecomputed} records come from an engine newer than {Decider.EngineVersion}, and were not worked out again. Check them with a later release.";
    }
}
