using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Verifying;

/// <summary>Queries for the order and version of each row of a read model that claims what no event says.</summary>
internal static class UnfoundedRows
{
    public static readonly string OfStatements = $"""
        SELECT order_id, version FROM conformity.statements r
        WHERE NOT {HasEvent<IStatementEvent>(
            "r.order_id",
            "= r.version",
            "e.data -> 'statement' ->> 'statementId' = r.id::text"
        )}
        """;

    private const string NamesRow = "e.data ->> 'statementId' = r.id::text";

    /// <summary>All but <see cref="OfStatements"/>, which costs far more than these together.</summary>
    public static readonly (string Table, string Sql)[] Queries =
    [
        (
            "orders",
            $"SELECT id, 1::bigint FROM conformity.orders r WHERE NOT {HasEvent<OrderOpened>("r.id", "= 1", "true")}"
        ),
        (
            "client_names",
            $"""
            SELECT order_id, version FROM conformity.client_names r
            WHERE NOT {HasEvent<OrderDetailsRecorded>("r.order_id", "= r.version", "e.data -> 'details' ? 'client'")}
            """
        ),
        (
            "reports",
            $"""
            SELECT order_id, version FROM conformity.reports r
            WHERE NOT {HasEvent<ReportReleased>("r.order_id", "= r.version", "e.data -> 'number' = to_jsonb(r.number)")}
            """
        ),
        (
            "statements",
            $"""
            SELECT order_id, version FROM conformity.statements r
            WHERE (status, ended_version, ended_at) IS DISTINCT FROM ('current', NULL, NULL)
                AND NOT {HasEvent<IStatementEnding>("r.order_id", "= r.ended_version", NamesRow)}
              OR (status = 'void' OR voided_at IS NOT NULL)
                AND NOT {HasEvent<ResultVoided>("r.order_id", "> r.version", NamesRow)}
            """
        ),
    ];

    /// <summary>OFFSET 0 keeps it one lookup for each row. The planner might otherwise read every event.</summary>
    private static string HasEvent<T>(string stream, string version, string condition) =>
        $"""
            EXISTS (SELECT FROM conformity.mt_events e WHERE e.stream_id = {stream} AND e.version {version}
                AND e.type IN ('{string.Join("', '", EventTypes.NamesOf<T>())}') AND {condition} OFFSET 0)
            """;
}
