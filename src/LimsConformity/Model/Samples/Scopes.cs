namespace LimsConformity.Model;

/// <summary>
/// Sorts an order's results, pending rows and ordered parameters into samples, and says of each whether it is open.
/// </summary>
internal sealed class Scopes(OrderHistory history)
{
    private readonly ILookup<string, Cited<ItemExcluded>> exclusions = history.Exclusions.ToLookup(cited =>
        SampleNames.KeyOf(cited.Event.Sample)
    );

    private readonly ILookup<string, ResultLife> voided = history
        .Lives.All.Where(life => life is { State: ResultState.Void, Entries: not [] })
        .ToLookup(life => SampleNames.KeyOf(life.Entry.Sample));

    /// <summary>Every sample, in the order in which the events first named them.</summary>
    public IReadOnlyList<Sample> Sort()
    {
        ILookup<string, ResultLife> results = history
            .Lives.All.Where(life => life.State is ResultState.Current or ResultState.Withdrawn)
            .ToLookup(life => SampleNames.KeyOf(NamesOf(life).Sample));
        ILookup<string, ResultLife> awaited = history
            .Lives.All.Where(life => life.IsAwaited)
            .ToLookup(life => SampleNames.KeyOf(life.Awaited!.Event.Sample));

        IEnumerable<(long Version, string Name)> mentions =
        [
            .. history
                .Registrations.Values.Where(records => IsWanted(records[^1].Event))
                .Select(records => (records[0].Version, records[^1].Event.Name)),
            .. results.Select(lives => lives.First()).Select(life => (life.Entries[0].Version, NamesOf(life).Sample)),
            .. awaited.Select(lives => lives.First().Awaited!).Select(row => (row.Version, row.Event.Sample)),
        ];
        return
        [
            .. mentions
                .OrderBy(mention => mention.Version)
                .Select(mention => mention.Name)
                .DistinctBy(SampleNames.KeyOf)
                .Select(SampleNamed),
        ];

        Sample SampleNamed(string name)
        {
            string key = SampleNames.KeyOf(name);
            List<Cited<SampleRegistered>> records = history.Registrations.GetValueOrDefault(key) ?? [];
            List<ScopeItem> items = [.. results[key].SelectMany(ItemsOf)];
            items.AddRange(UnansweredRows(awaited[key], results[key]));
            items.AddRange(UnfinishedPlans(results[key], items));
            items.AddRange(UnansweredOrders(records, items));
            items = Stages.Pair(items, history.Lives, voided[key]);
            return new(
                name,
                records.LastOrDefault()?.Event,
                [.. results[key]],
                items.ConvertAll(item => WithExclusion(key, item))
            );
        }
    }

    /// <summary>A withdrawn result may have been renamed since its statement.</summary>
    public static (string Sample, string Parameter) NamesOf(ResultLife life) =>
        life.State == ResultState.Current
            ? (life.Latest!.Statement.Sample, life.Latest.Statement.Parameter)
            : (life.Entry.Sample, life.Entry.Parameter);

    /// <summary>
    /// A sample that only a table described, or whose scope was amended to nothing, goes when its last result does.
    /// </summary>
    private static bool IsWanted(SampleRegistered sample) =>
        sample.Parameters is not [] || (sample.Imported is null && sample.Reason is null);

    /// <summary>
    /// A pending row is answered under its own key, by a sum of its name, or else by one later result for its
    /// parameter.
    /// </summary>
    private static IEnumerable<ScopeItem> UnansweredRows(
        IEnumerable<ResultLife> awaited,
        IEnumerable<ResultLife> results
    )
    {
        if (!awaited.Any())
            yield break;

        List<ResultLife> spare = [.. results.Where(life => life is { Awaited: null, IsCombined: false })];
        ScopeItem[] sums =
        [
            .. results
                .Where(life => life.CombinedAs == CombinationKind.Sum)
                .Select(life => Describe(life, life.Latest!)),
        ];
        foreach (var (version, row) in awaited.Select(life => life.Awaited!))
        {
            if (sums.Any(sum => sum.IsNamed(row.Parameter)))
                continue;

            int answer = spare.FindIndex(life =>
                life.Entries[0].Version > version
                && Points.Answers(life.Entry.Result, row.Point)
                && Describe(life, life.Latest!).IsNamed(row.Parameter)
            );
            if (answer >= 0)
                spare.RemoveAt(answer);
            else
                yield return new()
                {
                    Parameter = row.Parameter,
                    Version = version,
                    Key = row.Key,
                    Stage = row.Point?.Stage,
                    Open = OpenCause.Pending,
                };
        }
    }

    /// <summary>A plan whose units have no statement over them is still short of some.</summary>
    private static ScopeItem[] UnfinishedPlans(IEnumerable<ResultLife> results, List<ScopeItem> items) =>
        !items.Exists(item => item.IsPartOfPlan)
            ? []
            :
            [
                .. from life in results
                where
                    life
                        is { State: ResultState.Current, Latest.Statement.Decision.Withheld: WithheldReason.PartOfPlan }
                let plan = Subject.PlanOf(life.Latest!.Statement)
                group (plan, life.Latest!.Version) by plan.Key into units
                where !results.Any(life => life.Key == units.Key)
                select new ScopeItem
                {
                    Parameter = units.First().plan.Parameter,
                    Version = units.Max(unit => unit.Version),
                    Open = OpenCause.Pending,
                },
            ];

    private static ScopeItem[] UnansweredOrders(List<Cited<SampleRegistered>> records, List<ScopeItem> items)
    {
        if (records is not [.., var (_, latest)] || latest.Parameters is [])
            return [];

        HashSet<string> named = [.. items.SelectMany(item => item.NameKeys)];
        return
        [
            .. latest
                .Parameters.Where(ordered =>
                    !ordered.Aliases.Prepend(ordered.Name).Select(SpecificationLimit.KeyOf).Any(named.Contains)
                )
                .Select(ordered => new ScopeItem
                {
                    Parameter = ordered.Name,
                    Version = OrderedSince(ordered.Name),
                    Open = OpenCause.Pending,
                }),
        ];

        long OrderedSince(string name) =>
            records
                .AsEnumerable()
                .Reverse()
                .TakeWhile(record => record.Event.Parameters.Any(ordered => ordered.Name == name))
                .Last()
                .Version;
    }

    private static ScopeItem Describe(ResultLife life, StoredStatement stored)
    {
        Statement statement = stored.Statement;
        string parameter = stored.Status == StatementStatus.Current ? statement.Parameter : life.Entry.Parameter;
        return new()
        {
            Parameter = parameter,
            Version = stored.EndedVersion ?? stored.Version,
            Key = life.Key,
            StatementId = stored.Id,
            Stage = statement.Result.Stage,
            Row = parameter == statement.Parameter ? statement.Specification?.Parameter : null,
            IsPartOfPlan = statement.Decision.Withheld == WithheldReason.PartOfPlan,
            IsOutsideTolerance = statement.Decision.Findings.Contains(Finding.OutsideTolerance),
        };
    }

    /// <summary>If a broken history left a key several statements, every one counts.</summary>
    private IEnumerable<ScopeItem> ItemsOf(ResultLife life)
    {
        if (life.State == ResultState.Withdrawn)
            return [Describe(life, life.Latest!) with { Open = OpenCause.Withdrawn }];
        return life.Standing.Select(stored =>
            Describe(life, stored) with
            {
                Verdict = stored.Statement.Decision.Verdict,
                Open = WhyOpen(stored.Statement),
            }
        );
    }

    private OpenCause? WhyOpen(Statement statement)
    {
        if (statement.Decision is { Verdict: not null } or { Withheld: WithheldReason.PartOfPlan })
            return null;
        if (statement is { Requirement: not null } or { Specification: { Version: null } })
            return OpenCause.Withheld;

        // A row that says "no limit" is a match. A statement that never met the specification has matched nothing.
        return
            (statement.Specification?.Name ?? history.SpecificationName) is not null
            && statement.Specification?.Parameter is null
            ? OpenCause.Unmatched
            : null;
    }

    /// <summary>
    /// An exclusion covers an item as it stood then. One that has changed since, or whose result was made void, is open
    /// again.
    /// </summary>
    private ScopeItem WithExclusion(string sample, ScopeItem item)
    {
        if (!item.CanBeExcluded)
            return item;

        long since = voided[sample]
            .Where(life => item.IsNamed(life.Entry.Parameter))
            .Select(life => life.Voided!.Version)
            .Append(item.Version)
            .Max();
        string? reason = exclusions[sample]
            .LastOrDefault(cited => cited.Version > since && item.IsNamed(cited.Event.Parameter))
            ?.Event.Reason;
        if (reason is null && item.Open == OpenCause.Unmatched)
            reason = history.WithoutRequirement.GetValueOrDefault(SpecificationLimit.KeyOf(item.Parameter))?.Reason;
        return item with { ExcludedBecause = reason };
    }
}
