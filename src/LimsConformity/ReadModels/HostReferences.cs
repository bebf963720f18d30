using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.ReadModels;

/// <summary>
/// Selects rows <c>s</c> of <c>statements</c> by what a LIMS calls its results, orders and clients. No row holds those
/// names, so they are found among the events, through the indexes of migration 0013.
/// </summary>
internal static class HostReferences
{
    public static Conditions AndReferences(this Conditions where, StatementFilter filter) =>
        where
            .And(
                "(s.order_id, s.version) IN (SELECT stream_id, version FROM conformity.mt_events WHERE (data -> 'statement' ->> 'key') COLLATE \"C\" = ?)",
                UserText.Tidy(filter.Key)
            )
            .AndDetail("orderReference", filter.OrderReference, filter.AsOf)
            .AndDetail("clientReference", filter.ClientReference, filter.AsOf);

    /// <summary>
    /// Only the latest record of an order's details counts, so a reference that was corrected finds nothing.
    /// </summary>
    private static Conditions AndDetail(this Conditions where, string detail, string? reference, DateTimeOffset? asOf)
    {
        if (UserText.Tidy(reference) is not { } wanted)
            return where;

        string until = where.Parameter(asOf ?? DateTimeOffset.MaxValue);
        IEnumerable<string> addresses = EventTypes
            .NamesOf<OrderDetailsRecorded>()
            .Select(name => $"given.stream_id || ' type {name}'");
        return where.And(
            $"""
            s.order_id = ANY (ARRAY(
                SELECT stream_id FROM conformity.mt_events given
                WHERE data -> 'details' ->> '{detail}' = ? AND version = (
                    SELECT max(version) FROM (
                        SELECT version FROM conformity.mt_events
                        WHERE {EventAddresses.Address} = ANY (ARRAY[{string.Join(
                ", ",
                addresses
            )}]) AND timestamp <= {until} OFFSET 0) described)))
            """,
            wanted
        );
    }
}
