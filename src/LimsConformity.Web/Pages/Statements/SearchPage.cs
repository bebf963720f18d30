namespace LimsConformity.Web;

/// <summary>The statements that match a search, beside their counts. Both are null if the search was refused.</summary>
internal sealed record SearchPage(
    IReadOnlyList<string> Policies,
    StatementTable? Found = null,
    PeriodSummary? Summary = null
)
{
    public static void Map(PageRoutes routes) => routes.Get("/", Right.Read, async visit =>
        {
            Call call = visit.Call;
            var page = new SearchPage([
                .. (await call.Catalogue.ListPoliciesAsync(call.Cancellation)).Select(policy => policy.Id),
            ]);
            Outcome<SearchPage> filled = await visit
                .Fields.Checked(FilterOf(visit.Fields))
                .ThenAsync(async filter =>
                    await (await StatementTable.LoadAsync(visit, filter, isOfOneOrder: false)).ThenAsync(async found =>
                        (await call.Statements.SummarizeAsync(filter, call.Cancellation)).Select(summary =>
                            page with
                            {
                                Found = found,
                                Summary = summary,
                            }
                        )
                    )
                );
            return filled.IsRefused ? Reply.Show(page, filled.Refusal) : Reply.Show(filled.Value);
        });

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
