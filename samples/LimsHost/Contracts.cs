using LimsConformity;
using LimsConformity.Decisions;
using Wolverine;

namespace LimsHost;

internal sealed record Contract(string Number, string Client);

/// <summary>Commands that are answered at once.</summary>
internal static class Contracts
{
    public static async Task<IResult> SignAsync(Contract contract, string user, IMessageBus bus)
    {
        Outcome<OrderView> order = await bus.ExecuteAsync(
            new OpenOrder
            {
                By = user,
                Number = contract.Number,
                Client = contract.Client,
            }
        );
        if (order.IsRefused)
            return Results.BadRequest(order.Refusal.Problems);

        Outcome<AgreementView> agreement = await bus.ExecuteAsync(
            new AgreeDecisionRule
            {
                By = user,
                OrderId = order.Value.Id,
                Agreement = new()
                {
                    Policy = "ilac-g8",
                    Rule = "guard-band",
                    AgreedWith = contract.Client,
                },
            }
        );
        return agreement.IsRefused
            ? Results.BadRequest(agreement.Refusal.Problems)
            : Results.Ok(new { order.Value.Id });
    }
}
