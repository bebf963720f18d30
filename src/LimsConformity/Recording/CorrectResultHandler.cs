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
            command.By,
            async (db, order, changes) =>
            {
                string key = UserText.Tidy(command.Correction.Key)!;
                ResultLife life = (await db.LoadLivesAsync(order.Id, [key]))[key];
                Outcome<ResultLife> corrected = Correcting.Correct(
                    await Store.TransitionsOfAsync(db, order, changes),
                    life,
                    command.Correction
                );
                return corrected.Select(after => FutureDates.Answer(after.Latest!, after.Entry, Store.Zone));
            },
            cancellation
        );
}
