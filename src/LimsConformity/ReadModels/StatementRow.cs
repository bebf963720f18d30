using LimsConformity.Model;
using LimsConformity.Storage;
using Npgsql;

namespace LimsConformity.ReadModels;

/// <summary>
/// The columns of a row in <c>statements</c> that its event fixes for good. The others say how the statement ended.
/// </summary>
internal sealed record StatementRow(
    Guid Id,
    Guid OrderId,
    string? Engine,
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
        "id, order_id, engine, version, result_version, cause, client, sample, parameter, method, policy, rule, outcome, withheld, findings::text, search";

    public StatementStatus Status { get; } = StatementStatus.Current;

    public static StatementRow Of(Guid order, long version, Statement statement) =>
        new(
            statement.StatementId,
            order,
            statement.Engine,
            version,
            statement.ResultVersion,
            statement.Supersedes?.Cause.Code(),
            ReadModelRows.Name(statement.Client),
            ReadModelRows.Name(statement.Sample),
            ReadModelRows.Name(statement.Parameter),
            ReadModelRows.Name(statement.Method),
            statement.Agreement?.Policy,
            statement.Agreement?.Rule,
            VerdictCodes.Of(statement.Decision),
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
            Text(2),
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
