using System.Security.Claims;
using LimsConformity;
using Microsoft.EntityFrameworkCore;
using Npgsql;
using Wolverine.EntityFrameworkCore;

namespace EfCoreHost;

internal sealed record NitrateReading(string Order, string Sample, string Value);

/// <summary>The row and the command commit together, or neither does.</summary>
internal static class Measuring
{
    public static async Task<IResult> RecordAsync(
        NitrateReading reading,
        ClaimsPrincipal user,
        IDbContextOutbox<LimsDb> outbox
    )
    {
        ResultEntry result = EntryOf(reading);
        Guid order = OpenOrder.IdOf(reading.Order);
        try
        {
            outbox.DbContext.Add(
                new Measurement
                {
                    OrderId = order,
                    Key = result.Key,
                    Value = reading.Value,
                }
            );
            await outbox.SendAsync(
                new RecordResults
                {
                    By = user.Identity!.Name!,
                    ById = user.FindFirstValue(ClaimTypes.NameIdentifier),
                    OrderId = order,
                    Results = [result],
                }
            );
            await outbox.SaveChangesAndFlushMessagesAsync();
            return Results.Accepted();
        }
        catch (DbUpdateException fault)
            when (fault.InnerException is PostgresException { SqlState: PostgresErrorCodes.UniqueViolation })
        {
            return Results.Conflict("This sample was measured before.");
        }
    }

    private static ResultEntry EntryOf(NitrateReading reading) =>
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
        };
}
