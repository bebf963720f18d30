using System.Text.RegularExpressions;
using LimsConformity.Decisions.Messages;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Outcomes;
using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Inputs;

/// <summary>One term of a sum: a parameter, times and divided by positive numbers as they were typed.</summary>
internal sealed record SumTerm(string Name, ExactDecimal? Times, ExactDecimal? Over)
{
    public Fraction Factor => (Fraction)(Times ?? 1) / (Over ?? 1);

    /// <summary>The term with some text in the place of its parameter.</summary>
    public string Around(string text) =>
        $"{(Times is { } times ? $"{times}*" : "")}{text}{(Over is { } over ? $"/{over}" : "")}";
}

/// <summary>
/// The formula of a sum or an index: terms such as <c>[name]</c>, <c>c*[name]</c> and <c>[name]/c</c>, joined by +. It
/// is data: reading it takes one pass, and nothing in it is ever run.
/// </summary>
internal sealed partial class SumFormula
{
    public const int MaxLength = 10_000;
    public const int MaxTerms = 250;

    private readonly string text;
    private readonly Func<string, Outcome<string?>> readNumber;
    private int position;

    private SumFormula(string text, Func<string, Outcome<string?>> readNumber) =>
        (this.text, this.readNumber) = (text, readNumber);

    /// <summary>A fault is named by the position of its character, from 1.</summary>
    /// <param name="text">The formula.</param>
    /// <param name="readNumber">
    /// Gives a number as a table spells it its decimal point. By default it must have one.
    /// </param>
    public static Outcome<SumTerm[]> Parse(string text, Func<string, Outcome<string?>>? readNumber = null)
    {
        if (text.Length > MaxLength)
            return Refusal.Invalid("", InputMessages.TextTooLong(MaxLength));
        if (!UserText.IsPrintable(text))
            return Refusal.Invalid("", InputMessages.TextUnprintable);
        return new SumFormula(text, readNumber ?? (digits => digits)).ReadSum();
    }

    /// <summary>The one spelling in which a formula is stored.</summary>
    public static string Spell(IEnumerable<SumTerm> terms) =>
        string.Join(" + ", terms.Select(term => term.Around($"[{term.Name}]")));

    [GeneratedRegex(@"\G([0-9]+([.,][0-9]+)*|[.,][0-9]+)([eE][+-]?[0-9]{1,3})?", RegexOptions.ExplicitCapture)]
    private static partial Regex Number();

    private Outcome<SumTerm[]> ReadSum()
    {
        List<SumTerm> terms = [];
        _ = Skip("=");
        do
        {
            if (terms.Count == MaxTerms)
                return Fault(SumMessages.SumHasTooManyTerms(MaxTerms));

            Outcome<SumTerm> term = ReadTerm();
            if (term.IsRefused)
                return term.Refusal;
            terms.Add(term.Value);
        } while (Skip("+"));

        return position == text.Length ? terms.ToArray() : Fault(SumMessages.PlusExpected);
    }

    private Outcome<SumTerm> ReadTerm()
    {
        const string Times = "*·×⋅x";
        Outcome<ExactDecimal?> factor = ReadFactor(isRequired: false);
        if (factor.IsRefused)
            return factor.Refusal;
        if (factor.Value is not null)
            _ = Skip(Times);

        Outcome<string> name = ReadName();
        if (name.IsRefused)
            return name.Refusal;
        if (factor.Value is null && Skip(Times))
            factor = ReadFactor(isRequired: true);
        if (factor.IsRefused)
            return factor.Refusal;

        Outcome<ExactDecimal?> divisor = Skip("/÷") ? ReadFactor(isRequired: true) : (ExactDecimal?)null;
        return divisor.Select(over => new SumTerm(name.Value, factor.Value, over));
    }

    private Outcome<ExactDecimal?> ReadFactor(bool isRequired)
    {
        SkipSpaces();
        if (Number().Match(text, position) is not { Success: true } match)
            return isRequired ? Fault(SumMessages.FactorExpected) : (ExactDecimal?)null;

        Outcome<string?> digits = match.Length > DecimalText.MaxLength ? (string?)null : readNumber(match.Value);
        if (digits.IsRefused)
            return Fault(digits.Refusal.Problems[0].Cause);

        var check = new InputCheck();
        ExactDecimal? number = check.Positive("", digits.Value ?? match.Value);
        if (check.Failed)
            return Fault(check.Problems[0].Cause);

        position += match.Length;
        return number;
    }

    /// <summary>A name may hold brackets of its own, as benzo[a]pyrene does.</summary>
    private Outcome<string> ReadName()
    {
        if (!Skip("["))
            return Fault(SumMessages.NameExpected);

        int depth = 1;
        for (int end = position; end < text.Length; end++)
        {
            depth += text[end] switch
            {
                '[' => 1,
                ']' => -1,
                _ => 0,
            };
            if (depth > 0)
                continue;
            if (UserText.Tidy(UserText.OneLine(text[position..end])) is not { Length: <= UserText.MaxName } name)
                return Fault(SumMessages.NameExpected);

            position = end + 1;
            return name;
        }

        position--;
        return Fault(SumMessages.BracketNotClosed);
    }

    /// <summary>Passes any spaces, and the next character if it is one of these.</summary>
    private bool Skip(string signs)
    {
        SkipSpaces();
        bool isThere = position < text.Length && signs.Contains(text[position], StringComparison.Ordinal);
        position += isThere ? 1 : 0;
        return isThere;
    }

    private void SkipSpaces()
    {
        while (position < text.Length && char.IsWhiteSpace(text[position]))
            position++;
    }

    private Refusal Fault(Message cause) => Refusal.Invalid("", cause.At(position + 1));
}
