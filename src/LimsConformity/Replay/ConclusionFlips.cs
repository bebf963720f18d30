using System.Text.Json;
using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Replay;

/// <summary>Concludes each order twice, as it is and with a preview's statements in place of its own.</summary>
internal static class ConclusionFlips
{
    private const int MaxListed = 1000;

    public static async Task<(long Count, IReadOnlyList<ConclusionFlip> Listed)> FindAsync(
        Db db,
        Guid preview,
        IEnumerable<Guid> orders
    )
    {
        List<ConclusionFlip> listed = [];
        long count = 0;
        foreach (Guid order in orders)
        {
            List<Statement> proposed = await db.ListAsync(
                "SELECT proposal FROM conformity.preview_items WHERE preview_id = $1 AND order_id = $2 AND outcome IS NULL",
                row => JsonSerializer.Deserialize<Statement>(row.Utf8(0), ConformityJson.Stored)!,
                preview,
                order
            );
            OrderHistory before = await db.LoadHistoryAsync(order) ?? throw StoreFaultException.Unreadable();
            OrderHistory after = OrderHistory.Of(order, before.Events, proposed)!;

            // A what-if renames nothing, so both have the same samples in the same order.
            foreach (
                var (from, to) in before
                    .Conclusions.Zip(after.Conclusions)
                    .Where(pair => pair.First.Conclusion != pair.Second.Conclusion)
            )
            {
                if (++count <= MaxListed)
                    listed.Add(new(order, before.Order.Opened.Number, from.Sample, from.Conclusion, to.Conclusion));
            }
        }

        return (count, listed);
    }
}
