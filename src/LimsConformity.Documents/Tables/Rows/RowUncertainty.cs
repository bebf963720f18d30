namespace LimsConformity.Documents;

/// <summary>Puts a row's uncertainty together from its result's cell and its own columns.</summary>
internal static class RowUncertainty
{
    public static MeasurementResult AddTo(MeasurementResult result, RowReader row, ResultCell? cell)
    {
        UncertaintyKind kind = ReadKind(row);
        bool isOfLogarithm = IsLogarithm(row, result.Unit);
        CellContext typed = row.ContextOf(row[Column.Uncertainty], result.Unit, CellMessages.ExpectedUncertainty);
        Outcome<CoverageInterval>? ends = IntervalCell.Parse(typed);
        bool isInLogarithms = !isOfLogarithm && Heading.NamesLogarithm(typed.Text);
        string? logarithmic = ReadLogarithmic(row, isInLogarithms ? Column.Uncertainty : Column.LogUncertainty);
        string? inColumn =
            ends is null && !isInLogarithms ? row.Uncertainty(Column.Uncertainty, result.Unit, kind.Unit) : null;
        if (isOfLogarithm && inColumn is null)
            (inColumn, logarithmic) = (logarithmic, null);

        CoverageInterval? interval = cell?.Interval ?? (ends is null ? null : row.Take(Column.Uncertainty, ends));
        string? standard = row.Uncertainty(Column.StandardUncertainty, result.Unit, kind.Unit);
        string? k = row.K();
        if (kind.K is not null && k is not null && kind.K != k)
            row.Fail(Column.UncertaintyKind, CellMessages.UncertaintyKindUnknown(row[Column.UncertaintyKind].Text));

        if (cell?.Interval is not null && ends is { IsRefused: false } && ends.Value != cell.Interval)
            row.Fail(
                Column.Uncertainty,
                CellMessages.UncertaintiesContradict(typed.Cell.Text, Notation.Interval(cell.Interval, Language.En))
            );

        string? given = Reconcile(row, cell, inColumn);
        bool isStandard = kind.IsStandard && standard is null;
        return result with
        {
            Uncertainty = isStandard ? null : given,
            StandardUncertainty = isStandard ? given : standard,
            Interval = interval,

            // A table may print the ends beside the U that they came from. Typed ends are kept as typed.
            LogUncertainty = interval is null ? logarithmic : null,
            K = k ?? kind.K,
        };
    }

    public static string? ReadLogarithmic(RowReader row, Column column) =>
        row.Parse(column, unit: null, CellMessages.ExpectedUncertainty, cell =>
            cell.Text is { } text && Heading.NamesLogarithm(text)
                ? ResultCell.ParseUncertainty(cell.For(Heading.WithoutLogarithm(text).Trim()), headed: null)
                : ResultCell.ParseUncertainty(cell, headed: null)
        );

    /// <summary>Of a result that is a logarithm itself, a U in logarithms is an ordinary one.</summary>
    public static bool IsLogarithm(RowReader row, string? unit) =>
        (row.Header[Column.LogUncertainty] is not null || Heading.NamesLogarithm(row[Column.Uncertainty].Text))
        && ((string?[])[unit, row.HeadingOf(Column.Result)?.Text, row[Column.Parameter].Text]).Any(
            Heading.NamesLogarithm
        );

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
            && CellShapes.HasPlusMinus(result);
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
