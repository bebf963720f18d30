namespace LimsConformity.Model;

/// <summary>Turns a value x into factor · x + shift, exactly. The shift is in the value's own unit.</summary>
internal sealed record ValueRevision(string? Factor, string? Shift)
{
    /// <summary>
    /// A bound moves as a number does, since it was read off the same calibration. <paramref name="range"/> is the one
    /// that applies, wherever it comes from.
    /// </summary>
    public MeasurementResult ApplyTo(MeasurementResult result, MeasuringRange? range)
    {
        if (result.ReferenceValue is not null && Values.IsNumber(result.Value))
            return MoveIndication(result);

        var (comparator, digits) = Reading.Split(result.Value.Trim());
        var before = new Reading(comparator, DecimalText.Known(digits.Trim()));
        Reading after = before with { Number = Move(before.Number) };
        if (after == before)
            return result;

        MeasurementResult moved = result with
        {
            Value = after.ToString(),
            Interval = result.Interval is { } ends
                ? new() { Lower = MoveEnd(ends.Lower), Upper = MoveEnd(ends.Upper) }
                : null,
        };
        bool hasOwnAmount =
            result is not { StandardUncertainty: null, Budget: null, Interval: null, LogUncertainty: null }
            || result.Uncertainty?.TrimEnd().EndsWith('%') == false;

        // A bound that leaves the end of the range would lose the uncertainty that it had there.
        return !hasOwnAmount && UncertaintyAtEnd(range, before) is { } kept ? moved with { Uncertainty = kept } : moved;
    }

    /// <summary>At a calibration point it is the indication that was measured, and the error follows it.</summary>
    private MeasurementResult MoveIndication(MeasurementResult result)
    {
        ExactDecimal reference = DecimalText.Known(result.ReferenceValue!.Trim());
        ExactDecimal before = DecimalText.Parse(result.Indication.AsSpan().Trim())
            ?? reference + DecimalText.Known(result.Value.Trim());
        ExactDecimal after = Move(before);
        return after == before
            ? result
            : result with
            {
                Value = $"{after - reference}",
                Indication = result.Indication is null ? null : $"{after}",
            };
    }

    private string MoveEnd(string end) => Move(DecimalText.Known(end.Trim())).ToString();

    private static string? UncertaintyAtEnd(MeasuringRange? range, Reading reading)
    {
        if (range is null || !reading.IsBound)
            return null;

        var (end, uncertainty) = reading.IsBelow
            ? (range.Lower, range.LowerUncertainty)
            : (range.Upper, range.UpperUncertainty);
        return DecimalText.Parse(end.AsSpan().Trim()) == reading.Number ? uncertainty : null;
    }

    /// <summary>
    /// Nothing is rounded. The answer has the decimals that were typed, and more only where it needs them.
    /// </summary>
    private ExactDecimal Move(ExactDecimal value)
    {
        ExactDecimal scaled = Factor is null ? value : value * DecimalText.Known(Factor.Trim());
        ExactDecimal shifted = Shift is null ? scaled : scaled + DecimalText.Known(Shift.Trim());
        ExactDecimal zeroWithTypedDecimals = value - value;
        return shifted.Trimmed() + zeroWithTypedDecimals;
    }
}
