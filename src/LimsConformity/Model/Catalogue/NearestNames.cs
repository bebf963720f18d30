using System.Runtime.CompilerServices;

namespace LimsConformity.Model;

/// <summary>Suggests what an unmatched name may mean. A person decides; nothing is ever matched by this.</summary>
internal static class NearestNames
{
    private const int Count = 3;

    // Beyond this, only the very nearest is worth naming.
    private const double Far = 0.6;

    // A table repeats the same few unmatched names for every sample.
    private static readonly ConditionalWeakTable<Specification, Memo<string, string[]>> Known = [];

    public static IReadOnlyList<string> In(Specification specification, string name) =>
        Known.GetValue(specification, limits => new(typed => Rank(limits, typed))).Get(name);

    public static IReadOnlyList<string> Among(IEnumerable<string> names, string typed) =>
        Rank(names.Select(name => (name, (IEnumerable<string>)[name])), typed);

    private static string[] Rank(Specification specification, string typed) =>
        Rank(specification.Limits.Select(limit => (limit.Parameter, limit.Names)), typed);

    private static string[] Rank(IEnumerable<(string Name, IEnumerable<string> Spellings)> known, string typed)
    {
        string wanted = UserText.Squeeze(typed);
        return
        [
            .. known
                .Select(one =>
                    (one.Name, Distance: one.Spellings.Min(name => Distance(wanted, UserText.Squeeze(name))))
                )
                .OrderBy(candidate => candidate.Distance)
                .Take(Count)
                .Where((candidate, rank) => rank == 0 || candidate.Distance <= Far)
                .Select(candidate => candidate.Name),
        ];
    }

    /// <summary>
    /// The share of letters that must change. A name that begins the other is an abbreviation, and counts as near.
    /// </summary>
    private static double Distance(string left, string right)
    {
        double share =
            (double)Fastenshtein.Levenshtein.Distance(left, right) / Math.Max(1, Math.Max(left.Length, right.Length));
        bool isAbbreviation =
            Math.Min(left.Length, right.Length) > 2
            && (left.StartsWith(right, StringComparison.Ordinal) || right.StartsWith(left, StringComparison.Ordinal));
        return isAbbreviation ? share / 4 : share;
    }
}
