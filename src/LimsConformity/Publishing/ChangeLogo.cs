using LimsConformity.Model;

namespace LimsConformity.Publishing;

/// <summary>Sets the logo that later reports print.</summary>
internal sealed record ChangeLogo : ConformityCommand<LaboratoryView>
{
    /// <summary>Null removes it. The module knows no file format, so the caller has checked the picture.</summary>
    public required Logo? Logo { get; init; }
}
