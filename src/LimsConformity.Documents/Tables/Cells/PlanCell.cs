using System.Globalization;
using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>
/// A limit that is a sampling plan: "n=5, c=2, m=50, M=500", "n=5, c=0, m=M=100" or "n=5, c=0, nieobecne w 25 g". Its
/// parts may stand in any order. Only the letter case tells m from M.
/// </summary>
internal sealed partial class PlanCell(CellContext context)
{
    private static readonly char[] Separators = [' ', ',', ';', '(', ')', '[', ']'];

    private readonly Dictionary<char, string> figures = [];
    private readonly List<string> words = [];

    public static bool IsMeant(string text) => Size().IsMatch(text);

    public Outcome<Requirement> Read(string text)
    {
        // The end of "(m=10²)" was taken for a footnote's mark, and "m=<10" for "m≤10".
        bool isMangled =
            text.Count('(') != text.Count(')') || context.Cell.Text.Contains("=<", StringComparison.Ordinal);
        if (isMangled)
            return Unreadable;

        bool hasMean = Mean().IsMatch(text);
        text = Stroke().Replace(Mean().Replace(Title().Replace(text, ""), " "), ", ");
        text = UnnamedThreshold().Replace(AtMost().Replace(text, "="), ", m=");
        string[] parts = Names().Split(text);
        AddWords(parts[0]);
        foreach (string[] named in parts.Skip(1).Chunk(2))
        {
            if (Take(named[0], named[1]) is { } refusal)
                return refusal;
        }

        string? absence = words.Find(word => context.Vocabulary.Find(word) is not null);
        string[] units = [.. words.Where(word => word != absence).Distinct()];
        if (
            Count('n') is not { } size
            || Count('c') is not { } allowed
            || !units.All(Units.IsSpelling)
            || units.Length > 1
        )
            return Unreadable;

        // Where no unit may lie above m, M alone is the one limit.
        if (allowed == 0 && !figures.ContainsKey('m') && figures.Remove('M', out string? only))
            figures['m'] = only;

        string? unit = units.FirstOrDefault();
        bool isCutShort = unit is not null && context.Unit?.StartsWith($"{unit}/", StringComparison.Ordinal) == true;
        return new Requirement
        {
            Specification = "",
            Expected = absence,
            Unit = isCutShort ? null : unit,
            Plan = new()
            {
                Units = size,
                Allowed = allowed,
                Threshold = figures.GetValueOrDefault('m'),
                Maximum = figures.GetValueOrDefault('M'),
                Mean = hasMean,
            },
        };
    }

    private Refusal Unreadable => Refusal.Invalid("", CellMessages.PlanUnreadable(UserText.Quote(context.Cell.Text)));

    [GeneratedRegex(@"(?<!\p{L})[nN] ?[=:] ?[0-9]")]
    private static partial Regex Size();

    [GeneratedRegex(@"(?<![\p{L}/])((?:[nNcCmM] ?[=:] ?)+)")]
    private static partial Regex Names();

    [GeneratedRegex(@" ?[/|] ?(?=[nNcCmM] ?[=:])")]
    private static partial Regex Stroke();

    [GeneratedRegex(@"(?<=\b[mM]) ?<=")]
    private static partial Regex AtMost();

    /// <summary>The place of the "m=" that "n=5, c=0, ≤100 jtk/g" leaves out.</summary>
    [GeneratedRegex(@"(?<=\b[cC] ?[=:] ?0)[,;] (<= ?)?(?=[0-9])", RegexOptions.ExplicitCapture)]
    private static partial Regex UnnamedThreshold();

    [GeneratedRegex(@"\A(sampling )?plan( pobierania pr[óo]bek)?:? ?", CellText.Lenient)]
    private static partial Regex Title();

    [GeneratedRegex(
        @"\b(mean( value)?|average|(warto[śs][ćc] )?[śs]rednia|Mittelwert|moyenne)\b( ?<= ?(?-i:m)\b(?! ?=))?",
        CellText.Lenient
    )]
    private static partial Regex Mean();

    [GeneratedRegex($@"\A{NumberReader.Unsigned}", CellText.Lenient)]
    private static partial Regex Figure();

    /// <summary>One value, which "m=M=" gives to two names.</summary>
    private Refusal? Take(string names, string value)
    {
        char[] letters =
        [
            .. names.Where(char.IsLetter).Select(letter => letter == 'M' ? letter : char.ToLowerInvariant(letter)),
        ];
        if (Figure().Match(value) is not { Success: true } figure)
        {
            AddWords(value);
            return
                letters.All(letter => letter is 'm' or 'M')
                && context.Vocabulary.Find(value.Trim(Separators)) is not null
                ? null
                : Unreadable;
        }

        Outcome<string> digits = context.Number(figure);
        if (digits.IsRefused)
            return digits.Refusal;

        AddWords(value[figure.Length..]);
        string plain = DecimalText.Known(digits.Value).ToString();
        return letters.All(letter => figures.TryAdd(letter, plain)) ? null : Unreadable;
    }

    private void AddWords(string text)
    {
        words.AddRange(
            text.Split([',', ';'], StringSplitOptions.RemoveEmptyEntries)
                .Select(part => part.Trim(Separators).TrimEnd('.', ':'))
                .Where(part => part.Length > 0)
        );
    }

    private int? Count(char name) =>
        int.TryParse(figures.GetValueOrDefault(name), NumberStyles.None, CultureInfo.InvariantCulture, out int count)
            ? count
            : null;
}
