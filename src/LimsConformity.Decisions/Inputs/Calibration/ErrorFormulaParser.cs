using System.Text.RegularExpressions;
using LimsConformity.Decisions.Messages;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Inputs;

/// <summary>
/// Reads a maximum permissible error from left to right, and stops at the first fault.
/// <code>
///   formula = ["MPE ="] ["≤" | "max."] ["±"] sum
///   sum     = part { ("+" | "±") part }
///   part    = "(" sum ")" [unit] | number ratio [words] | number digits | number [unit]
///           | [number ["·"]] variable ["·" number] ["/" number] [unit]
/// </code>
/// </summary>
internal sealed partial class ErrorFormulaParser(string text)
{
    private const RegexOptions Options = RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    private readonly List<ErrorTerm> terms = [];
    private int at;
    private Message? fault;

    /// <summary>The unit after brackets that hold the whole formula.</summary>
    private string? outerUnit;

    public Outcome<ErrorFormula> Read()
    {
        if (text.Length > ErrorFormula.MaxLength)
            return Refusal.Invalid("", CalibrationMessages.MpeTooLong(ErrorFormula.MaxLength));
        if (!UserText.IsPrintable(text))
            return Refusal.Invalid("", InputMessages.TextUnprintable);

        Take(Lead());
        Take(PlusMinus());
        if (!ReadSum(depth: 0) || (SkipSpaces() < text.Length && !FailAt(at)))
            return Refusal.Invalid("", fault!);
        return outerUnit is null ? WithLastUnit() : new ErrorFormula(terms, outerUnit);
    }

    /// <summary>In "2 + L/400 µm" the one unit, which stands last, is that of every term.</summary>
    private ErrorFormula WithLastUnit()
    {
        bool isShared = terms.Count(term => term.Unit is not null) == 1 && terms.Count(term => term.TakesUnit) > 1;
        return isShared && terms[^1].Unit is { } unit
            ? new([.. terms.Select(term => term.TakesUnit ? term with { Unit = unit } : term)], unit)
            : new(terms, Unit: null);
    }

    private bool ReadSum(int depth)
    {
        if (!ReadPart(depth))
            return false;
        while (Take(PlusMinus()) is not null || Take('+'))
        {
            if (!ReadPart(depth))
                return false;
            outerUnit = null;
        }

        return true;
    }

    private bool ReadPart(int depth)
    {
        int start = SkipSpaces();
        if (Take('('))
            return ReadBrackets(')', start, depth + 1);
        if (Take('['))
            return ReadBrackets(']', start, depth + 1);
        if (terms.Count == ErrorFormula.MaxTerms)
            return Fail(CalibrationMessages.MpeHasTooManyTerms(start + 1, ErrorFormula.MaxTerms));
        if (ReadTerm(start) is not { } term)
            return false;

        terms.Add(term with { Text = text[start..at].Trim() });
        return true;
    }

    private bool ReadBrackets(char closing, int start, int depth)
    {
        if (depth > ErrorFormula.MaxDepth)
            return Fail(CalibrationMessages.MpeTooDeep(start + 1, ErrorFormula.MaxDepth));

        int first = terms.Count;
        if (!ReadSum(depth))
            return false;
        if (!Take(closing))
            return FailAt(at);
        if (!ReadUnit(out string? unit))
            return false;

        for (int index = first; index < terms.Count; index++)
        {
            if (terms[index] is { TakesUnit: true, Unit: null } term)
                terms[index] = term with { Unit = unit };
        }

        outerUnit = unit ?? outerUnit;
        return true;
    }

    private ErrorTerm? ReadTerm(int start)
    {
        ExactDecimal? factor = null;
        if (Variable().Match(text, at) is { Success: false } && (factor = ReadNumber()) is null)
            return null;

        var term = new ErrorTerm(start + 1, "", ErrorBasis.Amount, factor ?? 1);
        if (Take(Variable()) is { } variable)
            return ReadProduct(
                term with
                {
                    Basis = variable.Groups["length"].Success ? ErrorBasis.Length : ErrorBasis.Temperature,
                },
                factor is not null
            );
        if (Take(Ratio()) is { } ratio)
            return ReadShare(term with { Ratio = ratio.Value.ToLowerInvariant() });

        Match words = Words().Match(text, SkipSpaces());
        if (words.Success && ErrorFormulaWords.NameDigits(words.Value))
        {
            at += words.Length;
            return term with { Basis = ErrorBasis.Digits };
        }

        return ReadUnit(out string? unit) ? term with { Unit = unit } : null;
    }

    /// <summary>What follows L or |t|.</summary>
    private ErrorTerm? ReadProduct(ErrorTerm term, bool hasFactor)
    {
        if (!hasFactor && Take(Times()) is not null)
        {
            if (ReadNumber() is not { } factor)
                return null;
            term = term with { Factor = factor };
        }

        if (Take('/'))
        {
            int start = SkipSpaces();
            if (ReadNumber() is not { } divisor)
                return null;

            // Read as 1, the divisor of L/1,000 would widen the tolerance a thousand times.
            if (divisor.Sign == 0 || Thousands().IsMatch(text.AsSpan(start, at - start)))
            {
                Fail(CalibrationMessages.MpeDivisorUnusable(start + 1, text[start..at]));
                return null;
            }

            term = term with { Divisor = divisor };
        }

        return ReadUnit(out string? unit) ? term with { Unit = unit } : null;
    }

    /// <summary>What follows a %. Words that name no basis may still complete a unit, as in "2 %RH".</summary>
    private ErrorTerm ReadShare(ErrorTerm term)
    {
        if (Take(Words()) is not { Value: var words })
            return term with { Basis = ErrorBasis.Reading, IsBare = true };
        return ErrorFormulaWords.BasisOf(words) is { } basis
            ? term with
            {
                Basis = basis,
            }
            : term with
            {
                Ratio = null,
                Unit = $"{term.Ratio} {words}",
            };
    }

    /// <summary>A point and a comma are both decimal signs, so a formula reads the same in every file.</summary>
    private ExactDecimal? ReadNumber()
    {
        int start = SkipSpaces();
        if (Take(Number()) is { Groups: var parts })
        {
            string digits = string.Concat(parts["digits"].Value.Where(letter => !char.IsWhiteSpace(letter)))
                .Replace(',', '.');
            string power = Superscripts.Lower(parts["power"].Value);
            if (
                DecimalText.Parse($"{(digits.Length == 0 ? "1" : digits)}e{(power.Length == 0 ? "0" : power)}") is
                { } number
            )
                return number;
        }

        FailAt(start);
        return null;
    }

    private bool ReadUnit(out string? unit)
    {
        int start = SkipSpaces();
        unit = Take(BracketedUnit())?.Groups["unit"].Value ?? Take(Words())?.Value;
        return unit is null || UnitShape().IsMatch(unit) || FailAt(start);
    }

    private int SkipSpaces()
    {
        while (at < text.Length && char.IsWhiteSpace(text[at]))
            at++;
        return at;
    }

    private bool Take(char sign)
    {
        bool isThere = SkipSpaces() < text.Length && text[at] == sign;
        at += isThere ? 1 : 0;
        return isThere;
    }

    private Match? Take(Regex token)
    {
        Match match = token.Match(text, SkipSpaces());
        at += match.Length;
        return match.Success ? match : null;
    }

    private bool FailAt(int index) =>
        Fail(
            index < text.Length
                ? CalibrationMessages.MpeUnreadable(index + 1, UserText.Quote(text[index..]))
                : CalibrationMessages.MpeUnfinished(index + 1)
        );

    /// <summary>Always false, so that a step can return it.</summary>
    private bool Fail(Message message)
    {
        fault = message;
        return false;
    }

    [GeneratedRegex(@"\G(±|\+\s?/?\s?[-−–])", Options)]
    private static partial Regex PlusMinus();

    [GeneratedRegex(@"\G(MPE\s?[=:]?\s*)?(≤|⩽|<=|(?i:ma(x|ks))[.\s])?", Options)]
    private static partial Regex Lead();

    [GeneratedRegex(@"\G\[(?<unit>[^\]]+)\]", Options)]
    private static partial Regex BracketedUnit();

    [GeneratedRegex(@"\G[·⋅∙•×*x]", Options)]
    private static partial Regex Times();

    [GeneratedRegex(@"\G(%|‰|(?i:ppm))", Options)]
    private static partial Regex Ratio();

    // A small l or t needs its sign of multiplication or division, or it would be a litre or a tonne.
    [GeneratedRegex(
        @"\G(([·⋅∙•×*x]\s*)?((?<length>L|l(?=\s*/\s*[0-9]))(?![\p{L}-[x]]|/\p{L})|\|\s?[tT]\s?\|)|[·⋅∙•×*]\s*((?<length>l)|t)(?!\p{L}))",
        Options
    )]
    private static partial Regex Variable();

    [GeneratedRegex(
        @"\G(((?<digits>[0-9]+([.,][0-9]+)?)\s?[·⋅∙•×*x]\s?)?10(\^(?<power>[-−+]?[0-9]{1,2})|\^\((?<power>[-−+]?[0-9]{1,2})\)|(?<power>[⁻⁺]?[⁰¹²³⁴-⁹]{1,2}))"
            + @"|(?<digits>([1-9][0-9]{0,2}(\s[0-9]{3})+|[0-9]+)([.,][0-9]+)?|[.,][0-9]+)([eE](?<power>[-−+]?[0-9]{1,2}))?)(?![0-9])",
        Options
    )]
    private static partial Regex Number();

    [GeneratedRegex(@"\A[1-9][0-9]{0,2}[.,][0-9]{3}\z", Options)]
    private static partial Regex Thousands();

    [GeneratedRegex(@"\G[^+±()\[\]]*[^+±()\[\]\s]", Options)]
    private static partial Regex Words();

    [GeneratedRegex(@"\A[\p{L}°%‰℃′″][\p{L}°%²³^/·⋅. 0-9]{0,19}\z", Options)]
    private static partial Regex UnitShape();
}
