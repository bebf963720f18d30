using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Reports;

/// <summary>What would become of a draft if a person released it now.</summary>
/// <param name="Obstacles">Why it would be refused.</param>
/// <param name="Next">The number that it would get, unless another report is released first.</param>
/// <param name="LastAuthoriser">The name and function that the person gave last.</param>
internal sealed record ReleaseOutlook(IReadOnlyList<Refusal> Obstacles, NextNumber Next, Authoriser? LastAuthoriser)
{
    public static async Task<ReleaseOutlook> LoadAsync(
        Store store,
        ReportContent draft,
        Person releaser,
        CancellationToken cancellation
    )
    {
        await using Db db = await store.SnapshotAsync(cancellation);
        ReportConcluded? last = await db.FirstAsync(
            """
            SELECT type, data FROM conformity.mt_events
            WHERE data ? 'authoriser' AND (data ->> 'by') COLLATE "C" = $1 ORDER BY seq_id DESC LIMIT 1
            """,
            row => row.Event<ReportConcluded>(0),
            releaser.Name
        );
        return new(
            await ReleaseObstacles.FindAsync(db, draft, releaser, store.Options),
            await ReportNumbers.NextAsync(db, draft),
            last?.ById == releaser.Id ? last?.Authoriser : null
        );
    }
}
