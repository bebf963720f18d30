using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>Splits a result's cell that holds a code as well as a number: "0.5 U", "ND (&lt;0.5)".</summary>
internal static partial class MarkedResult
{
    /// <summary>Both parts are null if the cell is not of that form.</summary>
    public static (string? Code, string? Number) Split(string text, string? unit)
    {
        if (text.Length > 60)
            return default;
        if (WordFirst().Match(text) is { Success: true } led && Marks.FindWord(led.Groups["code"].Value) is not null)
            return (led.Groups["code"].Value, led.Groups["number"].Value);
        if (CodeLast().Match(text) is not { Success: true } trailed)
            return default;

        // Beside U/l, a U is the unit of enzymes.
        string code = trailed.Groups["code"].Value;
        return unit?.Split('/')[0] == code ? default : (code, trailed.Groups["number"].Value);
    }

    [GeneratedRegex(
        @"\A(?<code>[^0-9(]*[\p{L}.]) ?(\((?<number><? ?[0-9][^()]*)\)|(?<number>< ?[0-9][^()]*))\z",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex WordFirst();

    [GeneratedRegex(
        @"\A(?<number>[<>]? ?-?[0-9][0-9.,]*([eE][+-]?[0-9]+)?) ?(?<code>[A-Z]{1,2})\z",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex CodeLast();
}
