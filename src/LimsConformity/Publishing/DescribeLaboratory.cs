using LimsConformity.Model;

namespace LimsConformity.Publishing;

/// <summary>
/// Records the laboratory's details. A field that is given replaces the standing one, an empty text clears it, and the
/// others stay.
/// </summary>
internal sealed record DescribeLaboratory : ConformityCommand<LaboratoryView>
{
    public required LaboratoryDetails Details { get; init; }

    /// <summary>Why a detail that is on record changes.</summary>
    public string? Reason { get; init; }

    private protected override void Check(InputCheck check)
    {
        Details.Check(check);
        check.Text("reason", Reason, UserText.MaxProse);
    }
}
