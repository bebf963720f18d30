namespace LimsConformity.Documents;

/// <summary>
/// Reads the limits of a row whose result is an error, or whose limits are deviations from a nominal value.
/// </summary>
internal static class RowTolerance
{
    /// <summary>Null if the row sets no limit.</summary>
    public static Requirement? AroundNominal(RowReader row, string? rowUnit)
    {
        string? unit = row.HeadingOf(Column.Nominal)!.Unit ?? rowUnit ?? PointCells.UnitIn(row, Column.Nominal);
        string? nominal = PointCells.Figure(row, Column.Nominal, unit);
        var (lower, upper) = RowDeviations.OnEachSide(row, unit, Column.Nominal);
        if (!PointCells.IsBlank(row[Column.Limit]))
        {
            if ((lower ?? upper) is not null)
                row.Fail(Column.Limit, CellMessages.LimitsContradict);
            if (!RowDeviations.AreIn(row[Column.Limit]))
                return WholeLimit(row, rowUnit, nominal, unit);
            (lower, upper) = RowDeviations.FromOneCell(row, nominal, unit);
        }

        return (lower ?? upper) is null
            ? null
            : new()
            {
                Specification = "",
                Nominal = nominal,
                LowerDeviation = lower,
                UpperDeviation = upper,
                Unit = unit,
            };
    }

    /// <summary>
    /// Whether the table is one of errors that was recognised as such, so that its limits bound the error.
    /// </summary>
    public static bool BoundsErrors(Header header) =>
        header[Column.ReferenceValue] is not null
        && header[Column.Result] is { } results
        && header.RoleOf(results) is Column.Indication or Column.Error;

    /// <summary>The limits of an error, from limits that were read as any others are.</summary>
    public static Requirement? OfError(RowReader row, string? rowUnit, Func<Requirement?> readPlainly)
    {
        if (
            row.Header[Column.Lower] is { } lowers
            && lowers.Column is null
            && !LimitsIndications(row)
            && row[Column.Limit].IsEmpty
        )
        {
            var (lower, upper) = RowDeviations.OnEachSide(row, rowUnit, Column.ReferenceValue);
            if (row[Column.Lower].IsEmpty != row[Column.Upper].IsEmpty && (lower ?? upper) is not null)
                RefuseOneSide(row);
            return (lower ?? upper) is null
                ? null
                : new()
                {
                    Specification = "",
                    Lower = lower,
                    Upper = upper,
                    Unit = rowUnit,
                };
        }

        Requirement? limits = readPlainly();
        if (limits is null or { Expected: not null } or { MaximumPermissibleError: not null })
            return limits;
        if (row.Reading.HasIndicationMaxima && !row[Column.Limit].IsEmpty)
            ToleranceCheck.Refuse(row, Column.Limit, UserText.OneLine(row[Column.ReferenceValue].Text));
        if (limits is { Lower: not null, Upper: not null })
            return OnBothSides(row, limits);

        if (
            !row[Column.Limit].IsEmpty
            && WorkedLimits.OnSizeOfError(limits) is { Lower: not null, Upper: not null } size
        )
            return size;

        RefuseOneSide(row);
        return limits;
    }

    private static bool LimitsIndications(RowReader row) => row.Reading.LimitsIndications;

    public static Column FirstGiven(RowReader row) => FigureRoles.OfLimits.First(column => !row[column].IsEmpty);

    private static void RefuseOneSide(RowReader row)
    {
        Column given = FirstGiven(row);
        if (row.Header.IsChosen(given))
            return;

        string option = row.Header.OptionFor(Column.Limit, row.HeadingOf(given)!);
        row.Fail(given, PointMessages.ErrorBoundedOnOneSide(option));
    }

    private static Requirement? WholeLimit(RowReader row, string? rowUnit, string? nominal, string? unit)
    {
        Requirement? limits = RowRequirement.ReadColumn(row, Column.Limit, rowUnit);
        if (limits is null || nominal is null)
            return limits;

        if (PointCells.Convert(nominal, unit, limits.Unit) is { IsRefused: false } converted)
            ToleranceCheck.OfWholeLimit(row, limits, converted.Value);
        return limits;
    }

    /// <summary>Two limits of an error, from those of the error or of the indication.</summary>
    private static Requirement OnBothSides(RowReader row, Requirement limits)
    {
        // Among limits of indications, a row may still give ± for its error.
        bool isAroundZero = CellShapes.IsPlusMinus(row[Column.Limit].Text);
        string? unit = row.HeadingOf(Column.Result)!.Unit ?? row.Text(Column.Unit) ?? limits.Unit;
        if (
            isAroundZero
            || PointCells.Parse(row, Column.ReferenceValue, unit) is not { IsRefused: false, Value: { } own }
        )
            return limits;

        Outcome<string?> converted = PointCells.Convert(own, unit, limits.Unit);
        if (!LimitsIndications(row))
        {
            if (!converted.IsRefused)
                ToleranceCheck.OfDeviations(row, FirstGiven(row), limits.Lower, limits.Upper, converted.Value);
            return limits;
        }

        string? reference = row.Take(Column.ReferenceValue, converted);
        ToleranceCheck.OfIndicationLimits(row, FirstGiven(row), limits, reference);
        return limits with
        {
            Lower = DecimalText.Difference(limits.Lower, reference) ?? "",
            Upper = DecimalText.Difference(limits.Upper, reference) ?? "",
        };
    }
}
