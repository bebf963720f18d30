using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Recording;

internal sealed class RecordResultsHandler(Store store)
    : CommandHandler<RecordResults, IReadOnlyList<StatementView>>(store)
{
    protected override async Task<Outcome<IReadOnlyList<StatementView>>> HandleAsync(
        RecordResults command,
        CancellationToken cancellation
    )
    {
        Outcome<ResultEntry[]> tidy = Submissions.Tidy(command.Results);
        if (tidy.IsRefused)
            return tidy.Refusal;

        // The keys' events are read in the round trip that locks the order.
        ResultEntry[] entries = tidy.Value;
        var known = EventAddresses.Select([
            .. entries.Select(entry => EventAddresses.OfKey(command.OrderId, entry.Key)),
        ]);
        return await Store.WriteOrderAsync(command.OrderId, command.By, DecideAsync, cancellation, known);

        async Task<Outcome<IReadOnlyList<StatementView>>> DecideAsync(Db db, Order order, Changes changes)
        {
            Lives lives = Lives.Of(EventAddresses.ByStream(known.Rows)[order.Id]);
            var submissions = new Submissions(await Store.TransitionsOfAsync(db, order, changes), lives);
            Outcome<StatementView[]> answers = entries.Each(entry =>
                submissions.Submit(entry).Select(stored => FutureDates.Answer(stored, entry, Store.Zone))
            );
            return answers.IsRefused ? answers.Refusal : answers.Value;
        }
    }
}
