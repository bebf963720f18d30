using System.Text.Json;
using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.ReadModels;

/// <summary>
/// The rows that events add to the read models. <see cref="ReadModelProjection"/>, <c>rebuild</c> and <c>verify</c> all
/// go through this, and it reads no clock, random id or culture, so the three agree row for row.
/// </summary>
internal sealed class ReadModelRows
{
    public static readonly string[] Tables = ["orders", "client_names", "statements", "reports"];

    /// <summary>The stored types that add no row, and so need not be read. They are half of all events.</summary>
    public static readonly string[] Ignored = EventTypes.NamesOf<ResultEvent>();

    private static readonly JsonSerializerOptions Columns = new(ConformityJson.Stored)
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
    };

    private readonly List<(string Table, object Row)> added = [];
    private readonly List<Ending> endings = [];
    private readonly List<Voiding> voidings = [];

    /// <summary>A name as filters compare it.</summary>
    public static string? Name(string? text) => string.IsNullOrWhiteSpace(text) ? null : SampleNames.KeyOf(text);

    public void Apply(Guid stream, long version, ConformityEvent happened)
    {
        switch (happened)
        {
            case OrderOpened opened:
                added.Add(
                    ("orders", new OrderRow(stream, opened.At, UserText.Fold($"{opened.Number} {opened.Client}")))
                );
                break;
            case OrderDetailsRecorded { Details.Client: { } client }:
                added.Add(("client_names", new ClientRow(stream, version, Name(client), UserText.Fold(client))));
                break;
            case IStatementEvent made:
                added.Add(("statements", StatementRow.Of(stream, version, made.Statement)));
                break;
            case IStatementEnding ended:
                endings.Add(
                    new(
                        ended.StatementId,
                        ended is ConformityStatementWithdrawn ? StatementStatus.Withdrawn : StatementStatus.Superseded,
                        version,
                        happened.At
                    )
                );
                break;
            case ResultVoided { StatementId: { } id }:
                voidings.Add(new(id, happened.At));
                break;
            case ReportReleased released:
                added.Add(("reports", new ReportRow(released.Number, stream, version)));
                break;
        }
    }

    /// <summary>The columns that identify a row.</summary>
    public static string KeyOf(string table) =>
        table switch
        {
            "client_names" => "order_id, version",
            "reports" => "number",
            _ => "id",
        };

    /// <summary>SQL with one parameter, and the rows that it takes as JSON.</summary>
    public IEnumerable<(string Sql, string Rows)> Writes(string schema, string parameter)
    {
        foreach (var (table, rows) in Added())
            yield return ($"INSERT INTO {schema}.{table} SELECT * FROM {From(table, parameter)}", rows);
        if (endings.Count > 0)
            yield return (
                Update("status = e.status, ended_version = e.ended_version, ended_at = e.ended_at"),
                Json(endings)
            );
        if (voidings.Count > 0)
            yield return (Update("status = 'void', voided_at = e.voided_at"), Json(voidings));

        string Update(string columns) =>
            $"UPDATE {schema}.statements s SET {columns} FROM {From("statements", parameter)} e WHERE s.id = e.id";
    }

    /// <summary>
    /// For each of the <see cref="Writes"/>, a query for the order and version of every row that does not show it. A
    /// withdrawn statement may have been voided since.
    /// </summary>
    public IEnumerable<(string Table, string Sql, string Rows)> Comparisons()
    {
        foreach (var (table, rows) in Added())
            yield return (
                table,
                Compare(
                    table,
                    table == "orders" ? "due.id, 1::bigint" : "due.order_id, due.version",
                    "ROW(live.*) IS NOT DISTINCT FROM ROW(due.*)"
                ),
                rows
            );
        if (endings.Count > 0)
            yield return (
                "statements",
                CompareEnd(
                    "(live.ended_version, live.ended_at) = (due.ended_version, due.ended_at) AND live.status IN (due.status, 'void')"
                ),
                Json(endings)
            );
        if (voidings.Count > 0)
            yield return (
                "statements",
                CompareEnd("live.status = 'void' AND live.voided_at = due.voided_at"),
                Json(voidings)
            );

        static string CompareEnd(string isShown) => Compare("statements", "live.order_id, live.version", isShown);

        static string Compare(string table, string place, string isShown) =>
            $"SELECT {place} FROM {From(table, "$1")} due LEFT JOIN conformity.{table} live USING ({KeyOf(table)}) WHERE ({isShown}) IS NOT TRUE";
    }

    private static string From(string table, string parameter) =>
        $"json_populate_recordset(NULL::conformity.{table}, CAST({parameter} AS json))";

    private static string Json<T>(IEnumerable<T> rows) => JsonSerializer.Serialize(rows, Columns);

    private IEnumerable<(string Table, string Rows)> Added() =>
        added.GroupBy(pair => pair.Table, pair => pair.Row).Select(rows => (rows.Key, Json(rows)));

    private sealed record OrderRow(Guid Id, DateTimeOffset OpenedAt, string Search);

    private sealed record ClientRow(Guid OrderId, long Version, string? Client, string Search);

    private sealed record ReportRow(long Number, Guid OrderId, long Version);

    private sealed record Ending(Guid Id, StatementStatus Status, long EndedVersion, DateTimeOffset EndedAt);

    private sealed record Voiding(Guid Id, DateTimeOffset VoidedAt);
}
