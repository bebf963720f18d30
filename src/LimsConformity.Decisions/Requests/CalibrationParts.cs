namespace LimsConformity.Decisions.Requests;

/// <summary>Tells what only a calibration has from the rest of a result or a requirement.</summary>
internal static class CalibrationParts
{
    public static bool HasCalibration(this MeasurementResult result) =>
        result.Stage is not null
        || (result.ReferenceValue ?? result.Indication ?? result.Span ?? result.Resolution) is not null;

    /// <summary>The same value, as a plain result.</summary>
    public static MeasurementResult WithoutCalibration(this MeasurementResult result) =>
        result with
        {
            Value = result.Value,
            ReferenceValue = null,
            Indication = null,
            Span = null,
            Resolution = null,
            Stage = null,
        };

    /// <summary>Whether the limits follow from a formula or a nominal value.</summary>
    public static bool IsWorkedOut(this Requirement requirement) =>
        (
            requirement.MaximumPermissibleError
            ?? requirement.Nominal
            ?? requirement.LowerDeviation
            ?? requirement.UpperDeviation
        )
            is not null;

    /// <summary>The limits alone, without what they follow from.</summary>
    public static Requirement WithoutWorking(this Requirement requirement) =>
        requirement with
        {
            MaximumPermissibleError = null,
            Nominal = null,
            LowerDeviation = null,
            UpperDeviation = null,
        };

    /// <summary>The requirement as it was stated, without the limits that were worked out from it.</summary>
    public static Requirement AsStated(this Requirement requirement) =>
        requirement.IsWorkedOut() ? requirement with { Lower = null, Upper = null } : requirement;
}
