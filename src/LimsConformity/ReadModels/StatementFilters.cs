using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.ReadModels;

/// <summary>Turns a <see cref="StatementFilter"/> into SQL.</summary>
internal static class StatementFilters
{
    /// <summary>The expression of the index of migration 0015, spelt as it is there.</summary>
    private const string SearchAndMethod =
        "s.search || ' ' || translate(coalesce(s.method, ''), 'ąćęłńóśźż', 'acelnoszz')";

    /// <summary>The filter, checked and ready for <see cref="ToConditions"/>.</summary>
    public static async Task<Outcome<StatementFilter>> ResolveAsync(this StatementFilter filter, Db db)
    {
        if (filter.Check() is { } refusal)
            return refusal;

        // A mistyped order would otherwise select nothing, which reads as good news.
        if (
            filter.OrderId is { } order
            && !await db.ScalarAsync<bool>("SELECT EXISTS (SELECT FROM conformity.mt_streams WHERE id = $1)", order)
        )
            return Order.NotFound;
        if (ReadModelRows.Name(filter.Client) is not { } client)
            return filter;

        Guid[]? renamed = await db.ScalarAsync<Guid[]>(
            """
            SELECT array_agg(DISTINCT order_id) FROM conformity.client_names n WHERE client = $1
                AND (SELECT client FROM conformity.statements WHERE order_id = n.order_id ORDER BY id LIMIT 1) <> $1
            """,
            client
        );
        return filter with { RenamedOrders = renamed };
    }

    public static Conditions ToConditions(this StatementFilter filter, TimeZoneInfo zone)
    {
        Conditions where = new Conditions()
            .AndParent("s.order_id", filter.OrderId)
            .And($"(s.client = ?{OrRenamed(filter.RenamedOrders)})", ReadModelRows.Name(filter.Client))
            .And("s.sample = ?", ReadModelRows.Name(filter.Sample))
            .And("s.parameter = ?", ReadModelRows.Name(filter.Parameter))
            .And("s.parameter = ANY (?)", filter.Spellings)
            .And("s.method = ?", ReadModelRows.Name(filter.Method))
            .And("starts_with(s.method, ?)", ReadModelRows.Name(filter.MethodPrefix))
            .And("s.policy = ?", ReadModelRows.Name(filter.Policy))
            .And("s.rule = ?", ReadModelRows.Name(filter.Rule))
            .And("s.outcome = ?", filter.Verdict?.Code())
            .And("s.outcome = ?", filter.OnlyWithheld || filter.Withheld is not null ? VerdictCodes.Withheld : null)
            .And("s.withheld = ?", filter.Withheld?.Code())
            .And("s.id >= ?", filter.From is { } from ? StatementIds.Floor(Moment.StartOf(from, zone)) : null)
            .And("s.id < ?", filter.To is { } to ? StatementIds.Floor(Moment.StartOf(to, zone, daysLater: 1)) : null)
            .And("s.id <= ?", filter.AsOf is { } instant ? StatementIds.Ceiling(instant) : null)
            .AndReferences(filter)
            .And("s.id = ANY (?)", filter.Ids)
            .And("(s.order_id::text = ANY (?) OR s.order_id || ' ' || s.sample = ANY (?))", filter.Places)
            .AndTrigramsOf(SearchAndMethod, filter.Search)
            .AndWords(filter.SearchesMethod ? SearchAndMethod : "s.search", filter.Search)
            .AndWithin(ResultDates.Measured, filter.MeasuredFrom, filter.MeasuredTo, zone)
            .AndWithin(ResultDates.Sampled, filter.SampledFrom, filter.SampledTo, zone);

        // Codes are written out, because a partial index is used only for a condition that the planner can read.
        if (filter.Finding is { } finding)
            where.And($"'{finding.Code()}' = ANY (s.findings)");
        if (filter.Status is not { } status)
            return where;
        return filter.AsOf is null
            ? where.And($"s.status {Is(status)}")
            : where.And($"{StatusAt("?")} {Is(status)}", filter.AsOf);
    }

    /// <summary>A row's status as it was at the instant in a parameter.</summary>
    public static string StatusAt(string parameter) =>
        $"CASE WHEN s.ended_at > {parameter} THEN 'current' WHEN s.voided_at > {parameter} THEN 'withdrawn' ELSE s.status END";

    /// <summary>Most statements are current. Without statistics, the planner would take "= 'current'" to be rare.</summary>
    private static string Is(StatementStatus status)
    {
        if (status != StatementStatus.Current)
            return $"= '{status.Code()}'";
        IEnumerable<string> ended = Enum.GetValues<StatementStatus>().Except([status]).Select(other => other.Code());
        return $"NOT IN ('{string.Join("', '", ended)}')";
    }

    private static string OrRenamed(Guid[]? orders) =>
        orders is null ? "" : $" OR s.order_id IN ('{string.Join("', '", orders)}')";
}
