namespace LimsConformity.Decisions.Text;

/// <summary>Raised digits, signs and brackets, as powers and footnote marks have them.</summary>
internal static class Superscripts
{
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺⁽⁾";
    private const string Level = "0123456789-+()";

    public static string Raise(string text) => Swap(text, Level, Raised);

    public static string Lower(string text) => Swap(text, Raised, Level);

    /// <summary>A typographic minus counts as the plain one.</summary>
    private static string Swap(string text, string from, string to) =>
        UserText.Translate(text.Replace('−', '-'), from, to);
}
