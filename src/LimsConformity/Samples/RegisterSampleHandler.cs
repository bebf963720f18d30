using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Samples;

internal sealed class RegisterSampleHandler(Store store) : CommandHandler<RegisterSample, SampleView>(store)
{
    protected override Task<Outcome<SampleView>> HandleAsync(RegisterSample command, CancellationToken cancellation) =>
        Store.WriteOrderAsync(
            command.OrderId,
            command.Person,
            async (db, order, changes) =>
            {
                List<SampleRegistered> earlier = await db.LoadSamplesAsync(order.Id, [command.Sample.Name]);
                return Registering
                    .Register(command.Sample, earlier, await Store.TransitionsOfAsync(db, order, changes))
                    .Select(Answer);
            },
            cancellation
        );

    private SampleView Answer(SampleRegistered sample)
    {
        IReadOnlyList<Problem> warnings = FutureDates.In(sample.Details, sample.At, Store.Zone);
        return SampleView.Of(sample) with { Warnings = warnings is [] ? null : warnings };
    }
}
