namespace LimsConformity.Web;

/// <summary>
/// The statements that match a search, beside their counts. Both are null if the search was refused, and a broad search
/// is counted only on request.
/// </summary>
internal sealed record SearchPage(
    IReadOnlyList<Policy> Policies,
    StatementTable? Found = null,
    PeriodSummary? Summary = null,
    ListedRelease? Report = null
)
{
    public static Bilingual Hint { get; } =
        new(
            "Anything that a report names: its number, the Id of a line, a sample, parameter, method, order or client.",
            "To, co podaje sprawozdanie: jego numer, Id pozycji, próbka, parametr, metoda, zlecenie albo klient."
        );

    public static void Map(PageRoutes routes) => routes.Get("/statements", Right.Read, ShowAsync);

    public static async Task<Outcome<Reply>> ShowAsync(Visit visit)
    {
        Call call = visit.Call;
        var page = new SearchPage(await call.Catalogue.ListPoliciesAsync(call.Cancellation));
        Outcome<PrintedSearch> read = await visit
            .Fields.Checked(FilterOf(visit.Fields))
            .ThenAsync(asked => PrintedSearch.ReadAsync(call.Store, asked, call.Cancellation));
        if (read.IsRefused)
            return Reply.Show(page, read.Refusal);

        Outcome<StatementTable> found = await StatementTable.LoadAsync(visit, read.Value.Filter);
        if (found.IsRefused)
            return Reply.Show(page, found.Refusal);

        page = page with { Found = found.Value, Report = read.Value.Report };
        if (read.Value.IsBroad && visit.Fields.Text("count") is null)
            return Reply.Show(page);

        Outcome<PeriodSummary> counted = await call.Statements.SummarizeAsync(read.Value.Filter, call.Cancellation);
        return counted.Select(summary => Reply.Show(page with { Summary = summary }));
    }

    /// <summary>
    /// The line of a report may have been superseded since it was printed, so words find statements of any status.
    /// </summary>
    private static StatementFilter FilterOf(Fields fields) =>
        fields.Filter() is var filter && filter.Search is { } words
            ? filter with
            {
                Search = Guid.TryParse(words, out Guid id) ? StatementIds.Short(id) : words,
                Status = fields.Text("status") is null ? null : filter.Status,
            }
            : filter;
}

/// <summary>The counts of a search, each a link that narrows it.</summary>
internal sealed record SummaryCards(PeriodSummary Summary) : IPart;

/// <summary>A released report in a line, with whether it was replaced.</summary>
internal sealed record ReportMention(ListedRelease Listed) : IPart;
