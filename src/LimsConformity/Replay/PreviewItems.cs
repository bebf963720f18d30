using System.Text.Json;
using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Replay;

/// <summary>The statements that one preview proposes, each under the id of the one that it would replace.</summary>
internal sealed class PreviewItems(Db db, Guid preview)
{
    public long Count { get; private set; }

    public Task AddAsync(IReadOnlyList<(Statement Old, Statement Proposed)> items)
    {
        Count += items.Count;
        return db.ExecuteAsync(
            "INSERT INTO conformity.preview_items SELECT $1, * FROM unnest($2, $3, $4, $5::jsonb[])",
            preview,
            items.Select(item => item.Old.StatementId).ToArray(),
            items.Select(item => item.Old.OrderId).ToArray(),
            items.Select(item => item.Proposed.Decision.Verdict != item.Old.Decision.Verdict).ToArray(),
            items
                .Select(item =>
                    JsonSerializer.Serialize(
                        item.Proposed with
                        {
                            StatementId = item.Old.StatementId,
                        },
                        ConformityJson.Stored
                    )
                )
                .ToArray()
        );
    }

    public Task<List<Statement>> LoadAsync(Guid order) =>
        db.ListAsync(
            "SELECT proposal FROM conformity.preview_items WHERE preview_id = $1 AND order_id = $2 AND outcome IS NULL",
            row => JsonSerializer.Deserialize<Statement>(row.Utf8(0), ConformityJson.Stored)!,
            preview,
            order
        );

    /// <summary>
    /// Marks these sums and plans and their results with their sample, so that a reissue takes them in one step.
    /// </summary>
    public Task KeepTogetherAsync(IEnumerable<Statement> combined)
    {
        (Guid Id, string Sample)[] marks =
        [
            .. from statement in combined
            from id in statement
                .Combination!.Components.Select(component => component.StatementId)
                .Append(statement.StatementId)
            select (id, SampleNames.KeyOf(statement.Sample)),
        ];
        return db.ExecuteAsync(
            "UPDATE conformity.preview_items i SET sample = m.sample FROM unnest($2, $3) AS m (id, sample) WHERE i.preview_id = $1 AND i.statement_id = m.id",
            preview,
            marks.Select(mark => mark.Id).ToArray(),
            marks.Select(mark => mark.Sample).ToArray()
        );
    }
}
