using System.Runtime.CompilerServices;
using LimsConformity.Messages;
using LimsConformity.Model;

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

    /// <summary>A name that stands only in a formula has a row too, with no limit.</summary>
    internal SpecificationLimit? Find(string parameter) =>
        Indexes
            .GetValue(Limits, limits =>
                limits
                    .Concat(Sums.RowsNamedIn(limits))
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

        if (!check.Failed)
            Sums.Check(check, this);
    }
}
