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
        var (lower, upper) = OnEachSide(row, unit, Column.Nominal);
        if (!PointCells.IsBlank(row[Column.Limit]))
        {
            if ((lower ?? upper) is not null)
                row.Fail(Column.Limit, CellMessages.LimitsContradict);
            if (!HoldsDeviations(row[Column.Limit]))
                return WholeLimit(row, rowUnit, nominal, unit);
            (lower, upper) = Deviations(row, nominal, unit);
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
            var (lower, upper) = OnEachSide(row, rowUnit, Column.ReferenceValue);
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

    /// <summary>A cell such as "11.9 – 12.1" or "≤ 0.05" is a whole limit, even beside a nominal value.</summary>
    private static bool HoldsDeviations(Cell cell)
    {
        string text = cell.Text.Length > UserText.MaxName ? "" : CellText.Normalize(cell.Text);
        return CellShapes.IsDeviation(cell.Text)
            || CellShapes.Sizes(text).Count() == 1 && text is [>= '0' and <= '9' or '.' or ',', ..]
            || (text is ['-' or '0', ..] && text.Contains('/', StringComparison.Ordinal));
    }

    /// <summary>Both deviations from one cell: "0.05", "±1%" or "+0.02/-0.01".</summary>
    private static (string? Lower, string? Upper) Deviations(RowReader row, string? nominal, string? unit)
    {
        string? stated = StatedUnits.OfLimits(row, Column.Limit);
        Cell cell = row[Column.Limit];
        if (cell.Text.EndsWith('%') || (stated == "%" && unit is not ['%', ..]))
        {
            Cell signed = cell.Text.EndsWith('%') ? cell : cell with { Typed = $"{cell.Text}%" };
            string? amount = row.Take(
                Column.Limit,
                ResultCell.ParseUncertainty(row.ContextOf(signed, unit, PointMessages.ExpectedDeviation), headed: null)
            );
            string? size = amount is null ? null : row.Take(Column.Limit, ShareOf(amount, nominal ?? "0"));
            return size is null ? default : ($"-{size}", size);
        }

        if (
            row.Parse(Column.Limit, stated ?? unit, PointMessages.ExpectedDeviation, LimitCell.Parse)
            is not { Requirement: not null } read
        )
            return default;

        // "+0.05" alone leaves the other side at the nominal value, as on a drawing.
        bool isSize = read.IsBare && !IsSigned(cell);
        Requirement limits = isSize ? read.OnBothSides().Requirement! : read.Requirement;
        CheckUnit(row, Column.Limit, limits.Unit ?? stated, unit);
        var (lower, upper) = (InUnit(limits.Lower ?? "0"), InUnit(limits.Upper));
        if (isSize)
            ToleranceCheck.OfBareDeviation(row, upper, nominal);
        else if (!cell.Text.Contains('/', StringComparison.Ordinal))
            ToleranceCheck.OfDeviations(row, Column.Limit, lower, upper, nominal);
        return (lower, upper);

        string? InUnit(string? figure) =>
            figure is null ? null : row.Take(Column.Limit, PointCells.Convert(figure, limits.Unit ?? stated, unit));
    }

    private static Outcome<string?> ShareOf(string amount, string nominal)
    {
        try
        {
            return ExpandedUncertainty.Read(new(), "", amount)!.Value.At(DecimalText.Known(nominal)).ToString();
        }
        catch (InexactException)
        {
            return Refusal.Invalid("", InputMessages.InexactArithmetic);
        }
    }

    /// <summary>
    /// The two columns of deviations. A percentage is taken of the figure in <paramref name="origin"/>.
    /// </summary>
    private static (string? Lower, string? Upper) OnEachSide(RowReader row, string? unit, Column origin)
    {
        string? lower = AmountOf(row, Column.Lower, unit, origin);
        string? upper = AmountOf(row, Column.Upper, unit, origin);
        bool hasPlus = IsSigned(row[Column.Lower]) && lower is not ['-', ..];
        if (!hasPlus && PointCells.Parse(row, origin, unit) is { IsRefused: false } centre)
            ToleranceCheck.OfDeviations(row, Column.Lower, lower, upper, centre.Value);
        return (WithSign(row, lower, upper), upper);
    }

    private static string? AmountOf(RowReader row, Column column, string? unit, Column origin)
    {
        if (PointCells.IsBlank(row[column]))
            return null;

        string? own = PointCells.UnitIn(row, column) ?? StatedUnits.OfLimits(row, column);
        if (own != "%" || (unit is ['%', ..] && !IsRelativePercentage(row, column)))
        {
            CheckUnit(row, column, own, unit);
            return PointCells.Figure(row, column, unit);
        }

        // An origin that is missing or unreadable is named under its own column.
        string whole = PointCells.Parse(row, origin, unit) is { IsRefused: false, Value: { } figure } ? figure : "0";
        if (PointCells.Figure(row, column, own) is not { } percent)
            return null;

        string? size = row.Take(column, ShareOf($"{percent.TrimStart('-', '+')}%", whole));
        return size is not null && percent[0] == '-' ? $"-{size}" : size;
    }

    /// <summary>Beside values in %, only the user can say what the cell "5%" is.</summary>
    private static bool IsRelativePercentage(RowReader row, Column column)
    {
        if (row[column] is not { Kind: CellKind.Text, Text: [.. var digits, '%'] })
            return false;
        if (row.Reading.Options.Percent is null)
            row.Fail(column, CellMessages.PercentOfPercent(UserText.OneLine(digits.Trim())));
        return row.Reading.Options.Percent == PercentMeaning.Relative;
    }

    /// <summary>
    /// Deviations in µm are often set beside sizes in mm, so a size without a unit cannot take theirs.
    /// </summary>
    private static void CheckUnit(RowReader row, Column column, string? own, string? unit)
    {
        if (own is not null && unit is null)
            row.Fail(column, PointMessages.DeviationAloneHasUnit(UserText.Quote(own)));
    }

    /// <summary>A lower deviation without a sign is negative.</summary>
    private static string? WithSign(RowReader row, string? lower, string? upper)
    {
        if (lower is null || IsSigned(row[Column.Lower]) || DecimalText.Known(lower).Sign == 0)
            return lower;

        // A spreadsheet drops the plus of +0.018, which only a column with "-" in its heading cannot have had.
        Heading heading = row.HeadingOf(Column.Lower)!;
        string quoted = UserText.Quote(row[Column.Lower].Text);
        bool mayBeFit = upper is not null && DecimalText.Known(lower) < DecimalText.Known(upper);
        if (CalibrationHeadings.SignedSide(heading) is null && row.Reading.HasSignedLowers)
            row.Fail(Column.Lower, PointMessages.DeviationSignUnsaid(quoted));
        else if (mayBeFit && CalibrationHeadings.NamesSignedDeviations(heading))
            row.Fail(Column.Lower, PointMessages.DeviationMayBePositive(quoted));
        return $"-{lower}";
    }

    public static bool IsSigned(Cell cell) =>
        cell.Text.Length <= UserText.MaxName && CellText.Normalize(cell.Text) is ['+' or '-', _, ..];
}
