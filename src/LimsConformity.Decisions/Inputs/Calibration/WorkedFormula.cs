using LimsConformity.Decisions.Messages;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Inputs;

/// <summary>A term with what it multiplied, and what it came to in the unit of the limits.</summary>
/// <param name="Term">The term.</param>
/// <param name="Operand">Null for an amount.</param>
/// <param name="Amount">Exact, except that a quotient has at most 12 significant digits.</param>
internal sealed record WorkedTerm(ErrorTerm Term, ExactDecimal? Operand, ExactDecimal Amount);

/// <summary>A maximum permissible error at one calibration point.</summary>
/// <param name="Terms">Its terms.</param>
/// <param name="Unit">The unit of the limits, or null if the result's is only assumed for them.</param>
internal sealed record WorkedFormula(IReadOnlyList<WorkedTerm> Terms, string? Unit)
{
    public ExactDecimal Sum => Terms.Aggregate((ExactDecimal)0, (sum, term) => sum + term.Amount).Trimmed();

    /// <summary><paramref name="statedUnit"/> is the requirement's. It serves the amounts that name no unit.</summary>
    public static Outcome<WorkedFormula> At(CalibrationPoint point, ErrorFormula formula, string? statedUnit)
    {
        // A result without a unit is taken in the requirement's, which the formula's own must therefore not displace.
        string? unit = point.Unit is null ? statedUnit : formula.Unit ?? statedUnit;
        unit ??= formula.NeedsUnit ? null : point.Unit;
        point = point with { Unit = point.Unit ?? statedUnit };

        List<WorkedTerm> terms = [];
        foreach (ErrorTerm term in formula.Terms)
        {
            Outcome<WorkedTerm> worked = Work(AsMeant(term, point), formula, point, unit ?? point.Unit);
            if (worked.IsRefused)
                return worked.Refusal;
            terms.Add(worked.Value);
        }

        return new WorkedFormula(terms, unit);
    }

    /// <summary>Beside a result in ppm, "2 ppm" is an amount, and beside a volume so is "0.5 L".</summary>
    private static ErrorTerm AsMeant(ErrorTerm term, CalibrationPoint point)
    {
        if (term is { IsBare: true, Ratio: "ppm" } && Converts("ppm", point.Unit))
            return term with { Basis = ErrorBasis.Amount, Ratio = null, IsBare = false, Unit = "ppm" };

        bool mayBeLitres =
            term is { Basis: ErrorBasis.Length, Text: [>= '0' and <= '9', .., ' ' or (>= '0' and <= '9'), 'L'] };
        return mayBeLitres && Converts("l", point.Unit) ? term with { Basis = ErrorBasis.Amount, Unit = "l" } : term;
    }

    private static Outcome<WorkedTerm> Work(ErrorTerm term, ErrorFormula formula, CalibrationPoint point, string? unit)
    {
        var (position, quoted) = (term.Position, UserText.Quote(term.Text));
        if (term.IsBare && point.Unit?.StartsWith(term.Ratio!, StringComparison.Ordinal) == true)
            return Refusal.Invalid("", CalibrationMessages.MpePercentUnsaid(position, quoted));

        // Where a span is given, "±1%" may as well be an accuracy class, which is a share of that span.
        if (formula.IsLonePercentage && point.Span is not null)
            return Refusal.Invalid("", CalibrationMessages.MpePercentUnsaid(position, quoted));
        if (point.Unit is null && (term.Unit ?? formula.Unit) is not null)
            return Refusal.Invalid("", CalibrationMessages.MpeNeedsUnit(position, quoted));

        // Whether the 2 of "2 + 0.5 µm + L/400" is in µm or in the row's mm is anyone's guess.
        bool isInDoubt =
            term is { TakesUnit: true, Unit: null }
            && formula.Terms.Any(other =>
                other.Unit is not null && Units.PowerBetween(other.Unit, unit ?? other.Unit) is not (0 or null)
            );
        if (isInDoubt)
            return Refusal.Invalid("", CalibrationMessages.MpeTermNeedsUnit(position, quoted));

        string? from = term.TakesUnit ? term.Unit ?? unit : point.Unit;
        if ((from is null || unit is null ? 0 : Units.PowerBetween(from, unit)) is not { } power)
        {
            var (own, wanted) = term.TakesUnit ? (from!, unit!) : (unit!, from!);
            return Refusal.Invalid(
                "",
                CalibrationMessages.MpeUnitUnusable(position, UserText.Quote(own), UserText.Quote(wanted))
            );
        }

        return OperandOf(term, point)
            .Select(operand =>
            {
                ExactDecimal product = (term.Factor.Trimmed() * (operand ?? 1).Trimmed()).Shift(
                    power + ErrorFormulaWords.PowerOf(term.Ratio)
                );
                return new WorkedTerm(term, operand, Divide(product, term.Divisor).Trimmed());
            });
    }

    private static Outcome<ExactDecimal?> OperandOf(ErrorTerm term, CalibrationPoint point)
    {
        var (position, quoted) = (term.Position, UserText.Quote(term.Text));
        return term.Basis switch
        {
            ErrorBasis.Amount => (ExactDecimal?)null,
            ErrorBasis.Span => Given(point.Span, CalibrationMessages.MpeNeedsSpan),
            ErrorBasis.Digits => Given(point.Resolution, CalibrationMessages.MpeNeedsResolution),
            ErrorBasis.Length => ReferenceIn("mm"),
            ErrorBasis.Temperature => ReferenceIn("°C"),
            _ => Given(point.Reference?.Magnitude, CalibrationMessages.MpeNeedsReferenceValue),
        };

        Outcome<ExactDecimal?> Given(ExactDecimal? operand, Func<int, string, Message> missing) =>
            operand is null ? Refusal.Invalid("", missing(position, quoted)) : operand;

        Outcome<ExactDecimal?> ReferenceIn(string unit) =>
            point.Unit is not null && Units.PowerBetween(point.Unit, unit) is { } power
                ? Given(point.Reference?.Magnitude.Shift(power), CalibrationMessages.MpeNeedsReferenceValue)
                : Refusal.Invalid("", CalibrationMessages.MpeNeedsQuantity(position, quoted, unit));
    }

    private static ExactDecimal Divide(ExactDecimal dividend, ExactDecimal divisor)
    {
        if (divisor == 1)
            return dividend;
        return ExactDecimal.FromComputed(dividend.ToDouble() / divisor.ToDouble());
    }

    private static bool Converts(string from, string? to) => to is not null && Units.PowerBetween(from, to) is not null;
}
