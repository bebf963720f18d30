namespace LimsConformity.Documents;

/// <summary>The row of headings, and which column holds what.</summary>
internal sealed class Header
{
    private readonly ILookup<Column, Heading> found;

    private Header(Grid grid, int position, TableOptions options, Column[] wanted)
    {
        GridRow row = grid.Rows[position];
        bool hasSecondLine = position + 1 < grid.Rows.Count && IsSecondLine(row, grid.Rows[position + 1]);
        GridRow? second = hasSecondLine ? grid.Rows[position + 1] : null;
        (Row, DataStart, Chosen) = (row, position + (hasSecondLine ? 2 : 1), options.Columns);
        Headings = [.. row.Cells.Select((cell, index) => Heading.Parse(index, Join(cell.Text, second?[index].Text ?? "")))];
        found = Headings.Select(heading => (Heading: heading, Column: ColumnOf(heading)))
            .Where(pair => pair.Column is { } column && wanted.Contains(column)).ToLookup(pair => pair.Column!.Value, pair => pair.Heading);
    }

    public GridRow Row { get; }

    /// <summary>The position in the grid of the first row below it.</summary>
    public int DataStart { get; }

    public IReadOnlyList<Heading> Headings { get; }

    /// <summary>The columns that the user mapped by name.</summary>
    public IReadOnlyDictionary<Column, string> Chosen { get; }

    /// <summary>The number of different columns that it names.</summary>
    public int Rating => found.Count;

    public IEnumerable<(Column Column, Heading Heading)> Used => found.Select(group => (group.Key, group.First()));

    public Heading? this[Column column] => found[column].FirstOrDefault();

    /// <summary>Of the first rows, the one that names most columns; the earliest on a tie. A title such as "Wynik;pozytywny" names fewer.</summary>
    public static Header? Find(Grid grid, TableOptions options, Column[] wanted, Column required) =>
        Enumerable.Range(0, Math.Min(grid.Rows.Count, TableLimits.MaxTitleRows)).Select(position => new Header(grid, position, options, wanted))
            .Where(header => header.Rating > 0).MaxBy(header => (header.Rating, header[required] is not null));

    public bool IsUsed(int index) => Used.Any(pair => pair.Heading.Index == index);

    public IEnumerable<Problem> Check(Column required)
    {
        string all = string.Join(", ", Headings.Where(heading => heading.Text.Length > 0).Select(heading => heading.Label));
        foreach (var (column, heading) in Chosen.Where(pair => this[pair.Key] is null))
            yield return At(new($"no heading is {UserText.Quote(heading)}, given for {column.Name()}; there are {all}", $"brak nagłówka {UserText.Quote(heading)} podanego dla {column.Name()}; są {all}"));
        if (this[required] is null && !Chosen.ContainsKey(required))
            yield return Places.NoColumn(required, all, Row.Number);

        foreach (IGrouping<Column, Heading> twins in found.Where(group => group.Count() > 1))
        {
            string both = string.Join(", ", twins.Select(heading => $"{heading.Label} ({Places.Letter(heading.Index)})"));
            yield return At(new($"{both} could each be the {twins.Key.Name()}; choose one with --column \"{twins.Key.Name()}=HEADING\", or rename the other",
                $"kolumny {both} znaczą to samo; wybierz jedną przez --column \"{twins.Key.Name()}=NAGŁÓWEK\" albo zmień nagłówek drugiej"));
        }

        if (this[Column.Uncertainty] is { Name: "u" } lone && !Chosen.ContainsKey(Column.Uncertainty))
        {
            yield return At(new($"{lone.Label} may be the standard or the expanded uncertainty; say --column \"standard uncertainty={lone.Name}\" or --column uncertainty={lone.Name}",
                $"{lone.Label} może oznaczać niepewność standardową albo rozszerzoną; podaj --column \"standard uncertainty={lone.Name}\" albo --column uncertainty={lone.Name}"));
        }

        Problem At(Bilingual message) => Places.Row(Row.Number, message);
    }

    /// <summary>A line of units under the headings. Taken for a row without a result, its [%] would be lost.</summary>
    private static bool IsSecondLine(GridRow header, GridRow next) =>
        next.Cells.Index().Where(pair => !pair.Item.IsEmpty && pair.Item != header[pair.Index]).ToList() is [_, ..] own
        && own.TrueForAll(pair => pair.Item.Text is ['[', .., ']'] or ['(', .., ')'] or "-" || (Units.IsKnown(pair.Item.Text) && Heading.Parse(0, header[pair.Index].Text).Column?.HoldsNumbers() == true));

    private static string Join(string first, string second) =>
        second is "" or "-" || second == first || first.Length == 0 ? first : second[0] is '[' or '(' ? $"{first} {second}" : $"{first} [{second}]";

    private Column? ColumnOf(Heading heading)
    {
        foreach (var (column, name) in Chosen)
        {
            // "u" and "U" can stand side by side, so the exact spelling counts first.
            bool isExact = Headings.Any(other => other.Text == name);
            if (isExact ? heading.Text == name : heading.Text.Length > 0 && (UserText.Squeeze(heading.Text) == UserText.Squeeze(name) || UserText.Squeeze(heading.Name) == UserText.Squeeze(name)))
                return column;
        }

        return heading.Column is { } own && !Chosen.ContainsKey(own) ? own : null;
    }
}
