namespace LimsConformity.Web;

/// <summary>An order's results under their samples, one line each, with the counts that filter them.</summary>
/// <param name="OrderId">The order.</param>
/// <param name="Summary">The counts of all its statements.</param>
/// <param name="All">The conclusion on each of its samples.</param>
/// <param name="Shown">The part that the visit asks for.</param>
/// <param name="Rules">
/// The rule of each agreement that those statements cite, by which their figures are rounded.
/// </param>
internal sealed record OrderResults(
    Guid OrderId,
    PeriodSummary Summary,
    IReadOnlyList<SampleConclusion> All,
    Page<SampleResults> Shown,
    IReadOnlyDictionary<long, AgreedRule> Rules
) : IPart
{
    public static async Task<Outcome<OrderResults>> LoadAsync(
        Visit visit,
        StatementFilter ofOrder,
        PeriodSummary summary,
        IReadOnlyList<SampleConclusion> all
    )
    {
        var (call, order) = (visit.Call, ofOrder.OrderId!.Value);
        var (asked, onlyOpen) = (visit.Fields.Filter(), visit.Fields.Flag("open"));
        Outcome<Page<SampleResults>> shown = await visit
            .Fields.Checked(ofOrder with { Verdict = asked.Verdict, OnlyWithheld = asked.OnlyWithheld })
            .ThenAsync(filter =>
                ResultsBySample.ListAsync(
                    call.Store,
                    filter,
                    onlyOpen ? [.. all.Where(sample => sample.Open is not [])] : all,
                    visit.Paging(newestFirst: false),
                    call.Cancellation
                )
            );
        if (shown.IsRefused)
            return shown.Refusal;

        await using Db db = await call.Store.ConnectAsync(call.Cancellation);
        Dictionary<long, AgreedRule> rules = [];
        IEnumerable<StatementView> statements = shown.Value.Items.SelectMany(sample => sample.Statements);
        foreach (long version in statements.Select(view => view.Statement.AgreementVersion).OfType<long>().Distinct())
            rules[version] = (await call.Store.Agreements.GetAsync(db, order, version))!.Event.Rule;

        return new OrderResults(order, summary, all, shown.Value, rules);
    }
}
