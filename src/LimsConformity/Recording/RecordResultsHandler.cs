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

        // The events of the keys, and of the samples that may date them, are read in the round trip that locks the
        // order.
        ResultEntry[] entries = tidy.Value;
        IEnumerable<string> undated = entries
            .Where(entry => entry.SampledAt is null)
            .Select(entry => SampleNames.KeyOf(entry.Sample));
        var known = EventAddresses.Select([
            .. entries
                .Select(entry => entry.Key)
                .Union(undated)
                .Select(key => EventAddresses.OfKey(command.OrderId, key)),
        ]);
        return await Store.WriteOrderAsync(command.OrderId, command.Person, DecideAsync, cancellation, known);

        async Task<Outcome<IReadOnlyList<StatementView>>> DecideAsync(Db db, Order order, Changes changes)
        {
            IEnumerable<Cited<ConformityEvent>> events = EventAddresses.ByStream(known.Rows)[order.Id];
            Transitions transitions = (await Store.TransitionsOfAsync(db, order, changes)).Knowing(
                events.Select(cited => cited.Event).OfType<SampleRegistered>()
            );
            var lives = Lives.Of(events);
            var submissions = new Submissions(transitions, lives);
            Outcome<StatementView[]> answers = entries.Each(entry =>
                submissions.Submit(entry).Select(stored => FutureDates.Answer(stored, entry, Store.Zone))
            );
            if (answers.IsRefused)
                return answers.Refusal;

            Outcome<Combined> combined = await db.CombineAsync(transitions, lives, entries.Select(entry => entry.Key));
            return combined.Select<IReadOnlyList<StatementView>>(standing => standing.AttachTo(answers.Value));
        }
    }
}
