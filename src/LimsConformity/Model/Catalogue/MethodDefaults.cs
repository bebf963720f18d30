namespace LimsConformity.Model;

/// <summary>
/// Gives a result that lacks them the range and the uncertainty of its method, converted to the result's unit.
/// </summary>
internal sealed class MethodDefaults
{
    private readonly MethodFigures figures;
    private readonly LevelUncertainty? byLevel;
    private readonly int power;

    private MethodDefaults(MethodFigures figures, int power) =>
        (this.figures, this.power, byLevel) = (
            figures,
            power,
            figures.IsByLevel ? LevelUncertainty.Parse(figures.Uncertainty!).Value : null
        );

    /// <summary>Figures whose unit does not convert are left out.</summary>
    /// <param name="result">The result as it was given.</param>
    /// <param name="row">Its row of the specification.</param>
    /// <param name="figures">Those of its method.</param>
    /// <param name="atLimits">The requirement, if the agreement takes U at the limit rather than at the result.</param>
    /// <param name="engine">The engine that decides.</param>
    public static MeasurementResult Complete(
        MeasurementResult result,
        SpecificationLimit row,
        MethodFigures figures,
        Requirement? atLimits,
        Engine engine
    )
    {
        string? resultUnit = UserText.Tidy(result.Unit ?? row.Requirement?.Unit);
        if (result.Value?.Trim() is not [var first, ..] || char.IsLetter(first) || !UserText.IsPrintable(resultUnit))
            return result;
        if (PowerBetween(row.FiguresUnit, resultUnit, engine) is not { } power)
            return result;

        // The level of a calibration point is its reference value, and a measuring range says nothing of its error.
        var defaults = new MethodDefaults(figures, power);
        bool isPoint = result.ReferenceValue is not null;
        MeasuringRange? range = result.Range ?? (isPoint ? null : defaults.Range());
        string level = isPoint && figures.IsByLevel ? result.ReferenceValue! : result.Value;
        if (figures.LogUncertainty is { } logarithmic && !result.HasUncertainty)
            return result with { LogUncertainty = logarithmic, K = figures.K, Range = range };

        string? uncertainty = result.HasUncertainty
            ? null
            : defaults.UncertaintyOf(level.Trim(), isPoint ? null : atLimits, resultUnit);
        return result with
        {
            Uncertainty = uncertainty ?? result.Uncertainty,
            K = uncertainty is not null ? figures.K : result.K ?? (result.HasUncertainty ? null : figures.K),
            Range = range,
        };
    }

    /// <summary>The U that a row gives a value in the row's own unit, or null.</summary>
    public static string? UncertaintyAt(MethodFigures figures, string value, Requirement? atLimits, string? unit) =>
        figures.IsByLevel
            ? new MethodDefaults(figures, power: 0).UncertaintyOf(value, atLimits, unit)
            : figures.Uncertainty;

    private static int? PowerBetween(string? from, string? to, Engine? engine = null) =>
        from is null || to is null ? 0 : Units.PowerBetween(from, to, engine);

    private static bool IsPercentage(string figure) => figure.TrimEnd().EndsWith('%');

    /// <summary>
    /// An amount is the uncertainty of measured values, not of a bound; a percentage or a formula is taken of either.
    /// </summary>
    private string? UncertaintyOf(string value, Requirement? atLimits, string? unit)
    {
        var (comparator, digits) = Reading.Split(value);
        if (byLevel is null)
            return figures.Uncertainty is { } given && (IsPercentage(given) || comparator == Comparator.Equal)
                ? Convert(given)
                : null;
        if (DecimalText.Parse(digits.AsSpan().Trim()) is not { } number)
            return null;

        try
        {
            return Convert(byLevel.At((NearestLimit(number, atLimits, unit) ?? number).Shift(-power))?.ToString());
        }
        catch (InexactException)
        {
            // The result then has no U, and its statement says so.
            return null;
        }
    }

    private static ExactDecimal? NearestLimit(ExactDecimal value, Requirement? requirement, string? unit)
    {
        if (
            requirement is null
            || !UserText.IsPrintable(requirement.Unit)
            || PowerBetween(UserText.Tidy(requirement.Unit), unit) is not { } power
        )
            return null;

        return ((string?[])[requirement.Lower, requirement.Upper])
            .Select(limit => DecimalText.Parse(limit.AsSpan().Trim())?.Shift(power))
            .Where(limit => limit is not null)
            .MinBy(limit => Math.Abs(limit!.Value.DistanceFrom(value)));
    }

    private MeasuringRange? Range() =>
        figures.Range is not { } range
            ? null
            : new()
            {
                Lower = Convert(range.Lower),
                Upper = Convert(range.Upper),
                LowerUncertainty = Convert(range.LowerUncertainty) ?? ByLevelAt(range.Lower),
                UpperUncertainty = Convert(range.UpperUncertainty) ?? ByLevelAt(range.Upper),
            };

    private string? ByLevelAt(string? end) =>
        byLevel is null || end is null ? null : UncertaintyOf(Convert(end)!, atLimits: null, unit: null);

    /// <summary>
    /// A figure that no longer fits stays in its exponent form, and the decision then refuses it by name.
    /// </summary>
    private string? Convert(string? figure)
    {
        if (figure is null || power == 0 || IsPercentage(figure))
            return figure;

        string shifted = $"{DecimalText.Known(figure.Trim())}e{power}";
        return DecimalText.Parse(shifted)?.ToString() ?? shifted;
    }
}
