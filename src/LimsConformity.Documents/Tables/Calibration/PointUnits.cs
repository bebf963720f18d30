namespace LimsConformity.Documents;

/// <summary>
/// Refuses a calibration point whose figures would be compared in a unit that is only a guess. Elsewhere a figure
/// without a unit takes its neighbour's, but certificates often give the points in mm and the small figures in µm.
/// </summary>
internal sealed class PointUnits
{
    private static readonly Column[] Uncertainties = [Column.Uncertainty, Column.StandardUncertainty];

    private readonly RowReader row;
    private readonly Requirement? limits;
    private readonly ErrorFormula? formula;

    /// <summary>The unit that the table states for the reference value or the nominal value.</summary>
    private readonly string? originUnit;

    private PointUnits(RowReader row, Requirement? limits)
    {
        (this.row, this.limits) = (row, limits);
        originUnit = StatedUnits.Of(row, Column.ReferenceValue) ?? StatedUnits.Of(row, Column.Nominal);
        if (limits?.MaximumPermissibleError is { } text && ErrorFormula.Parse(text) is { IsRefused: false } parsed)
            formula = parsed.Value;
    }

    private bool HoldsIndications => CalibrationRoles.HoldsIndications(row.Header);

    private bool HasUnitColumn => !PointCells.IsBlank(row[Column.Unit]);

    /// <summary>Limits around the reference value show by their size that they are in its unit.</summary>
    private bool LimitsShowTheirUnit =>
        RowTolerance.BoundsErrors(row.Header)
        && formula is null
        && row.Reading.LimitsIndications
        && !CellShapes.IsPlusMinus(row[Column.Limit].Text);

    /// <summary>Whether a limit or an uncertainty is worked out from the reference value.</summary>
    private bool UsesReference =>
        formula?.Terms.Any(term => term.Basis is ErrorBasis.Reading or ErrorBasis.Length) == true
        || Uncertainties.Any(column => StatedUnits.IsShare(row, column))
        || (formula is null && FigureRoles.OfLimits.Any(column => StatedUnits.IsShare(row, column)));

    public static void Check(RowReader row, MeasurementResult result, Requirement? limits)
    {
        if (!row.Header.IsCalibration || result.Value is [var first, ..] && char.IsLetter(first))
            return;

        var point = new PointUnits(row, limits);
        if (result.Unit is null)
            point.CheckBesideBareResult();
        else
            point.CheckBareFigures(result.Unit);
        point.CheckBesideRelativeErrors(result.Unit);
    }

    private void CheckBesideBareResult()
    {
        if (limits is { Unit: { } own, Nominal: null } && !LimitsShowTheirUnit)
            Doubt(RowTolerance.FirstGiven(row), own);
        foreach (Column column in Uncertainties.Where(column => !StatedUnits.IsShare(row, column)))
            Doubt(column, StatedUnits.Of(row, column));
        foreach (Column column in OperandsInUse().Append(Column.Error))
            Doubt(column, StatedUnits.Of(row, column));

        if (limits?.Unit is null && UsesReference && StatedUnits.Of(row, Column.ReferenceValue) is { } reference)
            AloneHasUnit(Column.ReferenceValue, reference);

        void Doubt(Column column, string? unit)
        {
            if (unit is not null && !StatedUnits.AreSame(unit, originUnit))
                AloneHasUnit(column, unit);
        }
    }

    private void AloneHasUnit(Column column, string unit)
    {
        if (!StatedUnits.HasNoMultiples(unit))
            row.Fail(
                column,
                PointMessages.FigureAloneHasUnit(UserText.Quote(unit), row.HeadingOf(Column.Result)!.Label)
            );
    }

    private void CheckBareFigures(string unit)
    {
        foreach (Column column in FigureRoles.OfLimits.Where(column => IsBareLimit(column) && !LimitsShowTheirUnit))
            Doubt(column, RivalOfLimit(column, unit));
        foreach (Column column in Uncertainties.Where(IsBare))
            Doubt(column, RivalOfUncertainty(column, unit));
        foreach (Column column in OperandsInUse().Where(IsBare))
            Doubt(column, StatedUnits.AreMultiples(originUnit, unit) ? originUnit : null);

        // An error in mV says nothing of the unit of its reference value.
        bool isOwnUnit = !HoldsIndications && !HasUnitColumn && StatedUnits.Of(row, Column.Result) is not null;
        bool mayBeOther = isOwnUnit && !StatedUnits.HasNoMultiples(unit) && !StatedUnits.IsShare(row, Column.Result);
        if (mayBeOther && UsesReference && IsBare(Column.ReferenceValue))
            row.Fail(Column.ReferenceValue, PointMessages.FigureLacksUnit(UserText.Quote(unit)));

        void Doubt(Column column, string? rival)
        {
            if (rival is not null)
                row.Fail(column, PointMessages.FigureInEitherUnit(UserText.Quote(unit), UserText.Quote(rival)));
        }
    }

    /// <summary>Beside a column "Error [%]", a bare limit is as likely a percentage.</summary>
    private void CheckBesideRelativeErrors(string? unit)
    {
        if (row.Reading.RelativeErrors is not { Unit: { } ratio } || unit?.StartsWith(ratio[0]) == true)
            return;

        foreach (Column column in FigureRoles.OfLimits.Where(IsBareLimit))
        {
            if (formula is null && !LimitsShowTheirUnit)
                row.Fail(column, PointMessages.FigureLacksUnit(UserText.Quote(ratio)));
        }
    }

    /// <summary>Another unit that a bare limit could be in. One below half of U or of a digit would be no limit.</summary>
    private string? RivalOfLimit(Column column, string unit)
    {
        Column[] finer = [.. Uncertainties, Column.Resolution];
        IEnumerable<string?> rivals =
        [
            .. FigureRoles.OfLimits.Append(Column.Error).Select(other => StatedUnits.Of(row, other)),
            .. finer.Where(other => SizeIn(column) >= SizeIn(other) / 2).Select(other => StatedUnits.Of(row, other)),
            .. HasUnitColumn || PointCells.UnitIn(row, Column.Result) is not null ? [] : row.Reading.UnitsOfLimits,
        ];
        return rivals.FirstOrDefault(rival => StatedUnits.AreMultiples(rival, unit)) ?? RivalAmongPoints(unit);
    }

    /// <summary>Another unit that a bare U could be in. It is seldom below a hundredth of its limit.</summary>
    private string? RivalOfUncertainty(Column column, string unit) =>
        FigureRoles
            .OfLimits.Append(Column.Error)
            .Where(other => SizeIn(column) > SizeIn(other) / 100 && SizeIn(other) > 0)
            .Select(other => StatedUnits.Of(row, other))
            .FirstOrDefault(rival => StatedUnits.AreMultiples(rival, unit))
        ?? RivalAmongPoints(unit);

    private string? RivalAmongPoints(string unit)
    {
        bool holdsValues = HoldsIndications || row.Header[Column.Nominal] is not null;
        return holdsValues && !HasUnitColumn && StatedUnits.AreMultiples(originUnit, unit) ? originUnit : null;
    }

    /// <summary>The span and the resolution matter only to a formula, which a specification may still bring.</summary>
    private IEnumerable<Column> OperandsInUse()
    {
        bool isUnknown = limits is null && row.Reading.Options.LimitsComeFromSpecification;
        if (isUnknown || formula?.Terms.Any(term => term.Basis == ErrorBasis.Span) == true)
            yield return Column.Span;
        if (isUnknown || formula?.Terms.Any(term => term.Basis == ErrorBasis.Digits) == true)
            yield return Column.Resolution;
    }

    private bool IsBare(Column column) =>
        SizeIn(column) > 0 && StatedUnits.Of(row, column) is null && !StatedUnits.IsShare(row, column);

    private bool IsBareLimit(Column column) =>
        formula is null
            ? IsBare(column)
            : formula is { NeedsUnit: true, Unit: null }
                && SizeIn(column) > 0
                && StatedUnits.OutsideCell(row, column) is null;

    private double SizeIn(Column column) => CellShapes.Sizes(row[column].Text).DefaultIfEmpty().Max();
}
