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

    /// <summary>
    /// SQL with one parameter, and the rows that it takes as JSON. An ending updates its statement's row, or else makes
    /// a row of its own.
    /// </summary>
    public IEnumerable<(string Sql, string Rows)> Writes(string schema, string parameter, bool endsByInsert = false)
    {
        foreach (IGrouping<string, object> rows in added.GroupBy(pair => pair.Table, pair => pair.Row))
            yield return (Insert(rows.Key), JsonSerializer.Serialize<IEnumerable<object>>(rows, Columns));

        if (endings.Count > 0)
        {
            string sql = endsByInsert
                ? Insert("statements")
                : Update("status = e.status, ended_version = e.ended_version, ended_at = e.ended_at");
            yield return (sql, JsonSerializer.Serialize(endings, Columns));
        }

        if (voidings.Count > 0)
            yield return (
                Update("status = 'void', voided_at = e.voided_at"),
                JsonSerializer.Serialize(voidings, Columns)
            );

        string Insert(string table) => $"INSERT INTO {schema}.{table} SELECT * FROM {From(table)}";

        string Update(string columns) =>
            $"UPDATE {schema}.statements s SET {columns} FROM {From("statements")} e WHERE s.id = e.id";

        string From(string table) => $"json_populate_recordset(NULL::conformity.{table}, CAST({parameter} AS json))";
    }

    private sealed record OrderRow(Guid Id, DateTimeOffset OpenedAt, string Search);

    private sealed record ClientRow(Guid OrderId, long Version, string? Client, string Search);

    private sealed record ReportRow(long Number, Guid OrderId, long Version);

    private sealed record Ending(Guid Id, StatementStatus Status, long EndedVersion, DateTimeOffset EndedAt);

    private sealed record Voiding(Guid Id, DateTimeOffset VoidedAt);
}
