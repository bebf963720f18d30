using LimsConformity;
using Wolverine;

namespace LimsHost;

internal sealed record InstrumentReading(string Order, string Sample, string Value);

/// <summary>
/// A result as a message: it is stored in the durable inbox before this returns, and decided afterwards.
/// </summary>
internal static class Instruments
{
    public static async Task<IResult> SendAsync(InstrumentReading reading, string user, IMessageBus bus)
    {
        await bus.SendAsync(
            new RecordResults
            {
                By = user,
                OrderId = OpenOrder.IdOf(reading.Order),
                Results =
                [
                    new()
                    {
                        Key = $"{reading.Sample}/nitrate",
                        Sample = reading.Sample,
                        Parameter = "nitrate",
                        Requirement = new()
                        {
                            Specification = "the drinking-water limit",
                            Upper = "50",
                            Unit = "mg/l",
                        },
                        Result = new()
                        {
                            Value = reading.Value,
                            Uncertainty = "10%",
                            Unit = "mg/l",
                        },
                    },
                ],
            }
        );
        return Results.Accepted();
    }
}
