using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>The units that a calibration table itself states for its figures, before any is assumed.</summary>
internal static partial class StatedUnits
{
    /// <summary>The unit in the cell, in a column of units that is its own, or in its heading.</summary>
    public static string? Of(RowReader row, Column column) =>
        PointCells.IsBlank(row[column]) ? null : PointCells.UnitIn(row, column) ?? OutsideCell(row, column);

    public static string? OutsideCell(RowReader row, Column column) =>
        InOwnColumn(row, column) ?? InHeading(row, column);

    /// <summary>The unit that the table gives a column of limits, whether or not it is a known one.</summary>
    public static string? OfLimits(RowReader row, Column column) =>
        row.Unit(Column.LimitUnit, column) ?? InHeading(row, column);

    /// <summary>Whether the figure is a share of something, and so needs no unit.</summary>
    public static bool IsShare(RowReader row, Column column) =>
        !PointCells.IsBlank(row[column])
        && (Ratio().IsMatch(row[column].Text) || Ratio().IsMatch(Of(row, column) ?? ""));

    /// <summary>Whether the unit is never written with a prefix, so that no figure beside it is in a multiple.</summary>
    public static bool HasNoMultiples(string unit) => WithoutMultiples().IsMatch(UnitSpellings.Respell(unit));

    public static bool AreSame(string? one, string? other) =>
        one is not null && other is not null && Units.PowerBetween(one, other) == 0;

    /// <summary>Whether they are different multiples of one unit, as mm and µm are.</summary>
    public static bool AreMultiples(string? one, string? other) =>
        one is not null && other is not null && Units.PowerBetween(one, other) is not (0 or null);

    private static string? InHeading(RowReader row, Column column)
    {
        Heading heading = row.HeadingOf(column)!;
        bool mayNameOther = column.HoldsLimits() && row.Header.IsCalibration;
        return heading.Unit ?? (mayNameOther ? CalibrationHeadings.OtherUnitIn(heading) : null);
    }

    private static string? InOwnColumn(RowReader row, Column column)
    {
        if (column.HoldsLimits() && !PointCells.IsBlank(row[Column.LimitUnit]))
            return row[Column.LimitUnit].Text.Trim('[', ']');
        if (column.HoldsUncertainty() && !PointCells.IsBlank(row[Column.UncertaintyKind]))
            return UncertaintyKind.Read(row[Column.UncertaintyKind].Text)?.Unit;
        return null;
    }

    [GeneratedRegex("[%‰]|ppm", CellText.Lenient)]
    private static partial Regex Ratio();

    [GeneratedRegex(@"\A(°C|°F|K|pH|dB.{0,4}|% ?(RH|rh|r\.? ?[HF]\.?))\z", RegexOptions.ExplicitCapture)]
    private static partial Regex WithoutMultiples();
}
