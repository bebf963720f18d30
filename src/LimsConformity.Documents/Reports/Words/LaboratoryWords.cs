namespace LimsConformity.Documents;

/// <summary>The changes to the laboratory's details and logo, for people.</summary>
internal static class LaboratoryWords
{
    public static Bilingual TitleOf(ConformityEvent happened) =>
        happened switch
        {
            LaboratoryLogoChanged { Logo: null } => new("Logo removed", "Usunięto logo"),
            LaboratoryLogoChanged => new("Logo set", "Ustawiono logo"),
            _ => new("Laboratory's details recorded", "Zapisano dane laboratorium"),
        };

    /// <summary>Each old and new value, and the reason.</summary>
    public static IEnumerable<string> DetailsOf(ConformityEvent happened, Language language)
    {
        if (happened is LaboratoryLogoChanged { Logo: { } logo })
            yield return $"SHA-256: {logo.Sha256()}";
        if (happened is not LaboratoryDescribed described)
            yield break;

        foreach (var (field, before, after) in described.Changed)
            yield return $"{DetailWords.NameOf(field).In(language)}: {(before is null ? "" : $"{before} → ")}{after ?? "–"}";
        if (described.Reason is { } reason)
            yield return $"{language.Say("Reason", "Powód")}: {reason}";
    }
}
