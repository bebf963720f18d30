using System.Xml.Linq;

namespace LimsConformity.Documents;

/// <summary>What a font does to the meaning of its text. The default changes nothing.</summary>
internal readonly record struct Typeface(bool IsRaised, bool IsStruck, bool IsUnderlined, bool IsSymbol)
{
    private const string Stored = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ£³´¸×»¹¥";
    private const string Drawn = "αβχδεφγηιϕκλµνοπθρστυϖωξψζΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ≤≥×÷·≈≠∞";

    /// <summary>Reads a style's font, or the properties of a run of text.</summary>
    public static Typeface Of(XElement font)
    {
        return new(
            Setting("vertAlign") == "superscript",
            Setting("strike") is not (null or "0" or "false"),
            Setting("u") is not (null or "none"),
            (Setting("name") ?? Setting("rFont")) == "Symbol"
        );

        string? Setting(string name) =>
            font.Element(font.Name.Namespace + name) is { } setting ? (string?)setting.Attribute("val") ?? "" : null;
    }

    /// <summary>
    /// The text as it looks. 10³ is stored as "10" and a raised "3", µ as an "m" in the font Symbol, and ≤ as an
    /// underlined "&lt;".
    /// </summary>
    public string Show(string text)
    {
        // Word keeps the letters of Symbol from U+F000 up.
        if (IsSymbol)
            text = UserText.Translate(
                string.Concat(
                    text.Select(letter => letter is >= '\uF020' and <= '\uF0FF' ? (char)(letter - 0xF000) : letter)
                ),
                Stored,
                Drawn
            );
        if (IsUnderlined && text.Trim().Length == 1)
            text = UserText.Translate(text, "<>+", "≤≥±");
        if (IsRaised)
            text = Superscripts.Raise(text);
        return IsStruck && !string.IsNullOrWhiteSpace(text) ? WorkbookMarkup.Struck + text : text;
    }
}
