using LimsConformity.Messages;

namespace LimsConformity.Model;

/// <summary>Decides what an <see cref="Exclusion"/> adds to an order.</summary>
internal static class Excluding
{
    /// <summary>Null if the exclusion is on record, now or from before.</summary>
    public static Refusal? Exclude(Exclusion exclusion, OrderHistory history, Transitions transitions)
    {
        var (parameter, reason) = (UserText.Tidy(exclusion.Parameter)!, UserText.Tidy(exclusion.Reason)!);
        if (exclusion.EnteredInError)
            return VoidRows(SampleNames.KeyOf(exclusion.Sample), parameter, reason, history, transitions);
        if (history.FindSample(exclusion.Sample) is not { } sample)
            return OrderHistory.SampleNotFound(exclusion.Sample);

        ScopeItem[] items = [.. sample.Items.Where(item => item.IsNamed(parameter))];
        if (items is [])
            return Refusal.NotFound("parameter", SampleMessages.NotInScope(parameter, sample.Name));

        ScopeItem[] open = [.. items.Where(item => item.Open is not null)];
        if (open is [])
            return Refusal.Conflict(
                "parameter",
                items.Any(item => item.Verdict is not null)
                    ? SampleMessages.ItemHasVerdict(parameter)
                    : SampleMessages.ItemHasNoRequirement(parameter)
            );
        if (open.Any(item => item.Open == OpenCause.Withdrawn))
            return Refusal.Conflict("parameter", SampleMessages.ItemIsWithdrawn(parameter));
        if (open.Any(item => !item.CanBeExcluded))
            return Refusal.Conflict("parameter", SampleMessages.ItemIsOutsideTolerance(parameter));

        // Another reason corrects the one that reports print. One that was given before is a late repeat.
        bool isNewReason = !history.Exclusions.Any(cited =>
            cited.Event.Reason == reason
            && SampleNames.KeyOf(cited.Event.Sample) == sample.Key
            && open[0].IsNamed(cited.Event.Parameter)
        );
        if (isNewReason || open.Any(item => item.ExcludedBecause is null))
            transitions.Changes.Append(
                new ItemExcluded
                {
                    Sample = sample.Name,
                    Parameter = open[0].Parameter,
                    Reason = reason,
                }
            );
        return null;
    }

    private static Refusal? VoidRows(
        string sample,
        string parameter,
        string reason,
        OrderHistory history,
        Transitions transitions
    )
    {
        ResultLife[] rows =
        [
            .. history.Lives.All.Where(life =>
                life.Awaited?.Event is { } row
                && SampleNames.KeyOf(row.Sample) == sample
                && SpecificationLimit.KeyOf(row.Parameter) == SpecificationLimit.KeyOf(parameter)
            ),
        ];
        if (!rows.Any(life => life.IsAwaited || life.State == ResultState.Void))
            return Refusal.Conflict("enteredInError", SampleMessages.NoPendingRow(parameter));

        foreach (ResultLife life in rows)
            transitions.Void(life, reason);
        return null;
    }
}
