namespace LimsConformity.Web;

/// <summary>
/// Why one statement says what it says. The chart and the steps are missing where no number met a limit under a rule.
/// </summary>
internal sealed record StatementPage(StatementTrace Trace, Chart? Chart, IReadOnlyList<Step> Steps)
{
    /// <summary>The released reports that print the statement.</summary>
    public IReadOnlyList<ListedRelease> Reports { get; private init; } = [];

    /// <summary>The sums and plans that stand on it.</summary>
    public IReadOnlyList<StatementView> Uses { get; private init; } = [];

    public static void Map(PageRoutes routes) => routes.Get("/statements/{id}", Right.Read, ShowAsync);

    public static Task<Outcome<StatementTrace>> TraceAsync(Visit visit, DateTimeOffset? asOf = null) =>
        visit
            .Fields.Checked(visit.Call.Id)
            .ThenAsync(id => visit.Call.Statements.TraceAsync(id, asOf, visit.Call.Cancellation));

    private static async Task<Outcome<Reply>> ShowAsync(Visit visit)
    {
        DateTimeOffset? asOf = visit.Fields.Instant("asOf");
        Outcome<StatementTrace> trace = await TraceAsync(visit, asOf);
        if (trace.IsRefused)
            return trace.Refusal;

        StatementView statement = trace.Value.Statement;
        await using Db db = await visit.Call.Store.ConnectAsync(visit.Call.Cancellation);
        List<ListedRelease> releases = await OrderReleases.LoadAsync(db, statement.OrderId, asOf);
        return Reply.Show(
            Of(trace.Value, visit.Language) with
            {
                Uses =
                [
                    .. (await db.LoadUsesAsync(statement.Statement))
                        .Where(use => !(use.Made.At > asOf))
                        .Select(use => use.ToView()),
                ],
                Reports = releases.FindAll(listed => listed.Statements.Contains(statement.StatementId)),
            }
        );
    }

    private static StatementPage Of(StatementTrace trace, Language language)
    {
        try
        {
            if (
                trace.Agreement is { } agreement
                && Comparison.SituationOf(
                    agreement.Agreed,
                    trace.Requirement,
                    trace.Result with
                    {
                        Floor = DecimalText.Parse(trace.Combination?.Least),
                    },
                    Engine.Find(trace.Statement.Statement.Engine)
                )
                    is { } situation
            )
                return new(
                    trace,
                    new Chart(situation, trace.Statement, language),
                    [
                        .. new PointWorking(trace.Result, trace.Requirement, language).Steps,
                        .. new Working(situation, trace.Statement, trace.Result, language).Steps,
                    ]
                );
        }
        catch (Exception fault) when (fault is InexactException or OverflowException)
        {
            // A figure that only the explanation needs may have too many digits. The statement is shown without it.
        }

        return new(trace, null, []);
    }
}

/// <summary>What became of a statement, and what it took the place of.</summary>
internal sealed record StatementNotices(StatementTrace Trace) : IPart;

/// <summary>Where a statement's inputs came from.</summary>
internal sealed record Provenance(StatementTrace Trace) : IPart;
