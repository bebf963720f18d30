using LimsConformity.Messages;

namespace LimsConformity.Model;

/// <summary>Decides what a <see cref="Settlement"/> adds to an order.</summary>
internal static class Settling
{
    /// <summary>Null if the settlement is on record, now or from before.</summary>
    public static Refusal? Settle(Settlement settlement, OrderHistory history, Transitions transitions)
    {
        var settled = new ParameterSettled
        {
            Name = UserText.Tidy(settlement.Parameter)!,
            Means = UserText.Tidy(settlement.Means),
            Reason = UserText.Tidy(settlement.Reason)!,
        };
        ScopeItem[] unmatched =
        [
            .. history
                .Samples.SelectMany(sample => sample.Items)
                .Where(item => item.Open == OpenCause.Unmatched && item.IsNamed(settled.Name)),
        ];
        if (unmatched is [])
        {
            bool isRepeat = history.Events.Any(cited =>
                cited.Event is ParameterSettled earlier
                && (earlier.Name, earlier.Means) == (settled.Name, settled.Means)
            );
            return isRepeat ? null : Refusal.NotFound("parameter", SampleMessages.NothingUnmatched(settled.Name));
        }

        ResultLife[] lives = [.. unmatched.Select(item => history.Lives[item.Key!])];
        if (settled.Means is { } means)
            return Rename(
                lives,
                means,
                transitions.Changes.Append(settled),
                transitions.Knowing(history.Registrations.Values.Select(records => records[^1].Event))
            );

        // A name that a row does match was never compared with that row, and may well exceed it.
        if (lives.Any(life => VersionFor(life, transitions)?.Find(settled.Name)?.Requirement is not null))
            return Refusal.Conflict("noRequirement", SampleMessages.NameHasRequirement(settled.Name));
        if (!history.WithoutRequirement.ContainsKey(SpecificationLimit.KeyOf(settled.Name)))
            transitions.Changes.Append(settled);
        return null;
    }

    /// <summary>The version of the order's specification that a new statement on this result would use.</summary>
    public static Specification? VersionFor(ResultLife life, Order order, Catalogue catalogue) =>
        new Basis(order, life, catalogue, DateTimeOffset.MaxValue).WithDueVersion().Specification;

    private static Specification? VersionFor(ResultLife life, Transitions at) =>
        VersionFor(life, at.Order, at.Catalogue);

    private static Refusal? Rename(
        ResultLife[] lives,
        string means,
        Cited<ParameterSettled> settled,
        Transitions transitions
    )
    {
        foreach (ResultLife life in lives)
        {
            if (VersionFor(life, transitions) is not { } specification)
                return Refusal.Conflict("means", SampleMessages.NoVersionToMatch(life.Key));
            if (specification.Find(means) is not { } row)
                return Refusal.Invalid(
                    "means",
                    SampleMessages.NotInSpecification(
                        means,
                        string.Join(", ", NearestNames.In(specification, means).Select(UserText.Quote))
                    )
                );

            var correction = new MeasurementResultCorrected
            {
                Entry = life.Entry with { Parameter = row.Parameter },
                Reason = settled.Event.Reason,
                First = Origin.Of(life.Result),
                Settlement = settled.Version,
            };
            if (transitions.Change(life, correction).Refusal is { } refusal)
                return refusal;
        }

        return null;
    }
}
