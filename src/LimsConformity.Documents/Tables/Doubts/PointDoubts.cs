using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>Unused columns of a calibration table that may hold other readings, references or limits.</summary>
internal static partial class PointDoubts
{
    /// <summary>"Reading 2", "As left" or "Error (down)" beside the column that is judged.</summary>
    public static Doubt? FindOtherReadings(UnusedColumn column)
    {
        Header header = column.Header;
        if (!header.IsCalibration || header[Column.Result] is not { } results || header.IsChosen(Column.Result))
            return null;

        // The readings of which a mean was taken are not judged one by one.
        string heading = column.Heading.Text;
        if (Mean().IsMatch(results.Text) || HeadingWords.SpeaksOfUncertainty(heading) || IsNamedAsOther(column))
            return null;

        bool isStaged = CalibrationHeadings.StageOf(column.Heading) is not null;
        bool isOfTheirKind =
            header.RoleOf(results) == Column.Error
                ? Errors().IsMatch(heading) && !column.Heading.IsRelative
                : (isStaged || Readings().IsMatch(heading)) && LiesNearResults(column);
        return isOfTheirKind && HoldsFigures(column) && Differs(column, Column.Result)
            ? new(ColumnMessages.UnusedResults)
            : null;
    }

    /// <summary>"True value" beside "Applied", or "MPE" beside "Limit".</summary>
    public static Doubt? FindRivals(UnusedColumn column)
    {
        if (CalibrationHeadings.RoleOf(column.Heading) is not { } role || !column.Header.IsCalibration)
            return null;

        bool isRival =
            role is Column.ReferenceValue or Column.Limit
            && !column.Lacks(role)
            && !column.Header.IsChosen(role)
            && column.MostAre(text => column.Shapes.IsLimit(text) || RowFormula.LooksLikeOne(text))
            && Differs(column, role);
        return isRival ? new(ColumnMessages.UnusedFigures, role) : null;
    }

    /// <summary>
    /// Nominal values beside limits that were not taken for deviations, though they may be: limits on both sides of
    /// zero, or in a unit that the results lack.
    /// </summary>
    public static Doubt? FindLimitsLikeDeviations(UnusedColumn column)
    {
        Header header = column.Header;
        if (header.IsCalibration || header[Column.Result] is not { } results)
            return null;
        if (CalibrationHeadings.RoleOf(column.Heading) != Column.Nominal)
            return null;

        bool areMeasured = CalibrationHeadings.NamesMeasuredValues(results);
        bool limitsAloneHaveUnit =
            header[Column.Limit]?.Unit is not null && results.Unit is null && column.Lacks(Column.Unit);
        bool mayBeDeviations = column
            .Sample.Where(row => CellShapes.Value(column.TextIn(row)) is not (null or 0))
            .Where(row => areMeasured || IsNear(column, row, Column.Result))
            .Any(row => IsAroundZero(column, row) || (limitsAloneHaveUnit && !IsNear(column, row, Column.Limit)));
        return mayBeDeviations ? new(ColumnMessages.UnusedNominalValues, Column.Nominal) : null;
    }

    private static bool IsAroundZero(UnusedColumn column, GridRow row)
    {
        Requirement? whole = column.Shapes.LimitOf(column.CellIn(row, Column.Limit).Text.Replace(',', '.'));
        double? lower = CellShapes.Value(whole?.Lower ?? column.CellIn(row, Column.Lower).Text);
        return lower < 0 && lower == -CellShapes.Value(whole?.Upper ?? column.CellIn(row, Column.Upper).Text);
    }

    private static bool IsNamedAsOther(UnusedColumn column) =>
        CalibrationHeadings.RoleOf(column.Heading) is not (null or Column.Indication)
        || HeadingWords.SpeaksOfLimits(column.Heading.Text)
        || Spread().IsMatch(column.Heading.Text);

    private static bool HoldsFigures(UnusedColumn column) =>
        column.MostAre(text => column.Shapes.IsResult(new(text)) && !column.Shapes.IsCompliance(text));

    private static bool Differs(UnusedColumn column, Column role) =>
        column.FilledRows.Any(row => column.TextIn(row) != column.CellIn(row, role).Text);

    private static bool LiesNearResults(UnusedColumn column) =>
        column.Sample.Exists(row => IsNear(column, row, Column.Result));

    /// <summary>Whether the figure in that role lies within a tenth of the unused one.</summary>
    private static bool IsNear(UnusedColumn column, GridRow row, Column role) =>
        CellShapes.IsNear(CellShapes.Value(column.CellIn(row, role).Text), CellShapes.Value(column.TextIn(row)));

    [GeneratedRegex(
        @"reading|indicat|display|actual|measured|\b(UUT|DUT|UUC)\b|wskazan|odczyt|zmierzon|anzeige|istwert|messwert|lecture",
        CellText.Lenient
    )]
    private static partial Regex Readings();

    [GeneratedRegex("error|deviation|b[łl][ąa]d|odchy|abweichung|erreur|[ée]cart", CellText.Lenient)]
    private static partial Regex Errors();

    [GeneratedRegex(@"standard ?(dev|abw)|\bstd|standardow|[ée]cart.type", CellText.Lenient)]
    private static partial Regex Spread();

    [GeneratedRegex("mean|average|[śs]redni|mittel|moyen", CellText.Lenient)]
    private static partial Regex Mean();
}
