using System.Xml.Linq;

namespace LimsConformity.Documents;

/// <summary>What the styles of an ods workbook do to the meaning of text, and which of them hide a sheet.</summary>
internal sealed class OpenDocumentStyles
{
    private readonly Dictionary<string, Dictionary<string, string>> settingsByName = [];

    public void Add(XElement style)
    {
        Dictionary<string, string> settings = new(SettingsOf(Attribute(style, "parent-style-name")));
        foreach (XAttribute setting in style.Elements().Attributes().Where(setting => Matters(setting.Name.LocalName)))
            settings[setting.Name.LocalName] = setting.Value;
        settingsByName[Attribute(style, "name") ?? ""] = settings;
    }

    public bool Hides(string? style) => SettingsOf(style).GetValueOrDefault("display") == "false";

    /// <summary>
    /// The typeface of text in this style, within text that has the typeface <paramref name="outer"/>.
    /// </summary>
    public Typeface Apply(string? style, Typeface outer)
    {
        if (style is null)
            return outer;

        Dictionary<string, string> settings = SettingsOf(style);
        return new(
            Test("text-position", value => value is ['s', 'u', 'p', ..] or [>= '1' and <= '9', ..]) ?? outer.IsRaised,
            Test("text-line-through-style", value => value != "none") ?? outer.IsStruck,
            Test("text-underline-style", value => value != "none") ?? outer.IsUnderlined,
            Test("font-name", value => value.TrimEnd('1', '2') == "Symbol") ?? outer.IsSymbol
        );

        bool? Test(string name, Func<string, bool> holds) =>
            settings.TryGetValue(name, out string? value) ? holds(value) : null;
    }

    private static bool Matters(string setting) =>
        setting is "display" or "text-position" or "text-line-through-style" or "text-underline-style" or "font-name";

    private static string? Attribute(XElement style, string name) =>
        (string?)style.Attribute(style.Name.Namespace + name);

    private Dictionary<string, string> SettingsOf(string? style) => settingsByName.GetValueOrDefault(style ?? "") ?? [];
}
