using LimsConformity.Messages;
using LimsConformity.Model;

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

    public void Note(ResultLife life)
    {
        if (Revisions.CompoundedBy(whatIf, life) is not { Recalculation: { } id } revision)
            return;

        var (first, count) = byReissue.GetValueOrDefault(id, (revision, 0));
        byReissue[id] = (first, count + 1);
    }
}
