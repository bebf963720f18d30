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
            .AndKey(UserText.Tidy(filter.Key), filter.OrderId)
            .AndDetail("orderReference", filter.OrderReference, filter.AsOf)
            .AndDetail("clientReference", filter.ClientReference, filter.AsOf);

    /// <summary>A LIMS may use one key in every order, so within an order it is sought by its address.</summary>
    private static Conditions AndKey(this Conditions where, string? key, Guid? order)
    {
        if (key is null)
            return where;

        var (column, value) = order is { } stream
            ? (EventAddresses.Address, EventAddresses.OfKey(stream, key))
            : ("(data -> 'statement' ->> 'key') COLLATE \"C\"", key);
        return where.And(
            $"s.id = ANY (ARRAY(SELECT (data -> 'statement' ->> 'statementId')::uuid FROM conformity.mt_events WHERE {column} = ?))",
            value
        );
    }

    /// <summary>Only the latest record of an order's details counts, so a reference that was corrected finds nothing.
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
