namespace LimsConformity.Web;

/// <summary>What is wrong with the sealing of events, if anything is.</summary>
/// <param name="Stalled">Whether events are not being sealed.</param>
/// <param name="Cause">Why, if this node's sealer knows.</param>
/// <param name="FaultyVerification">
/// The job of the latest verification on the pages or the API, if it found faults.
/// </param>
internal sealed record LedgerFaults(bool Stalled, Bilingual? Cause, Guid? FaultyVerification) : IPart
{
    public static async Task<LedgerFaults> LoadAsync(Call call)
    {
        Guid? faulty;
        await using (Db db = await call.Store.ConnectAsync(call.Cancellation))
            faulty = await db.ScalarAsync<Guid?>(
                "SELECT CASE WHEN result ->> 'outcome' = $3 THEN id END FROM conformity.jobs WHERE kind = $1 AND state = $2 ORDER BY started_at DESC LIMIT 1",
                JobKind.Verify.Code(),
                JobState.Done.Code(),
                VerificationOutcome.Faulty.Code()
            );

        try
        {
            Exception? fault = call.Store.Sealing.Fault;
            bool stalled =
                fault is not null
                || ConformityHealth.Lags(await call.Ledger.GetStatusAsync(call.Cancellation), call.Store.Options);
            return new(stalled, fault is StoreFaultException known ? known.Cause : (Bilingual?)null, faulty);
        }
        catch (StoreFaultException damaged)
        {
            return new(Stalled: true, damaged.Cause, faulty);
        }
    }
}
