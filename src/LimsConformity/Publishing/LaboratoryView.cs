using LimsConformity.Model;

namespace LimsConformity.Publishing;

/// <summary>The laboratory as the API and the tool show it.</summary>
internal sealed record LaboratoryView : LaboratoryDetails
{
    public LaboratoryView(LaboratoryState laboratory)
        : base(laboratory.Details) => (Recorded, LogoSha256) = (laboratory.IsRecorded, laboratory.Logo?.Sha256());

    /// <summary>False while the details are still those of the settings.</summary>
    public bool Recorded { get; }

    /// <summary>Null if it has no logo.</summary>
    public string? LogoSha256 { get; }
}
