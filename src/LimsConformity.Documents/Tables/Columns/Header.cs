namespace LimsConformity.Documents;

/// <summary>The row of headings, and which column holds what.</summary>
internal sealed class Header
{
    private readonly ILookup<Column, Heading> found;

    /// <summary>The row of a narrower header further up. Its rows would pass for titles, and be lost.</summary>
    private int? earlierTable;

    private Header(Grid grid, int position, TableOptions options, Column[] wanted)
    {
        GridRow row = grid.Rows[position];
        SecondLine = grid.Rows.ElementAtOrDefault(position + 1) is { } next && HeaderLines.BelongTogether(row, next) ? next : null;
        (Row, DataStart, Chosen) = (row, position + (SecondLine is null ? 1 : 2), options.Columns);
        Headings = [.. HeaderLines.Join(row, SecondLine).Select((text, index) => Heading.Parse(index, text))];
        found = Headings.Select(heading => (Heading: heading, Column: ColumnOf(heading)))
            .Where(pair => pair.Column is { } column && wanted.Contains(column)).ToLookup(pair => pair.Column!.Value, pair => pair.Heading);
    }

    public GridRow Row { get; }

    public GridRow? SecondLine { get; }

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
    public static Header? Find(Grid grid, TableOptions options, Column[] wanted, Column required)
    {
        List<Header> candidates = [.. Enumerable.Range(0, Math.Min(grid.Rows.Count, TableLimits.MaxTitleRows))
            .Select(position => new Header(grid, position, options, wanted)).Where(header => header.Rating > 0)];
        Header? best = candidates.MaxBy(header => (header.Rating, header[required] is not null));
        best?.earlierTable = candidates.Find(other => other.DataStart < best.DataStart && grid.Rows[other.DataStart].Number < best.Row.Number
            && other[required] is not null && other[Column.Parameter] is not null && other.Used.Any(pair => pair.Column.HoldsNumbers()))?.Row.Number;
        return best;
    }

    public bool IsUsed(int index) => Used.Any(pair => pair.Heading.Index == index);

    public IEnumerable<Problem> Check(Column required)
    {
        string all = string.Join(", ", Headings.Where(heading => heading.Text.Length > 0).Select(heading => heading.Label));
        foreach (var (column, heading) in Chosen.Where(pair => this[pair.Key] is null))
            yield return At(new($"no heading is {UserText.Quote(heading)}, given for {column.Name()}; there are {all}", $"brak nagłówka {UserText.Quote(heading)} podanego dla {column.Name()}; są {all}"));
        if (earlierTable is { } first)
            yield return At(new($"a second table begins here, with other columns than that in row {first}; put each in a file of its own", $"tu zaczyna się druga tabela, o innych kolumnach niż ta w wierszu {first}; zapisz każdą w osobnym pliku"));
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
