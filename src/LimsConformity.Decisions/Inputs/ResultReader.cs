using LimsConformity.Decisions.Messages;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Outcomes;
using LimsConformity.Decisions.Requests;
using LimsConformity.Decisions.Risk;
using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Inputs;

/// <summary>Checks a <see cref="MeasurementResult"/> and reads its numbers.</summary>
internal static class ResultReader
{
    /// <summary>Null only if a problem was added.</summary>
    public static Observation? Read(InputCheck check, MeasurementResult? result, Vocabulary vocabulary)
    {
        CalibrationPoint? point = null;
        if (result?.HasCalibration() == true && (point = CalibrationPoint.Read(check, result)) is null)
            return null;

        if (string.IsNullOrWhiteSpace(result?.Value))
        {
            check.Missing(result is null ? "result" : "result.value");
            return null;
        }

        check.Text("result.unit", result.Unit, UserText.MaxName);
        ExactDecimal k = check.Positive("result.k", result.K) ?? 2;
        ExpandedUncertainty? uncertainty = ReadUncertainty(check, result, k);
        uncertainty = point is null ? uncertainty : point.AmountOf(uncertainty);
        var (lower, upper) = ReadRange(check, result.Range);
        Shape shape = ReadShape(check, result);
        string? unit = UserText.Tidy(result.Unit);

        if (!check.Text("result.value", result.Value, UserText.MaxName))
            return null;

        string value = result.Value.Trim();
        if (char.IsLetter(value[0]))
            return vocabulary.ReadResult(check, "result.value", value) is { } term ? new(null, term, unit) : null;

        var (comparator, digits) = Reading.Split(value);
        if (check.Number("result.value", digits) is not { } number)
            return null;

        if (shape.Distribution == ResultDistribution.Lognormal && number <= 0)
            check.Add("result.distribution", ResultMessages.LognormalNotPositive);

        var measured = new Reading(comparator, number) { Floor = result.Floor };
        Measurement ranged = ApplyRange(new(measured, measured, uncertainty, k, shape), lower, upper);
        return new(ranged with { Interval = IntervalEnds.Read(check, result, ranged) }, null, unit);
    }

    private static Measurement ApplyRange(Measurement measurement, RangeEnd? lower, RangeEnd? upper)
    {
        Reading given = measurement.Measured;
        ExpandedUncertainty? percentage = measurement.Uncertainty is { IsRelative: true }
            ? measurement.Uncertainty
            : null;

        if (lower is not null && !given.IsAbove && given.Number < lower.Value)
            return measurement with
            {
                Reported = new(Comparator.Below, lower.Value),
                Uncertainty = lower.Uncertainty ?? percentage,
            };
        if (upper is not null && !given.IsBelow && given.Number > upper.Value)
            return measurement with
            {
                Reported = new(Comparator.Above, upper.Value),
                Uncertainty = upper.Uncertainty ?? percentage,
            };

        RangeEnd? named =
            given.IsBelow ? lower
            : given.IsAbove ? upper
            : null;
        bool hasOwnAmount = measurement.Uncertainty is { IsRelative: false };
        return named?.Value == given.Number && !hasOwnAmount
            ? measurement with
            {
                Uncertainty = named.Uncertainty ?? percentage,
            }
            : measurement;
    }

    private static ExpandedUncertainty? ReadUncertainty(InputCheck check, MeasurementResult result, ExactDecimal k)
    {
        if (result.UncertaintyForms > 1)
            check.Add("result.uncertainty", ResultMessages.SeveralUncertainties);

        return ExpandedUncertainty.Read(check, "result.uncertainty", result.Uncertainty)
            ?? ExpandedUncertainty.Read(check, "result.standardUncertainty", result.StandardUncertainty)?.Times(k)
            ?? (result.Budget is null ? null : Budgets.Read(check, result.Budget, k, NumberIn(result.Value)));

        // A value that is no number is refused, or is a word, which has no uncertainty.
        static ExactDecimal NumberIn(string value) => DecimalText.Parse(Reading.Split(value.Trim()).Number.Trim()) ?? 0;
    }

    private static (RangeEnd? Lower, RangeEnd? Upper) ReadRange(InputCheck check, MeasuringRange? range)
    {
        if (range is null)
            return default;

        RangeEnd? lower = ReadEnd(check, "result.range.lower", range.Lower, range.LowerUncertainty);
        RangeEnd? upper = ReadEnd(check, "result.range.upper", range.Upper, range.UpperUncertainty);
        if (lower?.Value > upper?.Value)
            check.Add("result.range.lower", ResultMessages.RangeReversed);
        return (lower, upper);
    }

    private static RangeEnd? ReadEnd(InputCheck check, string field, string? value, string? uncertainty)
    {
        if (value is null && uncertainty is not null)
            check.Add(field, ResultMessages.RangeEndRequired);
        ExpandedUncertainty? amount = ExpandedUncertainty.Read(check, field + "Uncertainty", uncertainty);
        return check.Number(field, value) is { } end ? new(end, amount) : null;
    }

    private static Shape ReadShape(InputCheck check, MeasurementResult result)
    {
        const string Field = "result.degreesOfFreedom";
        bool isStudent = result.Distribution == ResultDistribution.T;
        if (isStudent != result.DegreesOfFreedom is not null)
        {
            check.Add(
                Field,
                isStudent ? ResultMessages.DegreesOfFreedomRequired : ResultMessages.DegreesOfFreedomNotUsed
            );
        }

        return new(
            result.Distribution ?? ResultDistribution.Normal,
            check.Positive(Field, result.DegreesOfFreedom)?.ToDouble() ?? 0
        );
    }

    private sealed record RangeEnd(ExactDecimal Value, ExpandedUncertainty? Uncertainty);
}
