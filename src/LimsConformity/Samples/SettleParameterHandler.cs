using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Samples;

internal sealed class SettleParameterHandler(Store store)
    : CommandHandler<SettleParameter, IReadOnlyList<SampleConclusion>>(store)
{
    protected override Task<Outcome<IReadOnlyList<SampleConclusion>>> HandleAsync(
        SettleParameter command,
        CancellationToken cancellation
    ) =>
        Store.WriteHistoryAsync(
            command.OrderId,
            command.Person,
            async (db, history, changes) =>
                Decide(command.Settlement, history, await Store.TransitionsOfAsync(db, history.Order, changes)),
            cancellation
        );

    private static Outcome<IReadOnlyList<SampleConclusion>> Decide(
        Settlement settlement,
        OrderHistory history,
        Transitions transitions
    )
    {
        if (Settling.Settle(settlement, history, transitions) is { } refusal)
            return refusal;

        if (Combining.InMemory(transitions, history.With(transitions.Changes).Lives).Refusal is { } uncombined)
            return uncombined;

        string name = SpecificationLimit.KeyOf(UserText.Tidy(settlement.Parameter)!);
        return history
            .With(transitions.Changes)
            .Samples.Where(sample => sample.Results.Any(HadTheName))
            .Select(sample => sample.Conclusion)
            .ToList();

        bool HadTheName(ResultLife life) =>
            life.Entries.Any(entry => SpecificationLimit.KeyOf(entry.Event.Entry.Parameter) == name);
    }
}
