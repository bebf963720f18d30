using Npgsql;

namespace LimsConformity;

/// <summary>
/// The columns of a row in <c>statements</c> that its event fixes for good. The others say how the statement ended.
/// </summary>
internal sealed record StatementRow(
    Guid Id,
    Guid OrderId,
    Guid ResultId,
    long Version,
    long ResultVersion,
    string? Cause,
    string? Client,
    string? Sample,
    string? Parameter,
    string? Method,
    string? Policy,
    string? Rule,
    string? Outcome,
    string? Withheld,
    string? Findings,
    string? Search
)
{
    public const string Columns =
        "id, order_id, result_id, version, result_version, cause, client, sample, parameter, method, policy, rule, outcome, withheld, findings::text, search";

    public StatementStatus Status { get; } = StatementStatus.Current;

    public static StatementRow Of(Guid order, long version, Statement statement) =>
        new(
            statement.StatementId,
            order,
            NamedIds.Result(order, statement.Key),
            version,
            statement.ResultVersion,
            statement.Supersedes?.Cause.Code(),
            Projection.Name(statement.Client),
            Projection.Name(statement.Sample),
            Projection.Name(statement.Parameter),
            Projection.Name(statement.Method),
            statement.Agreement?.Policy,
            statement.Agreement?.Rule,
            Outcomes.Of(statement.Decision),
            statement.Decision.Withheld?.Code(),
            $"{{{string.Join(',', statement.Decision.Findings.Select(Codes.Code))}}}",
            UserText.Fold(
                $"{statement.OrderNumber} {statement.Client} {statement.Sample} {statement.Parameter} {statement.Key} {StatementIds.Short(statement.StatementId)}"
            )
        );

    public static StatementRow Read(NpgsqlDataReader row)
    {
        return new(
            row.GetGuid(0),
            row.OrDefault<Guid>(1),
            row.OrDefault<Guid>(2),
            row.OrDefault<long>(3),
            row.OrDefault<long>(4),
            Text(5),
            Text(6),
            Text(7),
            Text(8),
            Text(9),
            Text(10),
            Text(11),
            Text(12),
            Text(13),
            Text(14),
            Text(15)
        );

        string? Text(int column) => row.IsDBNull(column) ? null : row.GetString(column);
    }
}
