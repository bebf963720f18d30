namespace LimsConformity.Web;

/// <summary>The fields that the correction form has for a calibration point, a formula or a nominal value.</summary>
internal sealed record PointForm(MeasurementResult Result, Requirement? Limits) : IPart
{
    public bool HasPoint => Result.HasCalibration();

    /// <summary>The error is then not typed, but worked out.</summary>
    public bool HasIndication => Result.Indication is not null;

    public void Suggest(Visit visit)
    {
        visit.SuggestNumber("result.referenceValue", Result.ReferenceValue);
        visit.SuggestNumber("result.indication", Result.Indication);
        visit.SuggestNumber("result.span", Result.Span);
        visit.SuggestNumber("result.resolution", Result.Resolution);
        visit.Suggest("result.stage", Result.Stage?.Code());
        visit.Suggest("maximumPermissibleError", Limits?.MaximumPermissibleError);
        visit.SuggestNumber("nominal", Limits?.Nominal);
        visit.SuggestNumber("lowerDeviation", Limits?.LowerDeviation);
        visit.SuggestNumber("upperDeviation", Limits?.UpperDeviation);
    }

    public MeasurementResult AddTo(MeasurementResult typed, Visit visit)
    {
        if (!HasPoint)
            return typed;

        MeasurementResult point = typed with
        {
            ReferenceValue = visit.Number("result.referenceValue"),
            Indication = visit.Number("result.indication"),
            Span = visit.Number("result.span"),
            Resolution = visit.Number("result.resolution"),
            Stage = visit.Fields.Check.Code<CalibrationStage>("result.stage", visit.Fields.Text("result.stage")),
        };
        if (!HasIndication)
            return point;

        // A certificate's rounded error stays while the figures that it came from do.
        bool isSame = (point.ReferenceValue, point.Indication) == (Result.ReferenceValue, Result.Indication);
        return point with { Value = isSame ? Result.Value : "" };
    }

    public static Requirement AddTo(Requirement typed, Visit visit) =>
        typed with
        {
            MaximumPermissibleError = visit.Fields.Text("maximumPermissibleError"),
            Nominal = visit.Number("nominal"),
            LowerDeviation = visit.Number("lowerDeviation"),
            UpperDeviation = visit.Number("upperDeviation"),
        };
}
