namespace LimsConformity.Decisions.Text;

/// <summary>Text that laboratories read, in both of their languages.</summary>
internal readonly record struct Bilingual(string English, string Polish)
{
    public static Bilingual Of(Func<Language, string> textIn) => new(textIn(Language.En), textIn(Language.Pl));

    public string In(Language language) => language == Language.Pl ? Polish : English;
}

internal static class Languages
{
    /// <summary>The one of two texts that is in this language.</summary>
    public static string Say(this Language language, string english, string polish) =>
        language == Language.Pl ? polish : english;
}
