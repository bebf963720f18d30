using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>
/// A limit's cell. Its <see cref="Requirement"/> has no specification yet, and a unit only if the cell names one.
/// </summary>
/// <param name="Requirement">Null if the cell says that there is no limit.</param>
/// <param name="IsBare">
/// Whether it is a number without a sign. That is given as a maximum, and its column decides.
/// </param>
internal sealed partial record LimitCell(Requirement? Requirement, bool IsBare = false)
{
    public static readonly Bilingual Expected = CellMessages.ExpectedLimit;

    private const string N = NumberReader.Signed;
    private const string AtMost =
        @"(<=|ma(x|ks)(imum|ymalnie)?\.?:?|do|up to|at most|(co )?najwy[żz]ej|nie (wi[ęe]cej|wy[żz]ej) ni[żz]|not? more than|NMT|h[öo]chstens|bis|au plus|maxi|maximal)";
    private const string AtLeast =
        @"(>=|min(imum|imalnie)?\.?:?|od|from|at least|co najmniej|nie (mniej|ni[żz]ej) ni[żz]|not? less than|NLT|mindestens|mind\.|au moins|mini)";
    private const string Upper = $"({AtMost}|(?<below><|poni[żz]ej|below|less than|mniej ni[żz])) ?(?<upper>{N})";
    private const string Lower =
        $"({AtLeast}|(?<above>>|powy[żz]ej|above|more than|greater than|wi[ęe]cej ni[żz])) ?(?<lower>{N})";
    private const string Between =
        $@"((od|from|von|de) )?(?<lower>{N})( ?(-|÷|~|\.\.\.?) ?| (do|to|bis|à) )(?<upper>{N})";
    private const string BetweenInWords =
        $"(between|zwischen|entre|(po)?mi[ęe]dzy) (?<lower>{N}) (and|und|et|a|i) (?<upper>{N})";
    private const string Plus = $@"(?<deviation>\+{NumberReader.Unsigned})";
    private const string Minus = $"(?<deviation>-{NumberReader.Unsigned})";
    private const string Deviation = $"(?<deviation>[+-] ?{NumberReader.Unsigned}|0([.,]0+)?)";
    private const string Deviations = $"{Deviation}( ?/ ?| ){Deviation}";
    private const string And = "( ?[;,/-] ?| (i|oraz|and|und|et) | )";

    private static readonly Requirement None = new() { Specification = "" };

    public static Outcome<LimitCell> Parse(CellContext context)
    {
        if (context.Text is not { } whole)
            return context.Unreadable;

        string text = Footnotes().Replace(whole, "");
        if (CellText.IsBlank(text) || NoLimit().IsMatch(text))
            return text.Length > 0 || whole.Length == 0 ? new LimitCell(Requirement: null) : context.Unreadable;
        if (char.IsLetter(text[0]) && context.Vocabulary.Find(text) is not null)
            return new LimitCell(None with { Expected = text });

        if (context.DoubtfulPower is { } doubt)
            return doubt;
        if (PlanCell.IsMeant(text))
            return new PlanCell(context).Read(text).Select(plan => new LimitCell(plan));
        if (SecondLimit().IsMatch(whole))
            return Refusal.Invalid("", CellMessages.SecondLimitInBrackets(UserText.Quote(context.Cell.Text)));
        if (Fit.Match(text) is { Success: true } fit && !Grammar.IsMatch(text))
            return ReadDeviations(context, fit).Select(limits => new LimitCell(limits));

        // "0/100 ml" repeats the portion of the row's unit.
        if (
            Portions.Split(text) is ([.., >= '0' and <= '9'] count, { } portion)
            && context.Unit is { } unit
            && Units.IsCount(unit)
            && Portions.Of(unit) is { } own
            && UserText.Squeeze(own) == UserText.Squeeze(portion)
        )
        {
            text = count;
        }

        return CellText.TakeUnit(text, context.Unit).Then(taken => ReadNumbers(context, taken.Text, taken.Unit));
    }

    /// <summary>Whether the text is a sign or a word that gives a number its side, such as ≥ or min.</summary>
    public static bool IsSide(string text) => SignOf(text) is not null;

    public static bool IsMinimumSide(string text) =>
        SignOf(text) is { } sign && Grammar.Match($"{sign} 0").Groups["lower"].Success;

    /// <summary>This bare number with a side, or null if it is not bare or the text is no side.</summary>
    public LimitCell? WithSide(string side)
    {
        if (!IsBare || SignOf(side) is not { } sign)
            return null;
        if (sign == "±")
            return OnBothSides();

        GroupCollection groups = Grammar.Match($"{sign} 0").Groups;
        return groups["lower"].Success
            ? new(AsMinimum().Requirement! with { LowerExclusive = groups["above"].Success })
            : new(Requirement! with { UpperExclusive = groups["below"].Success });
    }

    /// <summary>This bare number as a minimum.</summary>
    public LimitCell AsMinimum() => new(Requirement! with { Lower = Requirement.Upper, Upper = null });

    /// <summary>This bare number as a tolerance on both sides of zero.</summary>
    public LimitCell OnBothSides()
    {
        string size = Requirement!.Upper!.TrimStart('-');
        return new(Requirement with { Lower = $"-{size}", Upper = size });
    }

    /// <summary>The side as it would stand before a number. Whatever heads a column of minima also names one.</summary>
    private static string? SignOf(string text)
    {
        if (text.Length >= 30)
            return null;
        if (CellText.Normalize(text) is var sign && Side().IsMatch(sign))
            return sign;

        return HeadingWords.SideNamedBy(text) switch
        {
            LimitSide.Lower => ">=",
            LimitSide.Upper => "<=",
            _ => null,
        };
    }

    private static Outcome<LimitCell> ReadNumbers(CellContext context, string text, string? unit)
    {
        Match match = Grammar.Match(text);
        if (!match.Success && Fit.Match(text) is { Success: true } fit)
            return ReadDeviations(context, fit).Select(limits => new LimitCell(limits with { Unit = unit }));
        if (!match.Success || MayBeMinutes(match, context.Unit))
            return context.Unreadable;

        Outcome<Requirement> read = match.Groups switch
        {
            var groups when groups["amount"].Success => ReadBand(context, match, unit ?? context.Unit),
            var groups when groups["deviation"].Success => ReadDeviations(context, match),
            _ => ReadSides(context, match),
        };
        string? own = unit == "%" && context.Unit is ['%', ..] ? null : unit;
        return read.Select(limits => new LimitCell(limits with { Unit = own }, match.Groups["bare"].Success));
    }

    /// <summary>A size with two deviations in either order, which may both lie on one side of it (ISO 286).</summary>
    private static Outcome<Requirement> ReadDeviations(CellContext context, Match match)
    {
        Capture[] tokens = [.. match.Groups["deviation"].Captures.Concat(match.Groups["centre"].Captures)];
        return tokens
            .Each(context.Number)
            .Then(digits =>
            {
                ExactDecimal[] numbers = [.. digits.Select(number => DecimalText.Known(number))];
                var (least, most) = numbers[0] < numbers[1] ? (numbers[0], numbers[1]) : (numbers[1], numbers[0]);
                ExactDecimal zero = 0;
                return Around(numbers is [_, _, var centre] ? centre : zero, _ => (zero - least, most));
            });
    }

    /// <summary>"5 min" is a minimum only beside a unit that is clearly no time.</summary>
    private static bool MayBeMinutes(Match match, string? unit) =>
        match.Groups["minutes"].Success
        && (unit is null || !Units.IsKnown(unit) || Units.PowerBetween(unit, "s") is not null);

    private static Outcome<Requirement> Around(
        ExactDecimal centre,
        Func<ExactDecimal, (ExactDecimal Below, ExactDecimal Above)> deviations
    )
    {
        try
        {
            var (below, above) = deviations(centre);
            return None with { Lower = (centre - below).ToString(), Upper = (centre + above).ToString() };
        }
        catch (InexactException)
        {
            return Refusal.Invalid("", InputMessages.InexactArithmetic);
        }
    }

    private static Outcome<Requirement> ReadSides(CellContext context, Match match)
    {
        return Side("lower")
            .Then(lower =>
                Side("upper")
                    .Select(upper =>
                        None with
                        {
                            Lower = lower,
                            Upper = upper,
                            LowerExclusive = match.Groups["above"].Success,
                            UpperExclusive = match.Groups["below"].Success,
                        }
                    )
            );

        Outcome<string?> Side(string name) =>
            match.Groups[name].Success
                ? context.Number(match.Groups[name]).Select<string?>(digits => digits)
                : (string?)null;
    }

    private static Outcome<Requirement> ReadBand(CellContext context, Match match, string? unit) =>
        (match.Groups["centre"].Success ? context.Number(match.Groups["centre"]) : "0").Then(digits =>
            context
                .Amount(match.Groups["amount"], match.Groups["percent"].Success, unit)
                .Then<Requirement>(amount =>
                {
                    if (amount.EndsWith('%') && DecimalText.Known(digits) == 0)
                        return Refusal.Invalid("", CellMessages.PercentOfNothing(amount));
                    return Around(DecimalText.Known(digits), centre =>
                    {
                        ExactDecimal half = ExpandedUncertainty.Read(new(), "", amount)!.Value.At(centre);
                        return (half, half);
                    });
                })
        );

    private static readonly Regex Grammar = CellText.Grammar(
        $@"\A((?<bare>(?<upper>{N}))|{Upper}|{Lower}|{Lower}{And}{Upper}|{Upper}{And}{Lower}"
            + $@"|{BetweenInWords}|{Between}|\({Between}\)|\[(?<lower>{N}) ?; ?(?<upper>{N})\]|<(?<lower>{N}) ?; ?(?<upper>{N})>"
            + $@"|(?<lower>{N}) ?(<=|(?<above><)) ?\p{{L}}{{1,3}} ?(<=|(?<below><)) ?(?<upper>{N})"
            + $@"|(?<upper>{N}) (ma(x|ks)(imum)?\.?|(lub|i) mniej|or less)|(?<lower>{N}) (minimum|(?<minutes>min\.?)|(lub|i) wi[ęe]cej|or more)"
            + $@"|((?<centre>{N}) ?)?({Plus} ?/ ?{Minus}|{Minus} ?/ ?{Plus})|(?<centre>{N}) {Plus} {Minus}"
            + $@"|\(?(?<centre>{N})? ?± ?(?<amount>{NumberReader.Unsigned})(?<percent> ?%)?\)?)\z"
    );

    // A sign must show that two numbers are deviations: "0/0" and "20 0 0" are none.
    private static readonly Regex Fit = CellText.Grammar(
        $@"\A(?=.*[+-])([Ø⌀∅] ?)?((?<centre>{NumberReader.Unsigned})( ?[a-z]{{1,2}}[0-9]{{1,2}})?( |(?=[+(-])))(\({Deviations}\)|(?=.*[/+]){Deviations})\z"
            + $@"|\A(?=.*[+-])(?=.*/){Deviations}\z"
    );

    // Footnotes are numbered from 1 and seldom pass 19, and one of two digits stands close to its number.
    [GeneratedRegex(@"[0-9]( \([0-9]{2}\)|\([2-9][0-9]\))\z", RegexOptions.ExplicitCapture)]
    private static partial Regex SecondLimit();

    [GeneratedRegex($@"\A({AtMost}|{AtLeast}|[<>±])\z", CellText.Lenient)]
    private static partial Regex Side();

    [GeneratedRegex(
        @"\A(brak (wymaga[ńn]|limitu|NDS)|bez (wymaga[ńn]|limitu)|nie (okre[śs]lono|ustalono|normuje si[ęe])|no limit|not specified|kein Grenzwert|nicht festgelegt|pas de limite|report( result| value| only)?|for information( only)?)\z",
        CellText.Lenient
    )]
    private static partial Regex NoLimit();

    [GeneratedRegex(
        @"(?<=.)(?>((?<=[*)\]])(,| (i|oraz|and|und|et)))?( ?(\*+\)?|\(([0-9]{1,2}|[a-z])\)|\[[0-9]{1,2}\])| ([0-9]{1,2}|[a-z])\)(?<!\([^)]*\))))+\z",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Footnotes();
}
