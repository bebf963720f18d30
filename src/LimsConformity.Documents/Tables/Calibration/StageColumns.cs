namespace LimsConformity.Documents;

/// <summary>Turns a table with a column of indications for each stage into one with a row for each.</summary>
internal static class StageColumns
{
    /// <summary>The sheet as it is, unless its indications stand under the name of a stage.</summary>
    public static Outcome<ChosenSheet> MakeLong(ChosenSheet sheet)
    {
        Header header = sheet.Header;
        if (!CalibrationRoles.HoldsIndications(header) || header[Column.Stage] is not null)
            return sheet;

        Heading first = header[Column.Indication]!;
        List<Heading> staged =
        [
            .. header.Headings.Where(heading =>
                (heading == first || header.IsFree(heading)) && CalibrationHeadings.StageOf(heading) is not null
            ),
        ];
        if (!staged.Contains(first))
            return sheet;
        if (
            staged.DistinctBy(CalibrationHeadings.StageOf).Count() < staged.Count
            || staged.Exists(heading => heading.Unit != first.Unit)
        )
            return Refusal.Invalid([
                Places.Row(header.Row.Number, PointMessages.StageColumnsUnlike(Places.List(staged))),
            ]);

        int width = Math.Max(header.Headings.Count, sheet.Grid.Separator is null ? sheet.Grid.Width : 0);
        IEnumerable<Heading> numeric = header
            .Used.Where(pair => pair.Column.HoldsNumbers())
            .Select(pair => pair.Heading);
        if (ShiftedRows.Find(sheet.Rows, sheet.Grid.Separator, width, numeric) is { Count: > 0 } shifted)
            return Refusal.Invalid(shifted.Values);

        Heading stages = Heading.Parse(width, Column.Stage.Name());
        IEnumerable<Heading> unheaded = Enumerable
            .Range(0, width)
            .Skip(header.Headings.Count)
            .Select(index => Heading.Parse(index, ""));
        return sheet with
        {
            Header = header with
            {
                Headings = [.. header.Headings.Select(Merged), .. unheaded, stages],
                Holders = [.. header.Holders, new(Column.Stage, stages)],
            },
            Rows = [.. sheet.Rows.SelectMany(RowsOf)],
        };

        // The indications of both stages go into the first of their columns, and the other is left empty and unnamed.
        Heading Merged(Heading heading) =>
            !staged.Contains(heading)
                ? heading
                : heading with
                {
                    Text = heading == first ? Column.Indication.Name() : "",
                };

        // An empty cell says that the point was not measured at that stage. A row with neither is still to come.
        IEnumerable<GridRow> RowsOf(GridRow row) =>
            staged
                .Where(heading => !row[heading.Index].IsEmpty)
                .Select(heading => RowAt(row, heading))
                .DefaultIfEmpty(RowAt(row, null));

        GridRow RowAt(GridRow row, Heading? heading)
        {
            Cell[] cells = [.. Enumerable.Range(0, width).Select(index => row[index]), default];
            foreach (Heading other in staged)
                cells[other.Index] = default;
            if (heading is null)
                return new(row.Number, cells);

            cells[first.Index] = row[heading.Index];
            cells[width] = new(CalibrationNotation.Of(CalibrationHeadings.StageOf(heading)!.Value).English);
            return new(row.Number, cells) { Origin = [new(Column.Result, heading), new(Column.Indication, heading)] };
        }
    }
}
