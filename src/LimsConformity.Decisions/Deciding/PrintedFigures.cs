using LimsConformity.Decisions.Agreements;
using LimsConformity.Decisions.Inputs;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Requests;
using LimsConformity.Decisions.Rules;

namespace LimsConformity.Decisions.Deciding;

/// <summary>A decision's figures with as many digits as a report should show, and a decimal point.</summary>
internal sealed record PrintedFigures(
    string Result,
    string? Uncertainty,
    string? AcceptanceLower,
    string? AcceptanceUpper
)
{
    /// <summary>
    /// A computed U gets at most two significant digits and the result the same last place (GUM 7.2.6). Where the
    /// rounded figures would lead a reader to another verdict, digits are added until they do not. What was typed stays
    /// as typed.
    /// </summary>
    public static PrintedFigures Of(
        Decision decision,
        AgreedRule? rule,
        Requirement? requirement,
        MeasurementResult result,
        bool isUncertaintyComputed = false
    )
    {
        var exact = new PrintedFigures(
            decision.Reported ?? result.Value,
            decision.Uncertainty,
            decision.AcceptanceLower,
            decision.AcceptanceUpper
        );
        if (decision.Uncertainty is null || DecimalText.Known(decision.Uncertainty) is not { Sign: > 0 } uncertainty)
            return exact;

        try
        {
            var (sign, digits) = Reading.Split(exact.Result);
            bool isComputed =
                isUncertaintyComputed
                || (
                    result.Uncertainty?.Contains('%', StringComparison.Ordinal)
                    ?? (result.StandardUncertainty is not null || result.Budget is not null)
                );
            int typedPlace = Math.Min(DecimalText.LastPlace(digits), DecimalText.LastPlace(decision.Uncertainty));
            int first = isComputed ? Math.Max(SecondDigitOf(uncertainty), typedPlace) : typedPlace;
            if (
                isComputed
                && sign == Comparator.Equal
                && (requirement is null || decision.Withheld == WithheldReason.UnitMismatch)
            )
                return exact with
                {
                    Result = Round(DecimalText.Known(digits), first),
                    Uncertainty = Round(uncertainty, first),
                };
            if (
                sign != Comparator.Equal
                || rule is null
                || Comparison.SituationOf(rule, requirement, result) is not { } situation
            )
                return isComputed ? exact with { Uncertainty = Round(uncertainty, first) } : exact;

            bool canBeRedone = decision.Verdict is not null && VerdictFrom(exact) == decision.Verdict;
            return Enumerable
                .Range(0, 29)
                .Select(more => At(first - more, isComputed, exact, situation.Tolerance))
                .FirstOrDefault(
                    printed =>
                        Sides(printed, situation.Tolerance).SequenceEqual(Sides(exact, situation.Tolerance))
                        && (!canBeRedone || VerdictFrom(printed) == decision.Verdict),
                    exact
                );
        }
        catch (InexactException)
        {
            return exact;
        }

        Verdict? VerdictFrom(PrintedFigures figures) =>
            Decider.Decide(
                rule,
                requirement!.WithoutWorking() with
                {
                    Prior = rule.Definition.NeedsPrior ? requirement!.Prior : null,
                },
                result.WithoutCalibration() with
                {
                    Value = figures.Result,
                    Uncertainty = figures.Uncertainty,
                    StandardUncertainty = null,
                    Budget = null,
                    Range = null,
                    Unit = decision.Unit,
                }
            )
                is { IsRefused: false } outcome
                ? outcome.Value.Verdict
                : null;
    }

    private static PrintedFigures At(int place, bool isComputed, PrintedFigures exact, Tolerance tolerance)
    {
        return new(
            isComputed ? Round(DecimalText.Known(exact.Result), place) : exact.Result,
            isComputed ? Round(DecimalText.Known(exact.Uncertainty!), place) : exact.Uncertainty,
            Limit(exact.AcceptanceLower, tolerance.Lower),
            Limit(exact.AcceptanceUpper, tolerance.Upper)
        );

        // An acceptance limit is never cut shorter than its tolerance limit was typed.
        string? Limit(string? acceptance, ToleranceLimit? limit) =>
            acceptance is null || DecimalText.LastPlace(acceptance) >= Math.Min(place, limit!.LastPlace)
                ? acceptance
                : Round(DecimalText.Known(acceptance), Math.Min(place, limit.LastPlace));
    }

    /// <summary>Which side of each printed limit the printed result lies on.</summary>
    public static IEnumerable<bool> Sides(PrintedFigures figures, Tolerance tolerance) =>
        tolerance.Limits.SelectMany(limit =>
            ((string?[])[limit.Value.ToString(), limit.IsUpper ? figures.AcceptanceUpper : figures.AcceptanceLower])
                .OfType<string>()
                .Select(boundary =>
                    limit.IsPast(
                        new(DecimalText.Known(Reading.Split(figures.Result).Number)),
                        DecimalText.Known(boundary)
                    )
                )
        );

    /// <summary>The place of the second significant digit, after rounding: 0.0996 becomes 0.10, not 0.100.</summary>
    public static int SecondDigitOf(ExactDecimal value)
    {
        return Leading(value.RoundedTo(Leading(value) - 1, MidpointRounding.AwayFromZero)) - 1;

        static int Leading(ExactDecimal number) =>
            number.ToString().Replace(".", "", StringComparison.Ordinal).TrimStart('0').Length - number.Value.Scale - 1;
    }

    private static string Round(ExactDecimal value, int place) =>
        (
            value.RoundedTo(place, MidpointRounding.AwayFromZero) + new ExactDecimal(0).Shift(Math.Min(place, 0))
        ).ToString();
}
