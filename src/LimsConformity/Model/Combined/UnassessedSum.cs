using LimsConformity.Model;

namespace LimsConformity;

/// <summary>
/// A sum that has results for some of its terms, and no statement. It holds its sample up only if it was ordered.
/// </summary>
/// <param name="Sample">The sample.</param>
/// <param name="Parameter">The sum.</param>
/// <param name="Missing">
/// The terms that have no result. With none, the results are older than the sum's place in the specification.
/// </param>
public sealed record UnassessedSum(string Sample, string Parameter, IReadOnlyList<string> Missing)
{
    private const int MaxNamed = 8;

    /// <summary>The terms that have no result.</summary>
    public IReadOnlyList<string> Missing
    {
        get;
        init => field = Lists.Copy(value);
    } = Lists.Copy(Missing);

    /// <summary>Those of a sample, by the version of the specification that applies to each of its results.</summary>
    internal static IReadOnlyList<UnassessedSum> AllOf(Model.Sample sample, Order order, Catalogue catalogue)
    {
        if (
            order.Agreed?.Event.Specification is not { } name
            || !catalogue.VersionsOf(name).Any(version => Sums.Of(version).Rows.Count > 0)
        )
            return [];

        ResultLife[] measured =
        [
            .. sample.Results.Where(life => life is { IsCombined: false, State: ResultState.Current }),
        ];
        IEnumerable<UnassessedSum> unassessed =
            from life in measured
            let version = VersionOf(life)
            where version is not null
            from sum in Sums.Of(version).Touching(life.Entry.Parameter)
            where !sample.Items.Any(item => item.IsNamed(sum.Parameter))
            group (sum, version) by SpecificationLimit.KeyOf(sum.Parameter) into same
            select Of(same.Last().sum, same.Last().version);
        return [.. unassessed];

        Specification? VersionOf(ResultLife life) =>
            life.Latest!.Statement.Specification is { Version: { } version } use && use.Name == name
                ? catalogue.FindSpecification(name, version)
                : Settling.VersionFor(life, order, catalogue);

        UnassessedSum Of(SpecificationLimit sum, Specification version)
        {
            HashSet<string?> found = [.. measured.Select(life => version.Find(life.Entry.Parameter)?.Parameter)];
            IEnumerable<string> terms = Sums.Of(version)
                .Reach(sum)
                .Where(row => row.Formula is null)
                .Select(row => row.Parameter);
            return new(sample.Name, sum.Parameter, [.. terms.Where(term => !found.Contains(term))]);
        }
    }

    /// <summary>Its name, with the first of its missing terms in brackets.</summary>
    internal string Describe() =>
        Missing is []
            ? Parameter
            : $"{Parameter} ({string.Join(", ", Missing.Take(MaxNamed))}{(Missing.Count > MaxNamed ? ", …" : "")})";
}
