using LimsConformity.Decisions.Inputs;
using LimsConformity.Decisions.Numbers;

namespace LimsConformity.Decisions.Deciding;

/// <summary>Shortens figures that were worked out to 12 digits, and that no U gives a last place.</summary>
internal static class ShortFigures
{
    private const int MostDigits = 12;

    /// <summary>
    /// A sum gets three significant digits, or as many as keep it on its side of each limit. A bound is rounded
    /// outward.
    /// </summary>
    public static PrintedFigures OfSum(PrintedFigures figures, Tolerance? tolerance)
    {
        var (sign, digits) = Reading.Split(figures.Result);
        if (DecimalText.Parse(digits) is not { } value || (sign == Comparator.Equal && figures.Uncertainty is not null))
            return figures;

        var reading = new Reading(sign, value);
        MidpointRounding mode = reading switch
        {
            { IsBelow: true } => MidpointRounding.ToPositiveInfinity,
            { IsAbove: true } => MidpointRounding.ToNegativeInfinity,
            _ => MidpointRounding.AwayFromZero,
        };
        return FirstFaithful(figures, tolerance, count =>
            WithShortLimits(figures, count, tolerance) with
            {
                Result = (reading with { Number = Cut(value, count, mode) }).ToString(),
            }
        );
    }

    /// <summary>Acceptance limits that follow from ends which were worked out from a U in logarithms.</summary>
    public static PrintedFigures OfLogarithmic(PrintedFigures figures, Tolerance? tolerance) =>
        FirstFaithful(figures, tolerance, count => WithShortLimits(figures, count, tolerance));

    /// <summary>Those ends themselves, widened to three significant digits.</summary>
    public static CoverageInterval Of(CoverageInterval interval) =>
        new()
        {
            Lower = Cut(DecimalText.Known(interval.Lower), 3, MidpointRounding.ToNegativeInfinity).ToString(),
            Upper = Cut(DecimalText.Known(interval.Upper), 3, MidpointRounding.ToPositiveInfinity).ToString(),
        };

    private static PrintedFigures FirstFaithful(
        PrintedFigures exact,
        Tolerance? tolerance,
        Func<int, PrintedFigures> withDigits
    )
    {
        try
        {
            return Enumerable.Range(3, MostDigits - 2).Select(withDigits).FirstOrDefault(IsFaithful, exact);
        }
        catch (InexactException)
        {
            return exact;
        }

        // Rounded onto a limit, a figure would seem to touch it.
        bool IsFaithful(PrintedFigures printed) =>
            tolerance is null
            || (
                PrintedFigures.Sides(printed, tolerance).SequenceEqual(PrintedFigures.Sides(exact, tolerance))
                && (
                    printed.Result == exact.Result
                    || tolerance.Limits.All(limit =>
                        limit.Value != DecimalText.Known(Reading.Split(printed.Result).Number)
                    )
                )
            );
    }

    private static PrintedFigures WithShortLimits(PrintedFigures figures, int count, Tolerance? tolerance)
    {
        return figures with
        {
            AcceptanceLower = Short(figures.AcceptanceLower, tolerance?.Lower),
            AcceptanceUpper = Short(figures.AcceptanceUpper, tolerance?.Upper),
        };

        string? Short(string? acceptance, ToleranceLimit? limit) =>
            acceptance is null || limit is null || DecimalText.LastPlace(acceptance) >= limit.LastPlace
                ? acceptance
                : Cut(DecimalText.Known(acceptance), count, MidpointRounding.AwayFromZero).ToString();
    }

    /// <summary>Whole digits are never dropped.</summary>
    private static ExactDecimal Cut(ExactDecimal value, int count, MidpointRounding mode) =>
        value.Sign == 0
            ? value
            : value.RoundedTo(Math.Min(0, PrintedFigures.SecondDigitOf(value.Magnitude) + 2 - count), mode);
}
