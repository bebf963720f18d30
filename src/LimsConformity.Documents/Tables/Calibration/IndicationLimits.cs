namespace LimsConformity.Documents;

/// <summary>Tells from all of a table's rows whether its limits are those of the indications, and not of the errors.</summary>
internal static class IndicationLimits
{
    /// <summary>
    /// Whether the table's limits are those of the indication, as 9.99 to 10.01 at 10 V is. One row whose limits hold
    /// its reference value and not zero shows that for all. So do limits that are all centred on their reference
    /// values.
    /// </summary>
    public static bool FindBands(TableReading reading)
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

    /// <summary>
    /// Whether a column "Limit" holds one number close to each reference value, and so maxima of the indications.
    /// </summary>
    public static bool FindMaxima(TableReading reading)
    {
        if (reading.Table.Header[Column.Limit] is not { Column: Column.Limit, Side: not LimitSide.Both })
            return false;

        IEnumerable<bool> areClose =
            from cells in reading.Table.Rows
            let row = new RowReader(reading, cells)
            let reference = CellShapes.Value(row[Column.ReferenceValue].Text)
            let limit = row[Column.Limit].Text
            where reference is not (null or 0) && CellShapes.Sizes(limit).Any()
            select CellShapes.Sizes(limit).Count() == 1
                && !CellShapes.IsPlusMinus(limit)
                && !StatedUnits.IsShare(row, Column.Limit)
                && CellShapes.IsNear(Scaled(row, Column.Limit), reference);
        return areClose.DefaultIfEmpty().All(isClose => isClose);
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
}
