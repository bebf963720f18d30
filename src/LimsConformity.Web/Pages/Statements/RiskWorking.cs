using static LimsConformity.Web.WorkingNotation;

namespace LimsConformity.Web;

/// <summary>The steps of the arithmetic that explain a statement's stored risks.</summary>
internal sealed class RiskWorking(Situation situation, Decision decision, Language language)
{
    public IEnumerable<Step?> Steps => [Risk(), GlobalRisks()];

    private Measurement Measurement => situation.Measurement;

    private ExactDecimal Y => Measurement.Reported.Number;

    private bool IsLognormal =>
        Measurement is { Shape.Distribution: ResultDistribution.Lognormal } or { Interval: not null };

    private Step? Risk()
    {
        if (decision is not { SpecificRisk: { } risk, Verdict: { } verdict })
            return null;

        Spread spread = situation.ReportedSpread;
        ToleranceLimit[] limits = [.. situation.Tolerance.Limits.Where(limit => !IsLognormal || limit.Value > 0)];
        string function = Measurement.Shape.Distribution is ResultDistribution.Normal or ResultDistribution.Lognormal
            ? "Φ"
            : "F";
        string outside = string.Join(
            verdict.IsPassing() ? " + " : " − ",
            limits.Select(limit => $"{function}({About(0 - Distance(limit))})")
        );
        string figure = Notation.Risk(risk, Language.En) is ['<' or '>', ..] bound
            ? bound.Insert(1, " ")
            : $"= {Notation.Risk(risk, Language.En)}";
        string meaning = verdict.IsPassing()
            ? Say(
                "The probability that the true value lies outside the tolerance.",
                "Prawdopodobieństwo, że wartość prawdziwa leży poza tolerancją."
            )
            : Say(
                "The probability that the true value lies within the tolerance.",
                "Prawdopodobieństwo, że wartość prawdziwa leży w tolerancji."
            );
        return new(
            verdict.IsPassing()
                ? Say("Risk of false acceptance", "Ryzyko błędnej akceptacji")
                : Say("Risk of false rejection", "Ryzyko błędnego odrzucenia"),
            [
                .. limits.Select(limit => Spell($"z{Side(limit)} = {Margin(limit)} = {About(Distance(limit))}")),
                Spell(limits is [] ? $"P {figure}" : $"P = {(verdict.IsPassing() ? "" : "1 − ")}{outside} {figure}"),
            ],
            $"{meaning} {Say($"{function} is the distribution function, taken at −z.", $"{function} to dystrybuanta, liczona w punkcie −z.")}"
        );

        // How many standard uncertainties the result lies inside the limit.
        double Distance(ToleranceLimit limit) =>
            0
            + (
                limit.Outward
                * (
                    IsLognormal
                        ? Math.Log(limit.Value.ToDouble() / Y.ToDouble()) / spread.ScaleOn(limit.Value.DistanceFrom(Y))
                        : limit.Value.DistanceFrom(Y) / spread.DeviationAt(Y.ToDouble())
                )
            );

        string Margin(ToleranceLimit limit) =>
            (limit.IsUpper ? (limit.Value, Y) : (Y, limit.Value)) is var (high, low) && IsLognormal
                ? $"ln({high} / {low}) / {About(spread.ScaleOn(limit.Value.DistanceFrom(Y)))}"
                : $"({high} − {Term(low)}) / {About(spread.DeviationAt(Y.ToDouble()))}";
    }

    private Step? GlobalRisks() =>
        decision is { GlobalFalseAccept: { } accept, GlobalFalseReject: { } reject }
            ? new(
                Say("Global risks", "Ryzyko globalne"),
                [$"PFA: {Notation.Risk(accept, language)}", $"PFR: {Notation.Risk(reject, language)}"],
                Say(
                    "Of all such items, by the prior distribution: the share that is accepted though out of tolerance, and the share that is rejected though within it.",
                    "Spośród wszystkich takich obiektów, według rozkładu a priori: udział zaakceptowanych mimo przekroczenia tolerancji oraz odrzuconych mimo jej spełnienia."
                )
            )
            : null;

    private string Side(ToleranceLimit limit) => WorkingNotation.Side(limit, situation.Tolerance, language);

    private string Spell(string formula) => WorkingNotation.Spell(formula, language);

    private string Say(string english, string polish) => language.Say(english, polish);
}
