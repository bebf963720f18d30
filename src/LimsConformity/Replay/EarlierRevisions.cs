using LimsConformity.Messages;
using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Replay;

/// <summary>
/// Counts the results on which a factor or a shift would come on top of an earlier one, by that reissue.
/// </summary>
internal sealed class EarlierRevisions(WhatIf whatIf, TimeZoneInfo zone)
{
    private readonly Dictionary<Guid, (MeasurementResultCorrected First, long Count)> byReissue = [];

    public long Count => byReissue.Values.Sum(earlier => earlier.Count);

    public IEnumerable<Problem> Warnings =>
        byReissue
            .Values.OrderBy(earlier => earlier.First.At)
            .Select(earlier => new Problem(
                "",
                ReplayMessages.AlreadyRevised(
                    earlier.Count,
                    $"{Moment.Of(earlier.First.At, zone).Day:O}, {UserText.OneLine(earlier.First.By)}",
                    UserText.Quote(earlier.First.Reason)
                )
            ));

    /// <summary>The statements among these whose results are such.</summary>
    public static async Task<HashSet<Guid>> FindAsync(
        Store store,
        WhatIf whatIf,
        IEnumerable<StatementView> statements,
        CancellationToken cancellation
    )
    {
        await using Db db = await store.SnapshotAsync(cancellation);
        HashSet<Guid> found = [];
        foreach (IGrouping<Guid, StatementView> ofOrder in statements.GroupBy(statement => statement.OrderId))
        {
            Lives lives = await db.LoadLivesAsync(ofOrder.Key, ofOrder.Select(statement => statement.Key));
            found.UnionWith(
                ofOrder
                    .Where(statement => Revisions.CompoundedBy(whatIf, lives[statement.Key]) is not null)
                    .Select(statement => statement.StatementId)
            );
        }

        return found;
    }

    public void Note(ResultLife life)
    {
        if (Revisions.CompoundedBy(whatIf, life) is not { Recalculation: { } id } revision)
            return;

        var (first, count) = byReissue.GetValueOrDefault(id, (revision, 0));
        byReissue[id] = (first, count + 1);
    }
}
