namespace LimsConformity.Model;

/// <summary>What reissues have revised in a result's entry, and whether a correction undid any of it.</summary>
/// <param name="HasLimit">The limit is one that a reissue set.</param>
/// <param name="HasUncertainty">The uncertainty is one that a reissue set.</param>
/// <param name="WasOverridden">
/// A correction replaced such a limit, uncertainty or value, and no reissue has revised one since.
/// </param>
internal readonly record struct Revisions(bool HasLimit, bool HasUncertainty, bool WasOverridden)
{
    /// <summary>The value is one that a reissue shifted or scaled.</summary>
    public bool HasValue { get; private init; }

    public static Revisions Of(ResultLife life)
    {
        Revisions revisions = default;
        for (int next = 1; next < life.Entries.Count; next++)
            revisions = revisions.After(life.Entries[next - 1].Event.Entry, life.Entries[next].Event);
        return revisions;
    }

    /// <summary>
    /// The last reissue that revised a figure which the what-if would multiply or shift again, while that figure
    /// stands.
    /// </summary>
    public static MeasurementResultCorrected? CompoundedBy(WhatIf whatIf, ResultLife life)
    {
        Revisions standing = Of(life);
        bool onValue = whatIf.ChangesValue && standing.HasValue;
        bool onUncertainty = whatIf.UncertaintyFactor is not null && standing.HasUncertainty;
        for (int next = life.Entries.Count - 1; next > 0; next--)
        {
            if (life.Entries[next].Event is not MeasurementResultCorrected { Recalculation: not null } revision)
                continue;

            var (before, after) = (life.Entries[next - 1].Event.Entry.Result, revision.Entry.Result);
            if ((onValue && before.Value != after.Value) || (onUncertainty && !SameUncertainty(before, after)))
                return revision;
        }

        return null;
    }

    /// <summary>Whether two requirements allow the same, whatever they are called.</summary>
    public static bool SameLimits(Requirement? left, Requirement? right) =>
        left is null || right is null
            ? left == right
            : left with { Specification = "" } == right with { Specification = "" };

    private static bool SameUncertainty(MeasurementResult left, MeasurementResult right) =>
        (left.Uncertainty, left.StandardUncertainty, left.K ?? "2")
            == (right.Uncertainty, right.StandardUncertainty, right.K ?? "2")
        && (left.Interval, left.LogUncertainty) == (right.Interval, right.LogUncertainty)
        && (left.Budget ?? []).SequenceEqual(right.Budget ?? [])
        && (left.Range?.LowerUncertainty, left.Range?.UpperUncertainty)
            == (right.Range?.LowerUncertainty, right.Range?.UpperUncertainty);

    private Revisions After(ResultEntry before, ResultEvent change)
    {
        bool changesLimit = !SameLimits(before.Requirement, change.Entry.Requirement);
        bool changesUncertainty = !SameUncertainty(before.Result, change.Entry.Result);
        bool changesValue = before.Result.Value != change.Entry.Result.Value;
        if (change is MeasurementResultCorrected { Recalculation: not null })
            return new(HasLimit || changesLimit, HasUncertainty || changesUncertainty, WasOverridden: false)
            {
                HasValue = HasValue || changesValue,
            };

        bool overrides =
            (HasLimit && changesLimit) || (HasUncertainty && changesUncertainty) || (HasValue && changesValue);
        return new(HasLimit && !changesLimit, HasUncertainty && !changesUncertainty, WasOverridden || overrides)
        {
            HasValue = HasValue && !changesValue,
        };
    }
}
