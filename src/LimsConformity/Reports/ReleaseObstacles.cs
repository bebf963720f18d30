using LimsConformity.Messages;
using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Reports;

/// <summary>
/// Why a person cannot release a draft, whatever they acknowledge. The release page shows it beforehand.
/// </summary>
internal static class ReleaseObstacles
{
    public static async Task<IReadOnlyList<Refusal>> FindAsync(
        Db db,
        ReportContent draft,
        Person releaser,
        LimsConformityOptions options
    )
    {
        List<Refusal> obstacles = [];
        if (draft.IsEmpty)
            obstacles.Add(Refusal.Conflict("orderId", ReportMessages.NothingToReport));
        if (draft.Letterhead.Name is null)
            obstacles.Add(Refusal.Conflict("laboratory", ReportMessages.LaboratoryUnnamed));
        if (!options.AllowSelfRelease && await FourEyes.IsOwnWorkAsync(db, draft.History, releaser, options.Accounts))
            obstacles.Add(Refusal.Conflict("by", ReportMessages.OwnWork));
        if (draft.History.Lives.All.FirstOrDefault(life => life.Standing.Count() > 1) is { } doubled)
            obstacles.Add(Transitions.Doubled(doubled)!);
        return obstacles;
    }
}
