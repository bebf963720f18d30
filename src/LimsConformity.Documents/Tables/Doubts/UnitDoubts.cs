namespace LimsConformity.Documents;

/// <summary>Unused columns that may say in what unit a result, a limit or an uncertainty is.</summary>
internal static class UnitDoubts
{
    public static Doubt? FindUncertaintyKinds(UnusedColumn column)
    {
        if (column.Lacks(Column.Uncertainty) || !column.Lacks(Column.UncertaintyKind))
            return null;

        // A column of nothing but % may be the results' unit.
        bool mayBeUnits = column.Texts is ["%"] && column.Lacks(Column.Unit) && !column.Follows(Column.Uncertainty);
        bool holdsKinds = !mayBeUnits && column.AllAre(text => UncertaintyKind.Read(text) is { Unit: null or "%" });
        bool holdsItsUnits =
            column.Follows(Column.Uncertainty) && !column.Lacks(Column.Unit) && HoldsOtherUnits(column);
        bool isHeadedSo =
            HeadingWords.SpeaksOfUncertainty(column.Heading.Text)
            && column.Texts.Exists(text => UncertaintyKind.Read(text) is not null);
        if (holdsKinds || isHeadedSo)
            return new(ColumnMessages.UnusedUncertaintyKinds, Column.UncertaintyKind);
        return holdsItsUnits ? new(ColumnMessages.UnusedUnits, Column.UncertaintyKind, Column.LimitUnit) : null;
    }

    public static Doubt? FindUnits(UnusedColumn column)
    {
        if (!column.Texts.Exists(CellShapes.IsUnit))
            return null;

        bool resultsHaveUnits =
            !column.Lacks(Column.Unit) || column.Header[Column.Result]?.Unit is not null || HasWideUnits(column.Table);
        if (!resultsHaveUnits)
            return column.MostAre(CellShapes.IsUnit) || !column.IsExplained
                ? new(ColumnMessages.UnusedOnlyUnits, Column.Unit)
                : null;

        bool limitsTakeResultsUnit =
            column.Lacks(Column.LimitUnit)
            && column.Header.Used.Any(pair => pair.Column.HoldsLimits() && pair.Heading.Unit is null);
        if (BelongsToOtherColumn(column) || !HoldsOtherUnits(column))
            return null;
        if (column.Follows(Column.DetectionLimit) && column.Lacks(Column.DetectionLimitUnit))
            return new(ColumnMessages.UnusedUnits, Column.DetectionLimitUnit, Column.LimitUnit);
        return limitsTakeResultsUnit ? new(ColumnMessages.UnusedUnits, Column.LimitUnit) : null;
    }

    private static bool HasWideUnits(Table table) => table.Rows.Any(row => row.Origin?[0].Heading.Unit is not null);

    /// <summary>The second "Unit" of "Raw reading,Unit,Result,Unit", and "Sample volume unit".</summary>
    private static bool BelongsToOtherColumn(UnusedColumn column) =>
        column.Heading.Column == Column.Unit
            ? column.Table.Unused.Any(other => other.Index == column.Heading.Index - 1)
            : HeadingWords.IsHarmless(column.Heading.Text);

    private static bool HoldsOtherUnits(UnusedColumn column) =>
        column
            .FilledRows.Select(row => (Other: column.TextIn(row), Own: UnitOfResult(column, row)))
            .Distinct()
            .Any(pair =>
                CellShapes.IsUnit(pair.Other)
                && CellShapes.IsUnit(pair.Own)
                && Units.PowerBetween(pair.Other, pair.Own) != 0
            );

    private static string UnitOfResult(UnusedColumn column, GridRow row) =>
        column.Lacks(Column.Unit)
            ? (row.Origin?[0].Heading ?? column.Header[Column.Result])?.Unit ?? ""
            : column.CellIn(row, Column.Unit).Text;
}
