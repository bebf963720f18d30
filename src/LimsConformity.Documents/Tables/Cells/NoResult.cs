using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>
/// The cells that stand in place of a result. "n.d." is not among them: there it may mean "not detected".
/// </summary>
internal static partial class NoResult
{
    public static bool Is(Cell cell) => IsPending(cell) || Says(cell, NotTested());

    /// <summary>Whether a result is still to come. A cell that says "not tested" promises none.</summary>
    public static bool IsPending(Cell cell) => cell.IsEmpty || Says(cell, Pending());

    private static bool Says(Cell cell, Regex words) =>
        cell is { Text.Length: > 0 and < 30, IsFaulty: false }
        && !char.IsAsciiDigit(cell.Text[0])
        && words.IsMatch(UserText.Squeeze(CellText.Normalize(cell.Text)).Trim('-', '_'));

    [GeneratedRegex(
        @"\A(wtoku|wtrakcie(bada(nia|[nń]))?|wbadaniu|oczekuje|pending|inprogress|ongoing|awaited|awaitingresults?|tofollow|tbd|null|no(value|result)|brakwyniku"
            + @"|inarbeit|inbearbeitung|ausstehend|folgt|encours|enattente|[aà]venir)\z",
        CellText.Lenient
    )]
    private static partial Regex Pending();

    [GeneratedRegex(
        @"\A(|n/?a|n/?t|nie(badano|oznaczano|analizowano|wykonano|dotyczy)|not(tested|analy[sz]ed|reported|measured|determined|applicable|sampled|done|requested)"
            + @"|nicht(untersucht|bestimmt|gepr[uü]ft|analysiert|gemessen)|entf[aä]llt|non(analys|mesur|test|recherch|r[eé]alis)[eé]e?|sansobjet)\z",
        CellText.Lenient
    )]
    private static partial Regex NotTested();
}
