using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Recording;

internal sealed class ImportTableHandler(Store store) : CommandHandler<ImportTable, ImportAnswer>(store)
{
    protected override async Task<Outcome<ImportAnswer>> HandleAsync(
        ImportTable command,
        CancellationToken cancellation
    )
    {
        Outcome<ResultEntry[]> entries = Submissions.Tidy(command.Table.Rows.Select(row => row.Entry));
        if (entries.IsRefused)
            return entries.Refusal;

        var whole = new TablePart(command.Table, entries.Value);
        return await Store.WriteAsync(
            command.OrderId,
            command.Person,
            (db, changes) => ImportAsync(command, whole, db, command.IsPreview ? changes.Scratch() : changes),
            cancellation
        );
    }

    private static Outcome<Order> Open(ImportTable command, Order? stored, Changes changes)
    {
        if (command.Opening is var (number, client))
            return Order.Open(stored, number, client, changes);
        return stored is null ? Order.NotFound : stored;
    }

    private async Task<Outcome<ImportAnswer>> ImportAsync(ImportTable command, TablePart whole, Db db, Changes changes)
    {
        Outcome<Order> order = Open(command, await Store.LoadOrderAsync(db, command.OrderId), changes);
        if (order.IsRefused)
            return order.Refusal;

        var opened = new Transitions(order.Value, await Store.Catalogue.LoadAsync(db), changes);
        var agreement = await ImportAgreement.MakeAsync(db, command, opened, Store.Zone);
        var kept = new KeptAnswers();
        var run = new ImportRun(Store, db, command, agreement, command.Listener ?? kept);
        Outcome<ImportAnswer> answer = await run.RecordAsync(whole);
        if (answer.IsRefused)
            return answer;
        if (command.Review?.Invoke([.. kept.Statements, .. answer.Value.Combined]) is { } refusal)
            return refusal;

        await run.FinishAsync();
        return answer.Value with { Statements = kept.Statements, Conclusions = [.. kept.Conclusions.Values] };
    }

    private sealed class KeptAnswers : IImportListener
    {
        public List<StatementView> Statements { get; } = [];

        public OrderedDictionary<string, SampleConclusion> Conclusions { get; } = [];

        public void Answered(ImportedRow row, StatementView answer) => Statements.Add(answer);

        public void Concluded(OrderHistory history, IReadOnlySet<string> samples)
        {
            foreach (Sample sample in history.Samples.Where(sample => samples.Contains(sample.Key)))
                Conclusions[sample.Key] = sample.Conclusion;
        }
    }
}
