namespace LimsConformity.Model;

/// <summary>Carries the figures of a calibration point through a correction.</summary>
internal static class CorrectedPoint
{
    /// <summary>
    /// A correction that does not name them keeps what says which point this is: the stage, and in the same unit the
    /// reference value, span and resolution. The indication is part of the value, and goes with it.
    /// </summary>
    public static MeasurementResult Keep(MeasurementResult earlier, MeasurementResult given)
    {
        if (given is null || !earlier.HasCalibration())
            return given!;

        MeasurementResult staged = given with { Stage = given.Stage ?? earlier.Stage };
        if (given.Unit is not null && UserText.Tidy(given.Unit) != UserText.Tidy(earlier.Unit))
            return staged;

        return staged with
        {
            ReferenceValue = given.ReferenceValue ?? earlier.ReferenceValue,
            Span = given.Span ?? earlier.Span,
            Resolution = given.Resolution ?? earlier.Resolution,
        };
    }

    /// <summary>The result with the point's figures of another.</summary>
    public static MeasurementResult WithPointOf(this MeasurementResult result, MeasurementResult other) =>
        result with
        {
            ReferenceValue = other.ReferenceValue,
            Indication = other.Indication,
            Span = other.Span,
            Resolution = other.Resolution,
            Stage = other.Stage,
        };

    /// <summary>
    /// Takes each figure that the row changed since it was imported. Where the row changed the reference value and a
    /// hand had corrected the indication, the error is worked out from both.
    /// </summary>
    public static MeasurementResult Merge(
        MeasurementResult merged,
        MeasurementResult imported,
        MeasurementResult row,
        MeasurementResult current
    )
    {
        MeasurementResult point = merged with
        {
            ReferenceValue = Pick(result => result.ReferenceValue),
            Indication = Pick(result => result.Indication),
            Span = Pick(result => result.Span),
            Resolution = Pick(result => result.Resolution),
            Stage = Pick(result => result.Stage),
        };
        if (point.Indication is null)
            return point;

        bool isRowChanged =
            (row.ReferenceValue, row.Indication, row.Value)
            != (imported.ReferenceValue, imported.Indication, imported.Value);
        MeasurementResult source = isRowChanged ? row : current;
        bool isFromOne = (point.ReferenceValue, point.Indication) == (source.ReferenceValue, source.Indication);
        return point with
        {
            Value = isFromOne ? source.Value : DecimalText.Difference(point.Indication, point.ReferenceValue) ?? "",
        };

        T Pick<T>(Func<MeasurementResult, T> field) => field(Equals(field(imported), field(row)) ? current : row);
    }
}
