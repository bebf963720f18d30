namespace LimsConformity.Model;

/// <summary>
/// Finds the sums and plans that one command's results bear on, and the names under which their other results stand. A
/// writer loads just those, so its cost does not grow with the order. Every version of the specification is looked at,
/// because only the results can say which one applies.
/// </summary>
internal sealed class Subjects
{
    private readonly Lives lives;
    private readonly Catalogue catalogue;
    private readonly Specification[] versions;
    private readonly Sums[] sums;
    private readonly string[] asked;
    private readonly long storedVersion;

    /// <param name="transitions">The order, and what the command has added so far.</param>
    /// <param name="lives">The lives of those results after the command.</param>
    /// <param name="asked">Further keys that the command is about, whether or not it changed them.</param>
    /// <param name="supposed">Keys that count as changed, for a preview.</param>
    public Subjects(
        Transitions transitions,
        Lives lives,
        IEnumerable<string> asked,
        IEnumerable<string>? supposed = null
    )
    {
        (this.lives, catalogue, storedVersion) = (lives, transitions.Catalogue, transitions.Changes.StoredVersion);
        versions = transitions.Order.Agreed?.Event.Specification is { } name ? [.. catalogue.VersionsOf(name)] : [];
        sums = [.. versions.Select(Sums.Of).Where(version => version.Rows.Count > 0)];

        string[] changed =
        [
            .. transitions
                .Changes.Events.OfType<IResultHistory>()
                .Where(happened => happened is not ResultAwaited)
                .Select(happened => happened.Key)
                .Concat(supposed ?? []),
        ];
        Changed = [.. changed.Where(key => !lives[key].IsCombined)];
        this.asked = [.. asked.Union(changed)];
    }

    /// <summary>The keys of the results that the command changed.</summary>
    public HashSet<string> Changed { get; }

    /// <summary>
    /// The stored statements of those results. Whatever cites one may have to follow, under any specification.
    /// </summary>
    public IEnumerable<Guid> EarlierStatements =>
        Changed
            .SelectMany(key => lives[key].Statements)
            .Where(stored => stored.Version <= storedVersion)
            .Select(stored => stored.Id);

    /// <summary>
    /// The keys of the plans, if there are any, that a changed result without a limit would be one unit too many for.
    /// </summary>
    public IEnumerable<string> PossiblePlans =>
        Changed
            .SelectMany(key => lives[key].Statements)
            .Where(stored => stored.Statement.Requirement is null)
            .Select(stored => Subject.PlanOf(stored.Statement).Key);

    /// <summary>By sample, as the command first named them, and then in the specification's order.</summary>
    public IReadOnlyList<(Subject Subject, bool IsTouched)> Find()
    {
        List<(Subject Subject, bool IsTouched)> found =
        [
            .. asked.SelectMany(key => SubjectsOf(lives[key]).Select(subject => (subject, Changed.Contains(key)))),
        ];
        found.AddRange(lives.All.Where(CitesChanged).Select(life => (Subject.Of(life), true)));
        if (found is [])
            return [];

        Dictionary<string, int> samples = Ranks(
            asked
                .Select(key => lives[key])
                .Where(life => life.Entries is not [])
                .Select(life => SampleNames.KeyOf(life.Entry.Sample))
        );
        Dictionary<string, int> rows = Ranks(
            versions.Reverse().SelectMany(version => version.Limits).Select(row => row.Parameter)
        );
        return
        [
            .. found
                .GroupBy(pair => pair.Subject.Key)
                .Select(same => (same.First().Subject, IsTouched: same.Any(pair => pair.IsTouched)))
                .OrderBy(pair => samples.GetValueOrDefault(SampleNames.KeyOf(pair.Subject.Sample), int.MaxValue))
                .ThenBy(pair => rows.GetValueOrDefault(pair.Subject.Parameter, int.MaxValue)),
        ];

        static Dictionary<string, int> Ranks(IEnumerable<string> names) =>
            names.Distinct().Index().ToDictionary(pair => pair.Item, pair => pair.Index);
    }

    /// <summary>Every name under which one of its results, or a result in its place, may stand.</summary>
    public IEnumerable<string> NamesIn(Subject subject)
    {
        Statement? standing = lives[subject.Key].Latest?.Statement;
        IEnumerable<Specification> known = standing?.Specification is { } use
            ? versions.Union(catalogue.VersionsOf(use.Name))
            : versions;
        return known
            .SelectMany(RowsIn)
            .SelectMany(row => row.Names)
            .Concat(standing?.Combination?.Components.Select(component => component.Parameter) ?? [])
            .Prepend(subject.Parameter)
            .DistinctBy(SpecificationLimit.KeyOf);

        IEnumerable<SpecificationLimit> RowsIn(Specification version) =>
            version.Find(subject.Parameter) is not { } row ? [] : Sums.Of(version).Reach(row);
    }

    private bool CitesChanged(ResultLife life) =>
        life.IsCombined
        && life.Latest?.Statement.Combination?.Components.Any(component => Changed.Contains(component.Key)) == true;

    /// <summary>Those that it takes part in, or did under earlier names.</summary>
    private IEnumerable<Subject> SubjectsOf(ResultLife life)
    {
        if (life.IsCombined)
        {
            yield return Subject.Of(life);
            yield break;
        }

        foreach (StoredStatement stored in life.Statements)
        {
            if (
                PlanStatement.HasPlan(stored.Statement)
                || (stored.Statement.Requirement is null && lives.Has(Subject.PlanOf(stored.Statement).Key))
            )
                yield return Subject.PlanOf(stored.Statement);
        }

        foreach (Sums version in sums)
        {
            foreach (ResultEntry entry in life.Entries.Select(cited => cited.Event.Entry))
            {
                foreach (SpecificationLimit sum in version.Touching(entry.Parameter))
                    yield return new(CombinationKind.Sum, entry.Sample, sum.Parameter);
            }
        }
    }
}
