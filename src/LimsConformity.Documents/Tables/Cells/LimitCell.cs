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
        @"(<=|ma(x|ks)(imum|ymalnie)?\.?:?|do|up to|at most|(co )?najwy[żz]ej|nie (wi[ęe]cej|wy[żz]ej) ni[żz]|not? more than|NMT)";
    private const string AtLeast =
        @"(>=|min(imum|imalnie)?\.?:?|od|from|at least|co najmniej|nie (mniej|ni[żz]ej) ni[żz]|not? less than|NLT)";
    private const string Upper = $"({AtMost}|(?<below><|poni[żz]ej|below|less than|mniej ni[żz])) ?(?<upper>{N})";
    private const string Lower =
        $"({AtLeast}|(?<above>>|powy[żz]ej|above|more than|greater than|wi[ęe]cej ni[żz])) ?(?<lower>{N})";
    private const string Between = $@"((od|from) )?(?<lower>{N})( ?(-|÷|~|\.\.\.?) ?| (do|to) )(?<upper>{N})";
    private const string Plus = $@"\+(?<plus>{NumberReader.Unsigned})";
    private const string Minus = $"-(?<minus>{NumberReader.Unsigned})";
    private const string And = "( ?[;,/-] ?| (i|oraz|and) | )";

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

        return CellText
            .TakeUnit(text, context.Unit)
            .Then(taken =>
                Grammar.Match(taken.Text) is { Success: true } match && !MayBeMinutes(match, context.Unit)
                    ? (
                        match.Groups["amount"].Success ? ReadBand(context, match, taken.Unit ?? context.Unit)
                        : match.Groups["plus"].Success ? ReadDeviations(context, match)
                        : ReadSides(context, match)
                    ).Select(limits => new LimitCell(
                        limits with
                        {
                            Unit = taken.Unit == "%" && context.Unit is ['%', ..] ? null : taken.Unit,
                        },
                        match.Groups["bare"].Success
                    ))
                    : context.Unreadable
            );
    }

    /// <summary>Whether the text is a sign or a word that gives a number its side, such as ≥ or min.</summary>
    public static bool IsSide(string text) => text.Length < 30 && Side().IsMatch(CellText.Normalize(text));

    /// <summary>This bare number with a side, or null if it is not bare or the text is no side.</summary>
    public LimitCell? WithSide(string side) =>
        !IsBare || !IsSide(side) ? null
        : Grammar.Match($"{CellText.Normalize(side)} 0").Groups is var groups && groups["lower"].Success
            ? new(
                Requirement! with
                {
                    Lower = Requirement.Upper,
                    Upper = null,
                    LowerExclusive = groups["above"].Success,
                }
            )
        : new(Requirement! with { UpperExclusive = groups["below"].Success });

    /// <summary>"5 min" is a minimum only beside a unit that is clearly no time.</summary>
    private static bool MayBeMinutes(Match match, string? unit) =>
        match.Groups["minutes"].Success
        && (unit is null || !Units.IsKnown(unit) || Units.PowerBetween(unit, "s") is not null);

    private static Outcome<Requirement> ReadDeviations(CellContext context, Match match) =>
        (match.Groups["centre"].Success ? context.Number(match.Groups["centre"]) : "0").Then(centre =>
            context
                .Number(match.Groups["minus"])
                .Then(minus =>
                    context
                        .Number(match.Groups["plus"])
                        .Then(plus =>
                            Around(DecimalText.Known(centre), _ => (DecimalText.Known(minus), DecimalText.Known(plus)))
                        )
                )
        );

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
            + $@"|{Between}|\({Between}\)|\[(?<lower>{N}) ?; ?(?<upper>{N})\]|<(?<lower>{N}) ?; ?(?<upper>{N})>"
            + $@"|(?<lower>{N}) ?(<=|(?<above><)) ?\p{{L}}{{1,3}} ?(<=|(?<below><)) ?(?<upper>{N})"
            + $@"|(?<upper>{N}) (ma(x|ks)(imum)?\.?|(lub|i) mniej|or less)|(?<lower>{N}) (minimum|(?<minutes>min\.?)|(lub|i) wi[ęe]cej|or more)"
            + $@"|((?<centre>{N}) ?)?({Plus} ?/ ?{Minus}|{Minus} ?/ ?{Plus})|(?<centre>{N}) {Plus} {Minus}"
            + $@"|\(?(?<centre>{N})? ?± ?(?<amount>{NumberReader.Unsigned})(?<percent> ?%)?\)?)\z"
    );

    [GeneratedRegex($@"\A({AtMost}|{AtLeast}|[<>])\z", CellText.Lenient)]
    private static partial Regex Side();

    [GeneratedRegex(
        @"\A(brak (wymaga[ńn]|limitu|NDS)|bez (wymaga[ńn]|limitu)|nie (okre[śs]lono|ustalono|normuje si[ęe])|no limit|not specified)\z",
        CellText.Lenient
    )]
    private static partial Regex NoLimit();

    [GeneratedRegex(
        @"(?<=.)(?>((?<=[*)\]]),)?( ?(\*+\)?|\(([0-9]{1,2}|[a-z])\)|\[[0-9]{1,2}\])| ([0-9]{1,2}|[a-z])\)(?<!\([^)]*\))))+\z",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Footnotes();
}
