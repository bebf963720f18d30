using LimsConformity.Storage;

namespace LimsConformity;

/// <summary>How far sealing has come.</summary>
public sealed record LedgerStatus
{
    /// <summary>The events that are not sealed yet.</summary>
    public long Pending { get; init; }

    /// <summary>How long the oldest of them has waited.</summary>
    public double LagSeconds { get; init; }

    /// <summary>The latest checkpoint, or null before the first.</summary>
    public Checkpoint? Checkpoint { get; init; }

    internal static async Task<LedgerStatus> LoadAsync(Store store, CancellationToken cancellation)
    {
        await using Db db = await store.ConnectAsync(cancellation);
        var (pending, lag) = await db.FirstAsync(
            "SELECT count(*), coalesce(extract(epoch FROM clock_timestamp() - min(added_at)), 0)::float8 FROM conformity.ledger_pending",
            row => (row.GetInt64(0), row.GetDouble(1))
        );
        return new()
        {
            Pending = pending,
            LagSeconds = Math.Round(Math.Max(0, lag), 3),
            Checkpoint = await Checkpoint.LoadLatestAsync(db),
        };
    }
}
