using LimsConformity.Messages;

namespace LimsConformity.Model;

/// <summary>
/// The laboratory as its events leave it. Until its details are first recorded they are the settings'; from then on
/// the settings count no more, so a detail that was cleared, such as a lapsed accreditation, cannot come back.
/// </summary>
internal sealed record LaboratoryState(LaboratoryDetails Details, bool IsRecorded = false, Logo? Logo = null)
{
    /// <summary>
    /// Records the details that are given. Adding one needs no reason; changing one that is on record does.
    /// </summary>
    public Outcome<LaboratoryState> Describe(LaboratoryDetails given, string? reason, Changes changes)
    {
        LaboratoryDetails next = DetailFields.Overlay(Details, given);
        if (next.Name is null)
            return Refusal.Invalid("name", InputMessages.Required);

        DetailChange[] differences = [.. DetailFields.Compare(IsRecorded ? Details : null, next)];
        if (differences is [])
            return this;
        if (reason is null && differences.Any(change => change.Before is not null))
            return Refusal.Invalid("reason", LaboratoryMessages.LaboratoryChangeNeedsReason);

        changes.Append(
            new LaboratoryDescribed
            {
                Details = next,
                Changed = differences,
                Reason = reason,
            }
        );
        return this with { Details = next, IsRecorded = true };
    }

    /// <summary>Null removes the logo.</summary>
    public LaboratoryState ChangeLogo(Logo? logo, Changes changes)
    {
        if (logo?.Sha256() != Logo?.Sha256())
            changes.Append(new LaboratoryLogoChanged { Logo = logo });
        return this with { Logo = logo };
    }
}
