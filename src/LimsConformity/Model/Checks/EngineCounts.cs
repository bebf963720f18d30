using System.Collections.ObjectModel;
using LimsConformity.Model;

namespace LimsConformity;

/// <summary>What a check found of statements that other engines than today's decided.</summary>
public sealed record EngineCounts
{
    /// <summary>
    /// The statements that are right for their own, earlier engine, and that today's would decide or word otherwise.
    /// </summary>
    public long DecidedOtherwise { get; init; }

    /// <summary>The errata behind those, each with the number of statements that it touches.</summary>
    public IReadOnlyDictionary<string, long> Errata
    {
        get;
        init => field = Lists.Copy(value);
    } = ReadOnlyDictionary<string, long>.Empty;

    /// <summary>
    /// The statements and conclusions of an engine that is newer than this release. They were not worked out again.
    /// </summary>
    public long NotRecomputed { get; init; }

    internal EngineCounts With(Reproduced statement)
    {
        if (statement.IsOfNewerEngine)
            return this with { NotRecomputed = NotRecomputed + 1 };
        if (statement.Errata is not [_, ..] errata)
            return this;

        var counts = new SortedDictionary<string, long>(Errata.ToDictionary(), StringComparer.Ordinal);
        foreach (Erratum erratum in errata)
            counts[erratum.Code()] = counts.GetValueOrDefault(erratum.Code()) + 1;
        return this with { DecidedOtherwise = DecidedOtherwise + 1, Errata = counts };
    }
}
