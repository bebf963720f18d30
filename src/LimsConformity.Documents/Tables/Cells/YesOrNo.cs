namespace LimsConformity.Documents;

/// <summary>Reads a cell that answers a question.</summary>
internal static class YesOrNo
{
    /// <summary>Null for any other text.</summary>
    public static bool? Read(string text) =>
        (text.Length > 10 ? "" : UserText.Squeeze(text)) switch
        {
            "y" or "yes" or "t" or "true" or "tak" or "prawda" or "ja" or "wahr" or "oui" or "vrai" or "1" => true,
            "n" or "no" or "f" or "false" or "nie" or "falsz" or "nein" or "falsch" or "non" or "faux" or "0" => false,
            _ => null,
        };

    /// <summary>A cross says yes where the other cells are left empty.</summary>
    public static bool IsCross(string text) => text is "x" or "X" or "✓";

    /// <summary>Null for a text that does not say whether a result is accredited. AE is a flexible scope.</summary>
    public static bool? ReadAccredited(string text) =>
        (text.Length > 30 ? "" : Heading.KeyOf(text)) switch
        {
            "a" or "ae" or "akr" or "accredited" or "akkreditiert" or "accredite" => true,
            "akredytowane" or "akredytowana" or "akredytowany" => true,
            "na" or "nieakr" or "notaccredited" or "nonaccredited" or "nichtakkreditiert" or "nonaccredite" => false,
            "nieakredytowane" or "nieakredytowana" or "nieakredytowany" => false,
            _ => Read(text),
        };
}
