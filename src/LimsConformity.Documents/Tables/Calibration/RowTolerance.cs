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
                return RowRequirement.ReadColumn(row, Column.Limit, rowUnit);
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
        if (limits is { Lower: not null, Upper: not null })
            return LimitsIndications(row) ? LessReference(row, limits) : limits;

        if (
            !row[Column.Limit].IsEmpty
            && WorkedLimits.OnSizeOfError(limits) is { Lower: not null, Upper: not null } size
        )
            return size;

        Column given = FigureRoles.OfLimits.First(column => !row[column].IsEmpty);
        if (!row.Header.IsChosen(given))
            row.Fail(
                given,
                PointMessages.ErrorBoundedOnOneSide(row.Header.OptionFor(Column.Limit, row.HeadingOf(given)!))
            );
        return limits;
    }

    /// <summary>
    /// Whether the table's limits are those of the indication, as 9.99 to 10.01 at 10 V is. One row whose limits hold
    /// its reference value and not zero shows that for all. So do limits that are all centred on their reference
    /// values.
    /// </summary>
    public static bool FindIndicationLimits(TableReading reading)
    {
        if (reading.Table.Header[Column.Lower] is { } heading && CalibrationHeadings.SignedSide(heading) is not null)
            return false;

        var shapes = new CellShapes(reading.Vocabulary);
        List<(double Lower, double Reference, double Upper)> bands =
        [
            .. from cells in reading.Table.Rows
            let row = new RowReader(reading, cells)
            let text = row[Column.Limit].Text
            let whole = text.Length > 0 ? shapes.LimitOf(text.Replace(',', '.')) : null
            let lower = whole?.Lower is { } least ? Scaled(row, Column.Limit, least) : Scaled(row, Column.Lower)
            let upper = whole?.Upper is { } most ? Scaled(row, Column.Limit, most) : Scaled(row, Column.Upper)
            let reference = CellShapes.Value(row[Column.ReferenceValue].Text)
            where lower < upper && reference is not null
            select (lower.Value, reference.Value, upper.Value),
        ];
        return bands.Exists(HoldsReferenceAlone)
            || (bands.Exists(band => band.Reference != 0) && bands.TrueForAll(IsCentred));

        static bool HoldsReferenceAlone((double Lower, double Reference, double Upper) band) =>
            band.Lower <= band.Reference && band.Reference <= band.Upper && (band.Lower > 0 || band.Upper < 0);

        static bool IsCentred((double Lower, double Reference, double Upper) band) =>
            Math.Abs(((band.Lower + band.Upper) / 2) - band.Reference) <= 1e-9 * Math.Abs(band.Reference);
    }

    /// <summary>A limit, roughly, in the unit of the reference value. NaN if it is in one that does not convert.</summary>
    private static double? Scaled(RowReader row, Column column, string? figure = null)
    {
        string? own = StatedUnits.Of(row, column);
        string? wanted = StatedUnits.Of(row, Column.ReferenceValue)
            ?? StatedUnits.Of(row, Column.Result)
            ?? (PointCells.IsBlank(row[Column.Unit]) ? null : UserText.OneLine(row[Column.Unit].Text));
        int? power = own is null || wanted is null ? 0 : Units.PowerBetween(own, wanted);
        return CellShapes.Value(figure ?? row[column].Text) * (power is null ? double.NaN : Math.Pow(10, power.Value));
    }

    private static bool LimitsIndications(RowReader row) => row.Reading.LimitsIndications;

    private static Requirement LessReference(RowReader row, Requirement limits)
    {
        // Among limits of indications, a row may still give ± for its error.
        bool isAroundZero = CellText.Normalize(row[Column.Limit].Text) is ['±', ..];
        string? unit = row.HeadingOf(Column.Result)!.Unit ?? row.Text(Column.Unit) ?? limits.Unit;
        if (
            isAroundZero
            || PointCells.Parse(row, Column.ReferenceValue, unit) is not { IsRefused: false, Value: { } own }
        )
            return limits;

        string? reference = row.Take(Column.ReferenceValue, PointCells.Convert(own, unit, limits.Unit));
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
        return text is ['±' or '+', ..]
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
        Requirement limits = read.IsBare && cell.Text[0] != '+' ? read.OnBothSides().Requirement! : read.Requirement;
        CheckUnit(row, Column.Limit, limits.Unit ?? stated, unit);
        return (InUnit(limits.Lower ?? "0"), InUnit(limits.Upper));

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
    private static (string? Lower, string? Upper) OnEachSide(RowReader row, string? unit, Column origin) =>
        (Deviation(row, Column.Lower, unit, origin), Deviation(row, Column.Upper, unit, origin));

    private static string? AmountOf(RowReader row, Column column, string? unit, Column origin)
    {
        if (PointCells.IsBlank(row[column]))
            return null;

        string? own = PointCells.UnitIn(row, column) ?? StatedUnits.OfLimits(row, column);
        if (own != "%" || unit is ['%', ..])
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

    /// <summary>
    /// Deviations in µm are often set beside sizes in mm, so a size without a unit cannot take theirs.
    /// </summary>
    private static void CheckUnit(RowReader row, Column column, string? own, string? unit)
    {
        if (own is not null && unit is null)
            row.Fail(column, PointMessages.DeviationAloneHasUnit(UserText.Quote(own)));
    }

    /// <summary>A lower deviation without a sign is negative.</summary>
    private static string? Deviation(RowReader row, Column column, string? unit, Column origin)
    {
        string? figure = AmountOf(row, column, unit, origin);
        if (column == Column.Upper || figure is null || IsSigned(row[column]) || DecimalText.Known(figure).Sign == 0)
            return figure;

        // A spreadsheet drops the plus of +0.018, which only a column with "-" in its heading cannot have had.
        if (CalibrationHeadings.SignedSide(row.HeadingOf(column)!) is null && row.Reading.HasSignedLowers)
            row.Fail(column, PointMessages.DeviationSignUnsaid(UserText.Quote(row[column].Text)));
        return $"-{figure}";
    }

    public static bool IsSigned(Cell cell) =>
        cell.Text.Length <= UserText.MaxName && CellText.Normalize(cell.Text) is ['+' or '-', _, ..];
}
