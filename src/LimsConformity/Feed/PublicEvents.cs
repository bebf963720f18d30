using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Feed;

/// <summary>
/// The stored events that a host gets as objects: in its handlers, its projections and from the feed.
/// </summary>
internal static class PublicEvents
{
    private static readonly Dictionary<Type, Type> ByStoredType = new()
    {
        [typeof(ConformityStatementIssued)] = typeof(ConformityStatementIssued),
        [typeof(ConformityStatementWithheld)] = typeof(ConformityStatementWithheld),
        [typeof(ConformityStatementSuperseded)] = typeof(ConformityStatementSuperseded),
        [typeof(ConformityStatementWithdrawn)] = typeof(ConformityStatementWithdrawn),
        [typeof(ReportReleased)] = typeof(ConformityReportReleased),
    };

    public static IEnumerable<Type> Types => ByStoredType.Values;

    /// <summary>Null for an event that has no public type.</summary>
    public static Type? TypeOf(string storedName)
    {
        if (storedName == Tombstones.Type)
            return null;
        Type stored = EventTypes.ByName.GetValueOrDefault(storedName) ?? throw StoreFaultException.Unreadable();
        return ByStoredType.GetValueOrDefault(stored);
    }

    /// <summary>Null for an event that has no public type.</summary>
    public static ConformityEvent? Read(Guid stream, string storedName, ReadOnlySpan<byte> data)
    {
        if (TypeOf(storedName) is null)
            return null;
        ConformityEvent stored = EventTypes.TryRead(storedName, data) ?? throw StoreFaultException.Unreadable();
        return stored is ReportReleased released ? Describe(stream, released) : stored;
    }

    private static ConformityReportReleased Describe(Guid order, ReportReleased released) =>
        new()
        {
            By = released.By,
            ById = released.ById,
            At = released.At,
            OrderId = order,
            Number = released.Number,
            Language = released.Language,
            Statements = released.Statements,
        };
}
