using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>A limit's cell. Its <see cref="Requirement"/> has no specification yet, and a unit only if the cell names one.</summary>
/// <param name="Requirement">Null if the cell says that there is no limit.</param>
/// <param name="IsBare">Whether it is a number without a sign. That is given as a maximum, and its column decides.</param>
internal sealed partial record LimitCell(Requirement? Requirement, bool IsBare = false)
{
    public static readonly Bilingual Expected = new(
        "a limit such as 50, ≥ 7, 6,5-9,5 or 10 ± 0,1, or a term of the policy", "granicą w postaci 50, ≥ 7, 6,5-9,5 lub 10 ± 0,1 ani określeniem z listy w zasadach laboratorium");

    private const string N = NumberReader.Signed;
    private const string AtMost = @"(<=|ma(x|ks)(imum|ymalnie)?\.?:?|do|up to|at most|nie wi[ęe]cej ni[żz]|not? more than)";
    private const string AtLeast = @"(>=|min(imum|imalnie)?\.?:?|od|from|at least|co najmniej|nie mniej ni[żz]|not? less than)";
    private const string Upper = $"({AtMost}|(?<below><|poni[żz]ej|below|less than|mniej ni[żz])) ?(?<upper>{N})";
    private const string Lower = $"({AtLeast}|(?<above>>|powy[żz]ej|above|more than|greater than|wi[ęe]cej ni[żz])) ?(?<lower>{N})";
    private const string And = "( ?[;,/-] ?| (i|oraz|and) | )";

    private static readonly Requirement None = new() { Specification = "" };

    public static Outcome<LimitCell> Parse(CellContext context)
    {
        if (context.Text is not { } whole)
            return context.Unreadable;

        string text = Footnotes().Replace(whole, "");
        if (CellText.IsBlank(text))
            return text.Length > 0 || whole.Length == 0 ? new LimitCell(Requirement: null) : context.Unreadable;
        if (char.IsLetter(text[0]) && context.Vocabulary.Find(text) is not null)
            return new LimitCell(None with { Expected = text });

        if (context.DoubtfulPower is { } doubt)
            return doubt;

        return CellText.TakeUnit(text, context.Unit).Then(taken => Grammar().Match(taken.Text) is { Success: true } match
            ? (match.Groups["amount"].Success ? ReadBand(context, match, taken.Unit ?? context.Unit) : ReadSides(context, match))
                .Select(limits => new LimitCell(limits with { Unit = taken.Unit == "%" && context.Unit is ['%', ..] ? null : taken.Unit }, match.Groups["bare"].Success))
            : context.Unreadable);
    }

    private static Outcome<Requirement> ReadSides(CellContext context, Match match)
    {
        return Side("lower").Then(lower => Side("upper").Select(upper =>
            None with { Lower = lower, Upper = upper, LowerExclusive = match.Groups["above"].Success, UpperExclusive = match.Groups["below"].Success }));

        Outcome<string?> Side(string name) => match.Groups[name].Success ? context.Number(match.Groups[name]).Select<string?>(digits => digits) : (string?)null;
    }

    private static Outcome<Requirement> ReadBand(CellContext context, Match match, string? unit) =>
        (match.Groups["centre"].Success ? context.Number(match.Groups["centre"]) : "0").Then(digits =>
            context.Amount(match.Groups["amount"], match.Groups["percent"].Success, unit).Then<Requirement>(amount =>
            {
                if (amount.EndsWith('%') && DecimalText.Known(digits) == 0)
                    return Refusal.Invalid("", $"±{amount} does not say what it is a percentage of; write 10 ± {amount}", $"±{amount} nie mówi, czego to procent; zapisz 10 ± {amount}");
                try
                {
                    ExactDecimal centre = DecimalText.Known(digits);
                    ExactDecimal half = ExpandedUncertainty.Read(new(), "", amount)!.Value.At(centre);
                    return None with { Lower = (centre - half).ToString(), Upper = (centre + half).ToString() };
                }
                catch (InexactException)
                {
                    return Refusal.Invalid([InexactException.At("")]);
                }
            }));

    [GeneratedRegex(
        $@"\A((?<bare>(?<upper>{N}))|{Upper}|{Lower}|{Lower}{And}{Upper}|{Upper}{And}{Lower}"
        + $@"|((od|from) )?(?<lower>{N})( ?(-|÷|~|\.\.\.?) ?| (do|to) )(?<upper>{N})"
        + $@"|\(?(?<centre>{N})? ?± ?(?<amount>{NumberReader.Unsigned})(?<percent> ?%)?\)?)\z", CellText.Lenient)]
    private static partial Regex Grammar();

    [GeneratedRegex(@"(?<=.)(?>((?<=[*)\]]),)?( ?(\*+\)?|\(([0-9]{1,2}|[a-z])\)|\[[0-9]{1,2}\])| ([0-9]{1,2}|[a-z])\)(?<!\([^)]*\))))+\z", RegexOptions.ExplicitCapture)]
    private static partial Regex Footnotes();
}
