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
        Lives lives = await db.LoadLivesAsync(order.Id, [key]);
        ResultLife life = lives[key];
        string? sample = UserText.IsPrintable(correction.Sample)
            ? correction.Sample ?? (life.Entries is [] ? null : life.Entry.Sample)
            : null;
        List<SampleRegistered> records = await db.LoadSamplesAsync(order.Id, sample is null ? [] : [sample]);
        Transitions transitions = (await Store.TransitionsOfAsync(db, order, changes)).Knowing(records);
        Outcome<ResultLife> corrected = Correcting.Correct(transitions, life, correction);
        if (corrected.IsRefused)
            return corrected.Refusal;

        ResultLife after = lives.Keep(corrected.Value);
        StatementView answer = FutureDates.Answer(after.Latest!, after.Entry, Store.Zone);
        return (await db.CombineAsync(transitions, lives, [key])).Select(combined => combined.AttachTo([answer])[0]);
    }
}
