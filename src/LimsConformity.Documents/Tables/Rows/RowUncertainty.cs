namespace LimsConformity.Documents;

/// <summary>Puts a row's uncertainty together from its result's cell and its own columns.</summary>
internal static class RowUncertainty
{
    public static MeasurementResult AddTo(MeasurementResult result, RowReader row, ResultCell? cell)
    {
        UncertaintyKind kind = ReadKind(row);
        string? inColumn = row.Uncertainty(Column.Uncertainty, result.Unit, kind.Unit);
        string? standard = row.Uncertainty(Column.StandardUncertainty, result.Unit, kind.Unit);
        string? k = row.K();
        if (kind.K is not null && k is not null && kind.K != k)
            row.Fail(Column.UncertaintyKind, CellMessages.UncertaintyKindUnknown(row[Column.UncertaintyKind].Text));

        string? given = Reconcile(row, cell, inColumn);
        bool isStandard = kind.IsStandard && standard is null;
        return result with
        {
            Uncertainty = isStandard ? null : given,
            StandardUncertainty = isStandard ? given : standard,
            K = k ?? kind.K,
        };
    }

    private static UncertaintyKind ReadKind(RowReader row)
    {
        if (row.Text(Column.UncertaintyKind) is not { } text || CellShapes.IsBlank(text))
            return new();

        UncertaintyKind? kind = UncertaintyKind.Read(text);
        string? headed = (row.HeadingOf(Column.Uncertainty) ?? row.HeadingOf(Column.StandardUncertainty))?.Unit;
        bool contradictsHeading = kind?.Unit is { } unit && headed is not null && Units.PowerBetween(unit, headed) != 0;
        bool hasNoColumn =
            kind?.Unit == "%"
            && row[Column.Uncertainty].IsEmpty
            && row[Column.Result].Text is [.., not '%'] result
            && result.Contains('±', StringComparison.Ordinal);
        if (kind is null || contradictsHeading || hasNoColumn)
            row.Fail(Column.UncertaintyKind, CellMessages.UncertaintyKindUnknown(text));
        return kind ?? new();
    }

    /// <summary>
    /// A bound's own uncertainty is that of the range limit, and wins over the method's in the column.
    /// </summary>
    private static string? Reconcile(RowReader row, ResultCell? cell, string? inColumn)
    {
        if (
            cell is { Uncertainty: { } own, Value: not (['<', ..] or ['>', ..]) }
            && inColumn is not null
            && ExpandedUncertainty.Read(new(), "", own) != ExpandedUncertainty.Read(new(), "", inColumn)
        )
        {
            row.Fail(Column.Uncertainty, CellMessages.UncertaintiesContradict(inColumn, own));
        }

        return cell?.Uncertainty ?? inColumn;
    }
}
