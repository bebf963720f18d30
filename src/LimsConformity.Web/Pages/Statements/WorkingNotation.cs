using System.Globalization;

namespace LimsConformity.Web;

/// <summary>How the lines of a statement's arithmetic are written.</summary>
internal static class WorkingNotation
{
    /// <summary>
    /// A formula with the language's decimal sign. In Polish, arguments are then parted by semicolons.
    /// </summary>
    public static string Spell(string formula, Language language) =>
        (
            language == Language.Pl ? formula.Replace(", ", "; ", StringComparison.Ordinal).Replace('.', ',') : formula
        ).Replace('-', '−');

    /// <summary>A line that ends in a figure, with that figure's unit if it has one.</summary>
    public static string Amount(string formula, string? unit, Language language) =>
        $"{Spell(formula, language)} {unit}".TrimEnd();

    public static string About(double value) => value.ToString("G4", CultureInfo.InvariantCulture);

    public static string Term(ExactDecimal number) => number.Sign < 0 ? $"({number})" : $"{number}";

    /// <summary>Which limit a line is about, where there are two.</summary>
    public static string Side(ToleranceLimit limit, Tolerance tolerance, Language language)
    {
        if (!tolerance.HasTwoLimits)
            return "";
        return limit.IsUpper ? language.Say(" [upper]", " [górna]") : language.Say(" [lower]", " [dolna]");
    }
}
