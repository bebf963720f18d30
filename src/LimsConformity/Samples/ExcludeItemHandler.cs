using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Samples;

internal sealed class ExcludeItemHandler(Store store) : CommandHandler<ExcludeItem, SampleConclusion>(store)
{
    protected override Task<Outcome<SampleConclusion>> HandleAsync(
        ExcludeItem command,
        CancellationToken cancellation
    ) =>
        Store.WriteHistoryAsync(
            command.OrderId,
            command.Person,
            (_, history, changes) => Task.FromResult(Decide(command.Exclusion, history, changes)),
            cancellation
        );

    private static Outcome<SampleConclusion> Decide(Exclusion exclusion, OrderHistory history, Changes changes)
    {
        if (Excluding.Exclude(exclusion, history, new(history.Order, Catalogue.Empty, changes)) is { } refusal)
            return refusal;

        // A sample whose last row was void has nothing left.
        return history.With(changes).FindSample(exclusion.Sample)?.Conclusion
            ?? Concluding.From(UserText.Tidy(exclusion.Sample)!, []);
    }
}
