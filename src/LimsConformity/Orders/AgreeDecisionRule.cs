using Wolverine.Attributes;

namespace LimsConformity;

/// <summary>
/// Records the rule agreed with the client. It governs later results and those waiting for a rule, and changes no
/// issued statement.
/// </summary>
[MessageIdentity("lims-conformity.agree-decision-rule")]
public sealed record AgreeDecisionRule : ConformityCommand<AgreementView>
{
    /// <summary>The order.</summary>
    public required Guid OrderId { get; init; }

    /// <summary>What was agreed.</summary>
    public required OrderAgreement Agreement { get; init; }

    internal static Outcome<DecisionRuleAgreed> Read(
        OrderAgreement agreement,
        Order order,
        Catalogue catalogue,
        TimeZoneInfo zone
    )
    {
        string? named = UserText.Tidy(agreement.Specification);
        Specification? specification = named is null ? null : catalogue.FindSpecification(named);
        if (named is not null && specification is null)
            return Catalogue.UnknownSpecification("specification", named);

        return catalogue
            .ResolveBeside(agreement, order.Agreed?.Event.Rule)
            .Select(rule => new DecisionRuleAgreed
            {
                Rule = rule,
                AgreedWith = UserText.Tidy(agreement.AgreedWith)!,
                AgreedOn = UserText.Tidy(agreement.AgreedOn),
                Reason = UserText.Tidy(agreement.Reason),
                Specification = specification?.Name,
                TimeZone = zone.Id,
            });
    }

    /// <summary>The order's agreements so far, if this one could replace them.</summary>
    internal static async Task<List<DecisionRuleAgreed>> LoadEarlierAsync(
        Db db,
        Guid order,
        OrderAgreement? agreement
    ) =>
        agreement?.Reason is null
            ? []
            : await db.ListAsync(
                "SELECT e.type, e.data FROM conformity.agreements a JOIN conformity.mt_events e ON (e.stream_id, e.version) = (a.order_id, a.version) WHERE a.order_id = $1",
                row => row.Event<DecisionRuleAgreed>(0),
                order
            );

    internal static Outcome<Order> Decide(
        Order order,
        DecisionRuleAgreed proposed,
        IEnumerable<DecisionRuleAgreed> earlier,
        Changes changes
    )
    {
        if (order.Agreed?.Event is not { } current)
            return order with { Agreed = changes.Append(proposed) };
        if (proposed.Repeats(current))
            return order;
        if (proposed.Reason is not null && earlier.Any(proposed.Repeats))
        {
            return Refusal.Conflict("reason", OrderMessages.AgreementWasReplaced);
        }

        if (proposed.Reason is not null)
            return order with { Agreed = changes.Append(proposed) };

        var (standing, differing) = (
            $"{current.Rule.Policy}, {current.Rule.Rule}",
            string.Join(", ", proposed.DifferencesFrom(current))
        );
        return Refusal.Invalid("reason", OrderMessages.AgreementNeedsReason(standing, current.AgreedWith, differing));
    }

    /// <summary>Gives the results that were waiting for a rule their statements.</summary>
    internal static List<StandingResult> Release(
        Order order,
        IEnumerable<StandingResult> waiting,
        Catalogue catalogue,
        Changes changes
    ) =>
        [
            .. waiting.Select(standing =>
                Issuing.Supersede(
                    standing,
                    Basis.Of(order, standing.Result, catalogue).Decide().Statement,
                    standing.Result,
                    SupersedingCause.Agreement,
                    order.Agreed!.Event.Reason,
                    changes
                )
            ),
        ];

    private protected override void Check(InputCheck check)
    {
        if (Agreement is null)
            check.Missing("agreement");
        else
            Agreement.Check(check);
    }

    private protected override Task<Outcome<AgreementView>> HandleAsync(Store store, CancellationToken cancellation) =>
        store.WriteOrderAsync(
            OrderId,
            By,
            async (db, order, changes) =>
            {
                Catalogue catalogue = await store.Catalogue.LoadAsync(db);
                List<StandingResult> waiting = await StandingResult.LoadWaitingAsync(db, order);
                List<DecisionRuleAgreed> earlier = await LoadEarlierAsync(db, OrderId, Agreement);
                return Read(Agreement, order, catalogue, store.Zone)
                    .Then(proposed => Decide(order, proposed, earlier, changes))
                    .Select(agreed =>
                    {
                        Release(agreed, waiting, catalogue, changes);
                        return AgreementView.Of(agreed.Agreed!.Event);
                    });
            },
            cancellation
        );
}
