using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Verifying;

/// <summary>
/// Follows every order's <see cref="Invariants"/> while the store's events pass in the ledger's order. An order is
/// forgotten after its last event, so memory grows only with the orders that were at work at one time.
/// </summary>
internal sealed class InvariantCheck(Db db)
{
    private readonly Dictionary<Guid, (Invariants Invariants, long LastVersion)> open = [];
    private readonly List<(Guid Stream, long Version, Message Detail)> broken = [];

    public async Task AddAsync(IReadOnlyList<ReadModelCheck.Projected> events)
    {
        Guid[] begun =
        [
            .. events.Select(happened => happened.Stream).Distinct().Where(stream => !open.ContainsKey(stream)),
        ];
        List<(Guid, long)> heads = begun is []
            ? []
            : await db.ListAsync(
                "SELECT stream, (SELECT max(version) FROM conformity.mt_events WHERE stream_id = stream) FROM unnest($1) AS stream",
                row => (row.GetGuid(0), row.GetInt64(1)),
                begun
            );
        foreach (var (stream, lastVersion) in heads)
            open[stream] = (new((version, detail) => Note(stream, version, detail)), lastVersion);

        foreach (ReadModelCheck.Projected happened in events)
        {
            if (!open.TryGetValue(happened.Stream, out var order))
                continue;
            order.Invariants.Follow(happened.Version, happened.Time, happened.Event);
            if (happened.Version == order.LastVersion && open.Remove(happened.Stream))
                order.Invariants.Finish();
        }
    }

    /// <summary>
    /// An order whose events were tampered with breaks invariants as a consequence, which would only bury the cause.
    /// </summary>
    public void Report(FaultList faults)
    {
        HashSet<Guid?> tampered = [.. faults.Listed.Select(fault => fault.Stream)];
        foreach (var (stream, version, detail) in broken.Where(fault => !tampered.Contains(fault.Stream)))
            faults.Add(FaultKind.Invariant, detail, stream, version);
    }

    private void Note(Guid stream, long version, Message detail)
    {
        if (broken.Count <= FaultList.MaxListed)
            broken.Add((stream, version, detail));
    }
}
