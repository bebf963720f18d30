using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>
/// A specification's uncertainty that depends on the level: "0,1 + 5%", "≤0,1: 30%; >0,1: 15%" or "30% (0,01-0,1); 15%
/// (0,1-1)". It gives the spelling of <see cref="LevelUncertainty"/>.
/// </summary>
internal static partial class LevelCell
{
    public static bool IsMeant(Cell cell) =>
        cell is { Kind: CellKind.Text, Text.Length: <= UserText.MaxName } && Marks().IsMatch(cell.Text);

    /// <summary><paramref name="headed"/> is the unit in the column's heading.</summary>
    public static Outcome<string?> Parse(CellContext context, string? headed)
    {
        string[] parts = context.Cell.Text.Split(
            [';', '\n', '|'],
            StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
        );
        Outcome<Step>[] steps = [.. parts.Select(part => ReadStep(CellText.Normalize(part), context, headed))];
        return steps.FirstOrDefault(step => step.IsRefused)?.Refusal
            ?? (Outcome<string?>)Spell(steps.Select(step => step.Value));
    }

    /// <summary>From the lowest step to the highest.</summary>
    public static string Spell(IEnumerable<Step> steps) =>
        string.Join(
            "; ",
            steps
                .OrderBy(step => End(step.Range?.Upper) ?? decimal.MaxValue)
                .ThenBy(step => End(step.Range?.Lower))
                .Select(Spell)
        );

    private static decimal? End(string? digits) => digits is null ? null : DecimalText.Known(digits).Value;

    private static string Spell(Step step)
    {
        var (above, below) = (step.Range?.LowerExclusive == true, step.Range?.UpperExclusive == true);
        string range = step.Range switch
        {
            null => "",
            { Lower: null } => $"{(below ? "<" : "<=")}{step.Range.Upper}: ",
            { Upper: null } => $"{(above ? ">" : ">=")}{step.Range.Lower}: ",
            _ => $"{(above ? ">" : "")}{step.Range.Lower}..{(below ? "<" : "")}{step.Range.Upper}: ",
        };
        return range + step.Uncertainty;
    }

    private static Outcome<Step> ReadStep(string text, CellContext context, string? headed)
    {
        Match match = Parts().Match(text);
        Outcome<string> uncertainty = ReadSum(match.Success ? match.Groups["u"].Value : text, context, headed);
        if (uncertainty.IsRefused || !match.Success)
            return uncertainty.Select(alone => new Step(Range: null, alone));

        Outcome<LimitCell> range = LimitCell.Parse(
            context.For(OpenStart().Replace(match.Groups["range"].Value, "$1; <="))
        );
        if (range.IsRefused)
            return range.Refusal;

        return
            range.Value is { IsBare: false, Requirement: { Expected: null, Plan: null } ends } && IsSameUnit(ends.Unit)
            ? new Step(ends, uncertainty.Value)
            : context.Unreadable;

        bool IsSameUnit(string? unit) =>
            unit is null || context.Unit is null || Units.PowerBetween(unit, context.Unit) == 0;
    }

    private static Outcome<string> ReadSum(string text, CellContext context, string? headed)
    {
        string[] terms = Plus().Split(Filler().Replace(text, "").Trim('±', '(', ')', ' '));
        List<string> read = [];
        foreach (string term in terms)
        {
            // Under a heading in percent, the bare term of "0,1 + 5%" could be either.
            if (terms.Length > 1 && headed?.Contains('%', StringComparison.Ordinal) == true)
                return context.Unreadable;

            Outcome<string?> amount = ResultCell.ParseUncertainty(context.For(term), headed);
            if (amount is not { IsRefused: false, Value: { } figure })
                return amount.Refusal ?? context.Unreadable;
            read.Add(figure);
        }

        return string.Join(" + ", read);
    }

    [GeneratedRegex(@"[0-9%\p{L})] *(?<![0-9][eE])\+ *[0-9]|[:;\n→]|% +(\(|[<>≤≥\p{L}].*[0-9])")]
    private static partial Regex Marks();

    [GeneratedRegex(
        @"\A((dla|for|w zakresie) )?(?<range>[^:→]+?) ?(:|→|->) ?(?<u>.+)\z|\A(?<u>.*[^± ]) ?\(((dla|for|w zakresie) )?(?<range>[^()]+)\)\z"
            + @"|\A(?<u>.+?) ((dla|for|w zakresie) (?<range>.+)|(?<range>([<>]|(do|od|up to|from|powy[żz]ej|poni[żz]ej|above|below) ).+))\z",
        CellText.Lenient
    )]
    private static partial Regex Parts();

    /// <summary>">0,1-1" is the step above 0,1 and up to 1.</summary>
    [GeneratedRegex(@"\A(> ?[0-9][0-9.,]*) ?(?:-|÷|do|to) ?")]
    private static partial Regex OpenStart();

    [GeneratedRegex(@"(?<![0-9][eE]) ?\+ ?")]
    private static partial Regex Plus();

    [GeneratedRegex(
        @"\AU ?= ?|(?<=%) ?(wyniku|warto[śs]ci( zmierzonej)?|of (the )?(result|value|reading))",
        CellText.Lenient
    )]
    private static partial Regex Filler();

    /// <summary>An uncertainty, and the values for which it holds; null for all.</summary>
    public sealed record Step(Requirement? Range, string Uncertainty);
}
