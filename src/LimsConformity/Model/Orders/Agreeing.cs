using LimsConformity.Messages;

namespace LimsConformity.Model;

/// <summary>What a new agreement must know of its order.</summary>
/// <param name="Earlier">The order's agreements so far.</param>
/// <param name="Waiting">Its results while it has none, since they wait for one.</param>
internal sealed record AgreementState(IReadOnlyList<DecisionRuleAgreed> Earlier, Lives Waiting);

/// <summary>Decides what an agreement adds to an order. It changes no issued statement.</summary>
internal static class Agreeing
{
    /// <summary>
    /// Records an agreement, unless it repeats the standing one, and gives the results that waited for it their
    /// statements.
    /// </summary>
    public static Outcome<Order> Agree(
        OrderAgreement agreement,
        AgreementState state,
        Transitions before,
        TimeZoneInfo zone
    )
    {
        Outcome<DecisionRuleAgreed> proposed = Propose(agreement, before.Order, before.Catalogue, zone);
        if (proposed.IsRefused)
            return proposed.Refusal;
        Outcome<Order> agreed = Record(before.Order, agreement, proposed.Value, state.Earlier, before.Changes);
        if (agreed.IsRefused)
            return agreed;

        Transitions after = before with { Order = agreed.Value };
        foreach (
            ResultLife life in state
                .Waiting.All.Where(life => life.State == ResultState.Current && Transitions.Doubled(life) is null)
                .ToList()
        )
            state.Waiting.Keep(after.Redecide(life));
        return agreed;
    }

    /// <summary>The event that would record an agreement. One that names no specification keeps the order's.</summary>
    public static Outcome<DecisionRuleAgreed> Propose(
        OrderAgreement agreement,
        Order order,
        Catalogue catalogue,
        TimeZoneInfo zone
    )
    {
        string? specification = agreement.DropSpecification ? null : order.Agreed?.Event.Specification;
        if (UserText.Tidy(agreement.Specification) is { } named)
        {
            specification = catalogue.FindSpecification(named)?.Name;
            if (specification is null)
                return Catalogue.UnknownSpecification("specification", named);
        }

        Outcome<AgreedRule> rule = catalogue.ResolveBeside(agreement, order.Agreed?.Event.Rule);
        if (rule.IsRefused)
            return rule.Refusal;

        return new DecisionRuleAgreed
        {
            Rule = rule.Value,
            AgreedWith = UserText.Tidy(agreement.AgreedWith)!,
            AgreedOn = UserText.Tidy(agreement.AgreedOn),
            Reason = UserText.Tidy(agreement.Reason),
            Specification = specification,
            TimeZone = zone.Id,
        };
    }

    private static Outcome<Order> Record(
        Order order,
        OrderAgreement asked,
        DecisionRuleAgreed proposed,
        IEnumerable<DecisionRuleAgreed> earlier,
        Changes changes
    )
    {
        if (order.Agreed?.Event is not { } current)
            return order with { Agreed = changes.Append(proposed) };
        if (proposed.Repeats(current))
            return order;
        if (proposed.Reason is null)
        {
            string differing = string.Join(", ", proposed.DifferencesFrom(current));
            return Refusal.Invalid(
                "reason",
                OrderMessages.AgreementNeedsReason(
                    $"{current.Rule.Policy}, {current.Rule.Rule}",
                    current.AgreedWith,
                    differing
                )
            );
        }

        if (earlier.Any(WasSentBefore))
            return Refusal.Conflict("reason", OrderMessages.AgreementWasReplaced);
        if (current.Specification is { } dropped && proposed.Specification is null)
            changes.Append(new SpecificationDropped { Name = dropped });
        return order with { Agreed = changes.Append(proposed) };

        // An agreement that names no specification kept whichever the order had then.
        bool WasSentBefore(DecisionRuleAgreed then)
        {
            bool keepsSpecification = !asked.DropSpecification && string.IsNullOrWhiteSpace(asked.Specification);
            return (keepsSpecification ? proposed with { Specification = then.Specification } : proposed).Repeats(then);
        }
    }
}
