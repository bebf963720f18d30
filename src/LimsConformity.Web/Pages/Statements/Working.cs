using System.Globalization;
using static LimsConformity.Web.WorkingNotation;

namespace LimsConformity.Web;

/// <summary>One step of the arithmetic: lines of figures, and a remark in words.</summary>
internal sealed record Step(string Name, IReadOnlyList<string> Lines, string? Remark = null);

/// <summary>
/// The way from a result to its verdict, in the statement's own numbers. The acceptance limits, verdict and risks are
/// the stored ones; only what lies between them is worked out here.
/// </summary>
internal sealed class Working(Situation situation, Decision decision, MeasurementResult given, Language language)
{
    private readonly GuardedLimit[] sides = [.. GuardedLimit.Of(situation, decision)];

    public IEnumerable<Step> Steps =>
        (
            (Step?[])
                [
                    Result(),
                    Uncertainty() ?? IntervalWorking.Of(Measurement, given, decision, language),
                    Limits(),
                    Ratio(),
                    Condition(),
                    GuardBands(),
                    AcceptanceLimits(),
                    Comparison(),
                ]
        )
            .Concat(new RiskWorking(situation, decision, language).Steps)
            .OfType<Step>();

    private AgreedRule Rule => situation.Rule;

    private Measurement Measurement => situation.Measurement;

    private ExactDecimal Y => Measurement.Reported.Number;

    private static ExactDecimal WidthOf(GuardedLimit side) => side.GuardBand.Sign == 0 ? 0 : side.GuardBand;

    /// <summary>A quotient, which is marked if it had to be rounded.</summary>
    private static string Nearly(decimal value)
    {
        var rounded = new ExactDecimal(
            decimal.Parse(About((double)value), NumberStyles.Float, CultureInfo.InvariantCulture)
        );
        return $"{(rounded.Value == value ? '=' : '≈')} {rounded}";
    }

    private static string Equation(Reading reading) =>
        reading.IsBound
            ? $"y {Notation.Number(Reading.SignOf(reading.Comparator), Language.En)} {reading.Number}"
            : $"y = {reading.Number}";

    private Step Result()
    {
        bool isConverted = given.Unit is not null && given.Unit != decision.Unit;
        string?[] remarks =
        [
            isConverted
                ? Say(
                    $"Converted from {Number(given.Value)} {given.Unit}.",
                    $"Przeliczono z {Number(given.Value)} {given.Unit}."
                )
                : null,
            Measurement.Measured == Measurement.Reported
                ? null
                : Say(
                    $"The measured value, {Number($"{Measurement.Measured}")}, lies outside the measuring range, so the end of the range is reported.",
                    $"Wartość zmierzona, {Number($"{Measurement.Measured}")}, leży poza zakresem pomiarowym, więc podaje się granicę zakresu."
                ),
        ];
        return new(
            Say("Result", "Wynik"),
            [Amount(Equation(Measurement.Reported))],
            string.Join(" ", remarks.OfType<string>())
        );
    }

    private Step? Uncertainty()
    {
        if (Measurement.Uncertainty is not { } stated || decision.Uncertainty is not { } u)
            return null;

        bool isAtLimit = Rule.UncertaintyAt == UncertaintyBasis.Limit && decision.Verdict is not null;
        bool isOwn = Measurement.Measured == Measurement.Reported && (given.Unit ?? decision.Unit) == decision.Unit;
        IEnumerable<string> expanded =
            stated.IsRelative && isAtLimit
                ? situation.Tolerance.Limits.Select(limit =>
                    Amount($"U{Side(limit)} = {stated} · {limit.Value.Magnitude} = {situation.UncertaintyFor(limit)}")
                )
                :
                [
                    Amount(
                        stated.IsRelative ? $"U = {stated} · {Y.Magnitude} = {u}"
                        : given.Budget is not null ? $"U = k·√Σ(c·u)² = {u}"
                        : given.StandardUncertainty is { } standard && isOwn
                            ? $"U = k·u = {decision.K} · {standard} = {u}"
                        : $"U = {u}"
                    ),
                ];
        IEnumerable<string> budget = given.Budget?.Select(line =>
            $"{line.Name}: {Spell($"c·u = {line.Sensitivity ?? "1"} · {line.StandardUncertainty}")} {given.Unit}"
        )
            ?? [];
        string distribution =
            Names.Of(Measurement.Shape.Distribution).In(language)
            + (given.DegreesOfFreedom is { } degrees ? $", ν = {Number(degrees)}" : "");
        return new(
            Say("Uncertainty", "Niepewność"),
            [
                .. budget,
                .. expanded,
                Amount($"u = U/k = {u} / {decision.K} {Nearly(DecimalText.Known(u).Value / Measurement.K.Value)}"),
            ],
            $"{Say("Distribution", "Rozkład")}: {distribution}."
        );
    }

    private Step Limits() =>
        new(
            Say("Tolerance limit", "Granica tolerancji"),
            [.. situation.Tolerance.Limits.Select(limit => Amount($"TL{Side(limit)} = {limit.Value}"))],
            string.Join(
                " ",
                situation
                    .Tolerance.Limits.Where(limit => limit.IsExclusive)
                    .Select(limit =>
                        FieldLabels.Of(limit.IsUpper ? "upperExclusive" : "lowerExclusive").In(language) + "."
                    )
            )
        );

    private Step? Ratio()
    {
        if (
            !(Rule.Definition.NeedsTwoLimits || Rule.MinimumTur is not null || given.ReferenceValue is not null)
            || situation.Tolerance is not { Lower: { } lower, Upper: { } upper, HalfWidth: var half }
            || situation.ReportedUncertainty is not { Sign: > 0 } u
        )
        {
            return null;
        }

        return new(
            Say("Test uncertainty ratio", "Stosunek tolerancji do niepewności"),
            [
                Amount($"T = ({upper.Value} − {Term(lower.Value)}) / 2 = {half.Trimmed()}"),
                Spell($"TUR = T/U = {half.Trimmed()} / {u} {Nearly(half.Value / u.Value)}"),
            ],
            Rule.MinimumTur is { } least
                ? Say($"The agreement asks for at least {Number(least)}.", $"Uzgodniono co najmniej {Number(least)}.")
                : null
        );
    }

    private Step? Condition() =>
        Rule is { Offer.LimitToUncertaintyAbove: { } times, PrescribedBy: Prescriber.Laboratory }
        && !Measurement.Reported.IsBound
        && situation.ReportedUncertainty is { } u
            ? new(
                Say("Condition of the rule", "Warunek stosowania zasady"),
                [Amount($"{times}·U = {times} · {u} = {DecimalText.Known(times) * u}")],
                Say(
                    "This must be less than the magnitude of the nearest limit other than 0, and the distribution must be normal.",
                    "Ta wartość musi być mniejsza od modułu najbliższej niezerowej granicy, a rozkład musi być normalny."
                )
            )
            : null;

    private Step GuardBands()
    {
        string formula = Rule.Definition.Formula(Rule);
        IEnumerable<string> widths =
            sides is [var one, var other] && one.GuardBand != other.GuardBand
                ? sides.Select(side => $"w{Side(side.Limit)} = {WidthOf(side)}")
                : sides.Take(1).Select(side => $"w = {WidthOf(side)}");
        IEnumerable<string> outer = sides
            .Where(side => Rule.HasFourOutcomes && side.OuterBand != side.GuardBand)
            .Select(side => $"w{Side(side.Limit)} ({Say("outer edge", "zewnętrzna granica")}) = {side.OuterBand}");
        string? remark = formula.Contains("PF", StringComparison.Ordinal)
            ? Say(
                "PFA and PFR are the probabilities of false acceptance and rejection. The equation was solved numerically.",
                "PFA i PFR to prawdopodobieństwa błędnej akceptacji i błędnego odrzucenia. Równanie rozwiązano numerycznie."
            )
            : null;
        return new(
            Say("Guard band", "Pasmo ochronne"),
            [Spell(formula), .. widths.Where(width => width != formula).Concat(outer).Select(Amount)],
            remark
        );
    }

    private Step? AcceptanceLimits() =>
        decision.Verdict is null
            ? null
            : new(
                Say("Acceptance limit", "Granica akceptacji"),
                [
                    .. from side in sides
                    let sign = side.Limit.IsUpper ? '−' : '+'
                    select Amount(
                        $"AL{Side(side.Limit)} = TL {sign} w = {side.Limit.Value} {sign} {Term(WidthOf(side))} = {side.Acceptance}"
                    ),
                ],
                decision.Findings.Contains(Finding.NoAcceptanceZone)
                    ? Explanations.Of(Finding.NoAcceptanceZone).In(language) + "."
                    : null
            );

    private Step? Comparison()
    {
        if (sides is [])
            return null;

        var compared = (
            from side in sides
            let value = Measurement.Reported.IsBound
                ? Y
                : new Probe(Y).RoundedTo(side.Limit.LastPlace, Rule.Rounding ?? Rounding.None).Value
            from boundary in Boundaries.Of(side, Rule.HasFourOutcomes)
            select (Value: value, Boundary: boundary, Side: Side(side.Limit))
        ).ToList();
        string?[] remarks =
        [
            Measurement.Reported.IsBound
                ? Say(
                    "The end of the range is compared, and the verdict holds for every value beyond it.",
                    "Porównuje się granicę zakresu, a ocena dotyczy wszystkich wartości leżących poza nią."
                )
                : null,
            compared.Exists(pair => pair.Value != Y)
                ? Say(
                    "The result was first rounded to the limit's last digit, as agreed.",
                    "Zgodnie z uzgodnieniem wynik najpierw zaokrąglono do ostatniej cyfry granicy."
                )
                : null,
            !Measurement.Reported.IsBound && compared.Exists(pair => pair.Value == pair.Boundary.Value)
                ? Say(
                    "On a boundary a result takes the better verdict, unless the limit is exclusive or the policy says otherwise.",
                    "Wynik leżący na granicy otrzymuje korzystniejszą ocenę, chyba że granica jest ostra albo zbiór zasad stanowi inaczej."
                )
                : null,
            $"{Say("Verdict", "Ocena")}: {Explanations.Of(decision.Verdict).In(language)}.",
        ];
        return new(
            Say("Comparison", "Porównanie"),
            [
                .. compared.Select(pair =>
                    Spell(
                        $"{pair.Value} {(pair.Value < pair.Boundary.Value ? '<' : pair.Value > pair.Boundary.Value ? '>' : '=')} {pair.Boundary.Value} ({pair.Boundary.Name}){pair.Side}"
                    )
                ),
            ],
            string.Join(" ", remarks.OfType<string>())
        );
    }

    private string Side(ToleranceLimit limit) => WorkingNotation.Side(limit, situation.Tolerance, language);

    private string Amount(string formula) => WorkingNotation.Amount(formula, decision.Unit, language);

    private string Spell(string formula) => WorkingNotation.Spell(formula, language);

    private string Number(string figure) => Notation.Number(figure, language);

    private string Say(string english, string polish) => language.Say(english, polish);
}
