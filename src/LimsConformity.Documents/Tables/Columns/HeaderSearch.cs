namespace LimsConformity.Documents;

/// <summary>Finds the header among a grid's first rows.</summary>
internal static class HeaderSearch
{
    /// <summary>
    /// The row that names most columns; the earliest on a tie. A title such as "Wynik;pozytywny" names fewer, and a
    /// title that lists the sample's particulars names no numbers.
    /// </summary>
    public static Header? Find(Grid grid, TableOptions options, Column[] wanted, Column required)
    {
        List<Header> candidates = Candidates(grid, options, wanted);
        if (options.HeaderRow is not null)
            return candidates.FirstOrDefault();

        Header? best = candidates
            .Where(header => header.Rating > 0)
            .MaxBy(header =>
                (
                    header[required] is not null
                        && header.Used.Any(pair => pair.Column != required && pair.Column.HoldsNumbers()),
                    !IsSettings(header),
                    header.Rating,
                    header[required] is not null
                )
            );
        if (best?[required] is not null && !options.IsWide)
            return best;

        // A wide table names few roles, so its header is told by its width.
        int widest = candidates.Select(header => header.Row.Filled.Count()).DefaultIfEmpty().Max();
        List<Header> wide = candidates.FindAll(header => header.Row.Filled.Count() * 2 > widest && !IsSettings(header));
        return wide.Where(header => header.Rating > 0).MaxBy(header => header.Rating)
            ?? wide.Where(IsWords).MaxBy(header => header.Row.Filled.Count(cell => !CellShapes.IsFigure(cell.Text)))
            ?? best
            ?? candidates.FirstOrDefault();
    }

    /// <summary>The headers of narrower tables above this one. Their rows would pass for titles, and be lost.</summary>
    public static IEnumerable<Header> FindEarlier(
        Grid grid,
        Header header,
        TableOptions options,
        Column[] wanted,
        Column required
    ) =>
        from position in Enumerable.Range(0, options.HeaderRow is null ? header.DataStart : 0)
        where grid.Rows[position].Number < header.Row.Number
        let other = Header.At(grid, position, options, wanted)
        where other.DataStart < header.DataStart && grid.Rows[other.DataStart].Number < header.Row.Number
        where
            other[required] is { } heading
            && other[Column.Parameter] is { } names
            && !(IsByLetter(other, required, heading) || IsByLetter(other, Column.Parameter, names))
        where other.Used.Any(pair => pair.Column.HoldsNumbers())
        select other;

    /// <summary>Whether it is the "Parameter,Value" above an instrument's settings.</summary>
    public static bool IsSettings(Header header) =>
        header.Row.Filled.Count() == 2
        && header[Column.Result] is { } values
        && Heading.KeyOf(values.Text) is "value" or "wert" or "valeur";

    private static bool IsByLetter(Header header, Column role, Heading heading) =>
        header.IsChosen(role) && heading.Column != role;

    private static bool IsWords(Header header) =>
        header.Row.Filled.Count(cell => CellShapes.IsFigure(cell.Text)) * 2 < header.Row.Filled.Count();

    private static List<Header> Candidates(Grid grid, TableOptions options, Column[] wanted)
    {
        IEnumerable<int> positions = Enumerable.Range(0, grid.Rows.Count);
        positions = options.HeaderRow is { } number
            ? positions.Where(position => grid.Rows[position].Number == number).Take(1)
            : positions.Take(TableLimits.MaxTitleRows);
        return [.. positions.Select(position => Header.At(grid, position, options, wanted))];
    }
}
