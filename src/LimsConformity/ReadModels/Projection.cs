using System.Text.Json;

namespace LimsConformity;

/// <summary>
/// The rows that events add to the read models. Writers, <c>rebuild</c> and <c>verify</c> all project through this,
/// and it reads no clock, random id or culture, so the three agree row for row.
/// </summary>
internal sealed class Projection
{
    public static readonly string[] Tables = ["orders", "agreements", "statements", "reports"];

    /// <summary>The stored types that add no row, and so need not be read. They are half of all events.</summary>
    public static readonly string[] Ignored = EventTypes.NamesOf<ResultEvent>();

    private static readonly JsonSerializerOptions Columns = new(ConformityJson.Stored)
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
    };

    private readonly List<(string Table, object Row)> added = [];
    private readonly List<Ending> endings = [];

    /// <summary>A name as filters compare it.</summary>
    public static string? Name(string? text) => UserText.Tidy(text)?.ToLowerInvariant();

    public void Apply(Guid stream, long version, ConformityEvent happened)
    {
        switch (happened)
        {
            case OrderOpened opened:
                added.Add(
                    (
                        "orders",
                        new
                        {
                            Id = stream,
                            OpenedAt = opened.At,
                            Search = UserText.Fold($"{opened.Number} {opened.Client}"),
                        }
                    )
                );
                break;
            case DecisionRuleAgreed:
                added.Add(
                    (
                        "agreements",
                        new
                        {
                            OrderId = stream,
                            Version = version,
                            RecordedAt = happened.At,
                        }
                    )
                );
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
            case ReportReleased released:
                added.Add(
                    (
                        "reports",
                        new
                        {
                            released.Number,
                            OrderId = stream,
                            Version = version,
                        }
                    )
                );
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
            yield return (
                $"INSERT INTO {schema}.{rows.Key} SELECT * FROM {From(rows.Key)}",
                JsonSerializer.Serialize<IEnumerable<object>>(rows, Columns)
            );

        if (endings.Count > 0)
        {
            yield return (
                endsByInsert
                    ? $"INSERT INTO {schema}.statements SELECT * FROM {From("statements")}"
                    : $"UPDATE {schema}.statements s SET status = e.status, ended_version = e.ended_version, ended_at = e.ended_at FROM {From("statements")} e WHERE s.id = e.id",
                JsonSerializer.Serialize(endings, Columns)
            );
        }

        string From(string table) => $"json_populate_recordset(NULL::conformity.{table}, CAST({parameter} AS json))";
    }

    private sealed record Ending(Guid Id, StatementStatus Status, long EndedVersion, DateTimeOffset EndedAt);
}
