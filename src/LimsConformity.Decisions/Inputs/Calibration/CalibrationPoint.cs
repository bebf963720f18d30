using LimsConformity.Decisions.Messages;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Outcomes;
using LimsConformity.Decisions.Serialization;
using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Inputs;

/// <summary>The checked figures of a calibration point, all in <paramref name="Unit"/>. Each may be absent.</summary>
internal sealed record CalibrationPoint(
    ExactDecimal? Reference,
    ExactDecimal? Span,
    ExactDecimal? Resolution,
    string? Unit
)
{
    /// <summary>Null only if a problem was added.</summary>
    public static CalibrationPoint? Read(InputCheck check, MeasurementResult result)
    {
        int problemsBefore = check.Problems.Count;
        ExactDecimal? reference = check.Number("result.referenceValue", result.ReferenceValue);
        ExactDecimal? indication = check.Number("result.indication", result.Indication);
        var point = new CalibrationPoint(
            reference,
            check.Positive("result.span", result.Span),
            check.Positive("result.resolution", result.Resolution),
            UserText.Tidy(result.Unit)
        );

        if (result.Stage is { } stage && !Enum.IsDefined(stage))
            check.Add("result.stage", InputMessages.NotOneOf(string.Join(", ", Codes.All<CalibrationStage>())));
        if (result is { Indication: not null, ReferenceValue: null })
            check.Add("result.referenceValue", CalibrationMessages.ReferenceValueRequired);
        if (result is { ReferenceValue: not null, Range: not null })
            check.Add("result.range", CalibrationMessages.RangeBesideReferenceValue);
        if (indication - reference is { } difference && !IsErrorOf(result.Value, indication!.Value, reference!.Value))
            check.Add(
                "result.value",
                CalibrationMessages.ErrorContradictsIndication(UserText.Quote(result.Value), $"{difference}")
            );
        return check.Problems.Count > problemsBefore ? null : point;
    }

    /// <summary>
    /// Whether an error that was given is the difference, or the difference rounded to no fewer places than the
    /// indication has, as certificates give it.
    /// </summary>
    public static bool IsErrorOf(string error, ExactDecimal indication, ExactDecimal reference)
    {
        if (DecimalText.Parse(error.AsSpan().Trim(' ')) is not { } given)
            return false;

        ExactDecimal gap = (indication - reference - given).Magnitude;
        int places = given.Value.Scale;
        return gap.Sign == 0 || (places >= indication.Value.Scale && gap + gap <= new ExactDecimal(1).Shift(-places));
    }

    /// <summary>
    /// A percentage of the error would shrink U to nothing where the instrument is right, so it is taken of the
    /// reference value. At a reference value of 0 it gives no U at all.
    /// </summary>
    public ExpandedUncertainty? AmountOf(ExpandedUncertainty? uncertainty)
    {
        if (uncertainty is not { IsRelative: true } percentage || Reference is not { } reference)
            return uncertainty;
        return reference.Sign == 0 ? null : new(percentage.At(reference), IsRelative: false);
    }
}
