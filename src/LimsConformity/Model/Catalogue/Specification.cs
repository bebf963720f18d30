using System.Runtime.CompilerServices;
using LimsConformity.Messages;

namespace LimsConformity;

/// <summary>One version of a named list of limits by parameter.</summary>
public sealed record Specification
{
    internal const int MaxLimits = 5000;

    private static readonly ConditionalWeakTable<
        IReadOnlyList<SpecificationLimit>,
        ILookup<string, SpecificationLimit>
    > Indexes = [];

    /// <summary>The name by which agreements refer to it.</summary>
    public required string Name { get; init; }

    /// <summary>Its version, from 1. Left at 0, publication gives it the next.</summary>
    public int Version { get; init; }

    /// <summary>The first day of sampling to which it applies.</summary>
    public required DateOnly InForceFrom { get; init; }

    /// <summary>Up to 5,000 parameters.</summary>
    public required IReadOnlyList<SpecificationLimit> Limits
    {
        get;
        init => field = Lists.Copy(value);
    }

    internal SpecificationLimit? Find(string parameter) =>
        Indexes
            .GetValue(Limits, limits =>
                limits
                    .SelectMany(limit => limit.Keys().Select(key => (key, limit)))
                    .ToLookup(pair => pair.key, pair => pair.limit)
            )[SpecificationLimit.KeyOf(parameter)]
            .FirstOrDefault();

    internal void Check(InputCheck check, Vocabulary vocabulary)
    {
        check.RequiredText("name", Name, UserText.MaxName);
        if (Limits is null || Limits.Count is 0 or > MaxLimits)
        {
            check.Add("limits", CatalogueMessages.SpecificationSize(MaxLimits));
            return;
        }

        Dictionary<string, SpecificationLimit> taken = [];
        foreach (var (index, limit) in Limits.Index())
        {
            Refusal? refusal = limit is null ? Refusal.Invalid("", InputMessages.Null) : limit.Check(vocabulary);
            if (refusal is null && limit!.Keys().Where(key => !taken.TryAdd(key, limit)).ToList() is [var clash, ..])
            {
                var (own, other) = (UserText.Quote(limit.Parameter), UserText.Quote(taken[clash].Parameter));
                refusal = Refusal.Invalid("parameter", CatalogueMessages.ParametersClash(own, other, clash));
            }

            check.Add(refusal?.Under($"limits[{index}]"));
        }
    }
}

/// <summary>What a specification sets for one parameter.</summary>
public sealed record SpecificationLimit
{
    private const int MaxAliases = 50;

    /// <summary>
    /// The parameter. Letter case and diacritics do not matter, except in symbols of one or two letters: Co is not CO.
    /// </summary>
    public required string Parameter { get; init; }

    /// <summary>Other names for it.</summary>
    public IReadOnlyList<string>? Aliases
    {
        get;
        init => field = Lists.Copy(value);
    }

    /// <summary>The limits, or null for a parameter that has none.</summary>
    public Requirement? Requirement { get; init; }

    /// <summary>
    /// The unit of <see cref="Range"/> and <see cref="Uncertainty"/>. The default is the requirement's.
    /// </summary>
    public string? Unit { get; init; }

    /// <summary>The method's measuring range, for results that give none.</summary>
    public MeasuringRange? Range { get; init; }

    /// <summary>The method's expanded uncertainty, as an amount or a percentage, for results that give none.</summary>
    [Digits]
    public string? Uncertainty { get; init; }

    /// <summary>The coverage factor of that uncertainty.</summary>
    [Digits]
    public string? K { get; init; }

    /// <summary>The groups, such as <c>A</c>, by which a sample can order this parameter.</summary>
    public IReadOnlyList<string>? Groups
    {
        get;
        init => field = Lists.Copy(value);
    }

    /// <summary>False for a parameter outside the laboratory's accreditation.</summary>
    public bool? Accredited { get; init; }

    internal static string KeyOf(string name)
    {
        string folded = string.Join(' ', UserText.Fold(name).Split(' ', StringSplitOptions.RemoveEmptyEntries));
        return folded.Length <= 2 && folded != "ph" ? name.Trim() : folded;
    }

    internal IEnumerable<string> Names => (Aliases ?? []).Prepend(Parameter);

    internal IEnumerable<string> Keys() => Names.Select(KeyOf).Distinct();

    internal Refusal? Check(Vocabulary vocabulary)
    {
        var check = new InputCheck();
        check.RequiredText("parameter", Parameter, UserText.MaxName);
        if (Aliases?.Count > MaxAliases)
            check.Add("aliases", CatalogueMessages.TooManyAliases(MaxAliases));
        foreach (string alias in Aliases?.Take(MaxAliases) ?? [])
            check.RequiredText("aliases", alias, UserText.MaxName);

        if (Groups?.Count > MaxAliases)
            check.Add("groups", CatalogueMessages.TooManyAliases(MaxAliases));
        foreach (string name in Groups?.Take(MaxAliases) ?? [])
            check.RequiredText("groups", name, UserText.MaxName);

        Refusal? numbers = Decider
            .Hold(
                vocabulary,
                Requirement,
                WorkedLimits.Trial(
                    Requirement,
                    new()
                    {
                        Value = "1",
                        Unit = Unit,
                        Range = Range,
                        Uncertainty = Uncertainty,
                        K = K,
                    }
                )
            )
            .Refusal;
        foreach (Problem problem in numbers?.Problems ?? [])
            check.Add(problem with { Field = problem.Field.Replace("result.", "", StringComparison.Ordinal) });
        return check.Failed ? check.Refusal : null;
    }
}
