using System.Runtime.CompilerServices;
using LimsConformity.Messages;

namespace LimsConformity.Model;

/// <summary>The formulas of one version of a specification, and the rows that each of them reaches.</summary>
internal sealed class Sums
{
    /// <summary>A sum of measured results has the depth 1, and a sum of such sums 2.</summary>
    public const int MaxDepth = 5;

    private static readonly ConditionalWeakTable<IReadOnlyList<SpecificationLimit>, Sums> Known = [];

    private readonly Specification specification;
    private readonly Dictionary<string, SumTerm[]> terms;
    private readonly Lazy<ILookup<string, SpecificationLimit>> sumsByRow;

    private Sums(Specification specification)
    {
        this.specification = specification;
        Rows = [.. specification.Limits.Where(row => row.Formula is not null)];
        terms = Rows.ToDictionary(row => row.Parameter, row => SumFormula.Parse(row.Formula!).Value);
        sumsByRow = new(() =>
            Rows.SelectMany(sum => Reach(sum).Select(row => (row.Parameter, sum)))
                .ToLookup(pair => pair.Parameter, pair => pair.sum)
        );
    }

    /// <summary>The rows that have a formula, in the specification's order.</summary>
    public IReadOnlyList<SpecificationLimit> Rows { get; }

    public static Sums Of(Specification specification) => Known.GetValue(specification.Limits, _ => new(specification));

    /// <summary>A row with no limit for each name in a formula, whether or not the specification has its own.</summary>
    public static IEnumerable<SpecificationLimit> RowsNamedIn(IEnumerable<SpecificationLimit> limits) =>
        from limit in limits
        where limit.Formula is not null
        from term in SumFormula.Parse(limit.Formula!).Value
        select new SpecificationLimit { Parameter = term.Name };

    /// <summary>Checks how the formulas stand to each other. Each has been checked by itself.</summary>
    public static void Check(InputCheck check, Specification specification)
    {
        Sums sums = Of(specification);
        foreach (var (index, row) in specification.Limits.Index().Where(pair => pair.Item.Formula is not null))
        {
            int room = SumFormula.MaxTerms;
            if (sums.FindFault([row], ref room) is { } fault)
                check.Add($"limits[{index}].formula", fault);
        }
    }

    public IEnumerable<(SumTerm Term, SpecificationLimit Row)> TermsOf(SpecificationLimit sum) =>
        terms[sum.Parameter].Select(term => (term, specification.Find(term.Name)!));

    /// <summary>The sum's own row, the rows of its terms, and theirs.</summary>
    public IEnumerable<SpecificationLimit> Reach(SpecificationLimit row) =>
        row.Formula is null
            ? [row]
            : TermsOf(row).SelectMany(term => Reach(term.Row)).Prepend(row).DistinctBy(reached => reached.Parameter);

    /// <summary>The sums that a result of this parameter is a term of, or would stand in for.</summary>
    public IEnumerable<SpecificationLimit> Touching(string parameter) =>
        specification.Find(parameter) is { } row ? sumsByRow.Value[row.Parameter] : [];

    /// <summary>
    /// Walks the last sum of the path. It stops at the first fault, so its work is bounded by the limits.
    /// </summary>
    private Message? FindFault(SpecificationLimit[] path, ref int room)
    {
        if (path.Length > MaxDepth)
            return CombinedMessages.SumsTooDeep(MaxDepth);

        HashSet<string> seen = [];
        foreach (var (term, row) in TermsOf(path[^1]))
        {
            if (!seen.Add(row.Parameter))
                return CombinedMessages.TermRepeated(term.Name);
            if (path.Any(outer => outer.Parameter == row.Parameter))
                return CombinedMessages.SumsInCycle(
                    string.Join(" → ", path.Append(row).Select(sum => UserText.Quote(sum.Parameter)))
                );
            if (row.Formula is null && --room < 0)
                return SumMessages.SumHasTooManyTerms(SumFormula.MaxTerms);
            if (row.Formula is not null && FindFault([.. path, row], ref room) is { } fault)
                return fault;
        }

        return null;
    }
}
