namespace LimsConformity.Documents;

/// <summary>
/// Refuses a formula that is well formed, but that data sheets commonly mean otherwise, and far more narrowly.
/// </summary>
internal static class FormulaCheck
{
    /// <summary>No instrument for length is allowed this many µm in a millimetre.</summary>
    private const double MicrometresPerMillimetre = 0.2;

    /// <summary>Nor, in a coarser unit, this share of the length.</summary>
    private const double ShareOfLength = 0.01;

    /// <param name="row">The row.</param>
    /// <param name="column">The column that holds the formula.</param>
    /// <param name="limits">The formula, with the unit that its amounts take.</param>
    public static void Run(RowReader row, Column column, Requirement limits)
    {
        if (ErrorFormula.Parse(limits.MaximumPermissibleError!) is not { IsRefused: false, Value: var formula })
            return;

        foreach (ErrorTerm term in formula.Terms)
        {
            if (MayCountDigits(term, formula) && StatedUnits.OutsideCell(row, column) is null && !HasUnitSteps(row))
                row.Fail(column, PointMessages.AmountOrDigits(term.Text));
            if (MayBeInMetres(term, term.Unit ?? formula.Unit ?? limits.Unit))
                row.Fail(column, PointMessages.LengthMayBeInMetres(UserText.Quote(term.Text)));
        }
    }

    /// <summary>The 2 of a multimeter's "±(0.5% + 2)" is two digits.</summary>
    private static bool MayCountDigits(ErrorTerm term, ErrorFormula formula) =>
        term is { Basis: ErrorBasis.Amount, Unit: null }
        && term.Text.All(char.IsAsciiDigit)
        && term.Factor.Sign > 0
        && formula.Terms.Any(other => other.Ratio is not null)
        && formula.Terms.All(other => other.Basis != ErrorBasis.Digits);

    /// <summary>Where the indications are whole numbers, a digit is at least an amount of 1.</summary>
    private static bool HasUnitSteps(RowReader row) =>
        CalibrationRoles.HoldsIndications(row.Header)
        && PointCells.IsBlank(row[Column.Resolution])
        && !row[Column.Indication].Text.AsSpan().ContainsAny('.', ',');

    /// <summary>Tapes and gauge blocks have "±(0.3 + 0.2·L) mm" with L in metres.</summary>
    private static bool MayBeInMetres(ErrorTerm term, string? unit)
    {
        if (term.Basis != ErrorBasis.Length || unit is null || Units.PowerBetween(unit, "mm") is not { } power)
            return false;

        double factor = term.Factor.ToDouble() / term.Divisor.ToDouble();
        return power == -3 ? factor >= MicrometresPerMillimetre : factor * Math.Pow(10, power) >= ShareOfLength;
    }
}
