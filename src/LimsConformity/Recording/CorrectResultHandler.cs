using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Recording;

internal sealed class CorrectResultHandler(Store store) : CommandHandler<CorrectResult, StatementView>(store)
{
    protected override Task<Outcome<StatementView>> HandleAsync(
        CorrectResult command,
        CancellationToken cancellation
    ) =>
        Store.WriteOrderAsync(
            command.OrderId,
            command.Person,
            (db, order, changes) => CorrectAsync(command.Correction, db, order, changes),
            cancellation
        );

    private async Task<Outcome<StatementView>> CorrectAsync(Correction correction, Db db, Order order, Changes changes)
    {
        string key = UserText.Tidy(correction.Key)!;
        ResultLife life = (await db.LoadLivesAsync(order.Id, [key]))[key];
        string? sample = UserText.IsPrintable(correction.Sample)
            ? correction.Sample ?? (life.Entries is [] ? null : life.Entry.Sample)
            : null;
        List<SampleRegistered> records = await db.LoadSamplesAsync(order.Id, sample is null ? [] : [sample]);
        Transitions transitions = (await Store.TransitionsOfAsync(db, order, changes)).Knowing(records);
        return Correcting
            .Correct(transitions, life, correction)
            .Select(after => FutureDates.Answer(after.Latest!, after.Entry, Store.Zone));
    }
}
