namespace LimsConformity.Model;

/// <summary>What reissues have revised in a result's entry, and whether a correction undid any of it.</summary>
/// <param name="HasLimit">The limit is one that a reissue set.</param>
/// <param name="HasUncertainty">The uncertainty is one that a reissue set.</param>
/// <param name="WasOverridden">
/// A correction replaced such a limit or uncertainty, and no reissue has revised one since.
/// </param>
internal readonly record struct Revisions(bool HasLimit, bool HasUncertainty, bool WasOverridden)
{
    public static Revisions Of(ResultLife life)
    {
        Revisions revisions = default;
        for (int next = 1; next < life.Entries.Count; next++)
            revisions = revisions.After(life.Entries[next - 1].Event.Entry, life.Entries[next].Event);
        return revisions;
    }

    /// <summary>Whether two requirements allow the same, whatever they are called.</summary>
    public static bool SameLimits(Requirement? left, Requirement? right) =>
        left is null || right is null
            ? left == right
            : left with { Specification = "" } == right with { Specification = "" };

    private static bool SameUncertainty(MeasurementResult left, MeasurementResult right) =>
        (left.Uncertainty, left.StandardUncertainty, left.K ?? "2")
            == (right.Uncertainty, right.StandardUncertainty, right.K ?? "2")
        && (left.Budget ?? []).SequenceEqual(right.Budget ?? [])
        && (left.Range?.LowerUncertainty, left.Range?.UpperUncertainty)
            == (right.Range?.LowerUncertainty, right.Range?.UpperUncertainty);

    private Revisions After(ResultEntry before, ResultEvent change)
    {
        bool changesLimit = !SameLimits(before.Requirement, change.Entry.Requirement);
        bool changesUncertainty = !SameUncertainty(before.Result, change.Entry.Result);
        if (change is MeasurementResultCorrected { Recalculation: not null })
            return new(HasLimit || changesLimit, HasUncertainty || changesUncertainty, WasOverridden: false);

        bool overrides = (HasLimit && changesLimit) || (HasUncertainty && changesUncertainty);
        return new(HasLimit && !changesLimit, HasUncertainty && !changesUncertainty, WasOverridden || overrides);
    }
}
