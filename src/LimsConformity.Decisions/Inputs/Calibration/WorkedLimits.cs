using LimsConformity.Decisions.Messages;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Outcomes;
using LimsConformity.Decisions.Requests;
using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Inputs;

/// <summary>Works out the limits of a requirement that gives a formula, or a nominal value with deviations.</summary>
internal static class WorkedLimits
{
    private const string FormulaField = "requirement.maximumPermissibleError";

    /// <summary>
    /// The requirement with its limits. Limits that it has already must be those, so a statement's requirement can be
    /// decided again.
    /// </summary>
    public static Outcome<Requirement?> Of(Requirement? requirement, MeasurementResult? result)
    {
        if (requirement?.IsWorkedOut() != true)
            return requirement;
        if (result is null)
            return Refusal.Invalid("result", InputMessages.Required);

        try
        {
            Outcome<Requirement> worked = requirement.MaximumPermissibleError is null
                ? AroundNominal(requirement, result)
                : FormulaOf(requirement, result).Select(formula => AroundZero(requirement, formula, result));
            return worked.Then(limits => CheckAgainst(requirement, limits));
        }
        catch (InexactException)
        {
            return Refusal.Invalid("requirement", InputMessages.InexactArithmetic);
        }
    }

    /// <summary>The same, or the requirement as it is where its limits cannot be worked out.</summary>
    public static Requirement? OrAsStated(Requirement? requirement, MeasurementResult? result) =>
        requirement?.IsWorkedOut() == true && Of(requirement, result) is { IsRefused: false } worked
            ? worked.Value
            : requirement;

    /// <summary>A maximum for an error bounds its size. On one side alone it would pass every negative error.</summary>
    public static Requirement? OnSizeOfError(Requirement? limits) =>
        limits is { Lower: null, Upper: { } upper } && DecimalText.Parse(upper.Trim()) is { Sign: >= 0 } size
            ? limits with
            {
                Lower = (-size).ToString(),
                LowerExclusive = limits.UpperExclusive,
            }
            : limits;

    /// <summary>The arithmetic of a requirement that has a formula.</summary>
    public static Outcome<WorkedFormula> FormulaOf(Requirement requirement, MeasurementResult result)
    {
        var check = new InputCheck();
        if ((requirement.Nominal ?? requirement.LowerDeviation ?? requirement.UpperDeviation) is not null)
            check.Add(FormulaField, CalibrationMessages.MpeBesideNominal);
        check.Text("requirement.unit", requirement.Unit, UserText.MaxName);
        check.Text("result.unit", result.Unit, UserText.MaxName);
        CalibrationPoint? point = CalibrationPoint.Read(check, result);
        if (check.Failed)
            return check.Refusal;

        Outcome<WorkedFormula> worked = ErrorFormula
            .Parse(requirement.MaximumPermissibleError!)
            .Then(formula => WorkedFormula.At(point!, formula, UserText.Tidy(requirement.Unit)));
        return worked.IsRefused ? worked.Refusal.Under(FormulaField) : worked;
    }

    /// <summary>
    /// A made-up result at which a specification's formula can be tried before any point is measured. Where the row
    /// has no unit, it takes the one that the formula suggests.
    /// </summary>
    public static MeasurementResult Trial(Requirement? requirement, MeasurementResult result)
    {
        if (
            requirement?.MaximumPermissibleError is not { } text
            || ErrorFormula.Parse(text) is not { IsRefused: false } formula
        )
            return result;

        IEnumerable<string?> suggested = formula.Value.Terms.Select(term =>
            term.Basis switch
            {
                ErrorBasis.Length => "mm",
                ErrorBasis.Temperature => "°C",
                _ => term.Unit,
            }
        );
        return result with
        {
            Unit = result.Unit ?? requirement.Unit ?? suggested.OfType<string>().FirstOrDefault() ?? formula.Value.Unit,
            ReferenceValue = "1",
            Span = formula.Value.IsLonePercentage ? null : "1",
            Resolution = "1",
        };
    }

    private static Requirement AroundZero(Requirement requirement, WorkedFormula formula, MeasurementResult result)
    {
        // An agreed rounding goes to the limit's last digit, and a limit that came out as 1 must not turn 1.4 into 1.
        int power =
            formula.Unit is null || UserText.Tidy(result.Unit) is not { } unit
                ? 0
                : Units.PowerBetween(unit, formula.Unit) ?? 0;
        ExactDecimal error = DecimalText.Parse(Reading.Split(result.Value.Trim()).Number.AsSpan().Trim(' ')) ?? 0;
        ExactDecimal size = formula.Sum + new ExactDecimal(0).Shift(-error.Shift(power).Value.Scale);
        return requirement with { Lower = (-size).ToString(), Upper = size.ToString(), Unit = formula.Unit };
    }

    private static Outcome<Requirement> AroundNominal(Requirement requirement, MeasurementResult result)
    {
        var check = new InputCheck();
        ExactDecimal? nominal = check.Number("requirement.nominal", requirement.Nominal);
        ExactDecimal? lower = check.Number("requirement.lowerDeviation", requirement.LowerDeviation);
        ExactDecimal? upper = check.Number("requirement.upperDeviation", requirement.UpperDeviation);
        if (requirement.Nominal is null)
            check.Add("requirement.nominal", CalibrationMessages.NominalRequired);
        else if ((requirement.LowerDeviation ?? requirement.UpperDeviation) is null)
            check.Add("requirement.nominal", CalibrationMessages.DeviationRequired);
        else if (result.ReferenceValue is not null)
            check.Add("requirement.nominal", CalibrationMessages.NominalBesideReferenceValue);
        return check.Failed
            ? check.Refusal
            : requirement with
            {
                Lower = (nominal + lower)?.ToString(),
                Upper = (nominal + upper)?.ToString(),
            };
    }

    private static Outcome<Requirement?> CheckAgainst(Requirement stated, Requirement worked)
    {
        var check = new InputCheck();
        Compare("requirement.lower", stated.Lower, worked.Lower);
        Compare("requirement.upper", stated.Upper, worked.Upper);
        return check.Failed ? check.Refusal : worked;

        void Compare(string field, string? given, string? limit)
        {
            if (check.Number(field, given) is { } number && number != DecimalText.Parse(limit))
                check.Add(field, CalibrationMessages.LimitContradictsWorking($"{number}", limit ?? "–"));
        }
    }
}
