namespace LimsConformity.Documents;

/// <summary>The row of headings, and which column holds what.</summary>
internal sealed class Header
{
    private readonly ILookup<Column, Heading> found;

    private readonly IReadOnlyList<string> dismissed;

    /// <summary>The row of a narrower header further up. Its rows would pass for titles, and be lost.</summary>
    private int? earlierTable;

    private Header(Grid grid, int position, TableOptions options, Column[] wanted)
    {
        GridRow row = grid.Rows[position];
        SecondLine =
            grid.Rows.ElementAtOrDefault(position + 1) is { } next && HeaderLines.BelongTogether(row, next)
                ? next
                : null;
        (Row, DataStart, Chosen) = (row, position + (SecondLine is null ? 1 : 2), options.Columns);
        Headings = [.. HeaderLines.Join(row, SecondLine).Select((text, index) => Heading.Parse(index, text))];
        dismissed = options.Unused;
        List<(Heading Heading, Column Column)> named =
        [
            .. Headings
                .Select(heading => (Heading: heading, Column: ColumnOf(heading)))
                .Where(pair => pair.Column is { } column && wanted.Contains(column))
                .Select(pair => (pair.Heading, pair.Column!.Value)),
        ];
        named = named.FindAll(pair =>
            Chosen.ContainsKey(pair.Column)
            || !Columns.IsSecondChoice(pair.Heading.Name)
            || !named.Exists(other => IsRival(pair, other))
        );
        found = named.ToLookup(pair => IsLimitUnit(pair, named) ? Column.LimitUnit : pair.Column, pair => pair.Heading);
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

    /// <summary>
    /// Of the first rows, the one that names most columns; the earliest on a tie. A title such as "Wynik;pozytywny"
    /// names fewer, and a title that lists the sample's particulars names no numbers.
    /// </summary>
    public static Header? Find(Grid grid, TableOptions options, Column[] wanted, Column required)
    {
        List<Header> candidates =
        [
            .. Enumerable
                .Range(0, Math.Min(grid.Rows.Count, TableLimits.MaxTitleRows))
                .Select(position => new Header(grid, position, options, wanted))
                .Where(header => header.Rating > 0),
        ];
        Header? best = candidates.MaxBy(header =>
            (
                header[required] is not null
                    && header.Used.Any(pair => pair.Column != required && pair.Column.HoldsNumbers()),
                header.Rating,
                header[required] is not null
            )
        );
        best?.earlierTable = candidates
            .Find(other =>
                other.DataStart < best.DataStart
                && grid.Rows[other.DataStart].Number < best.Row.Number
                && other[required] is not null
                && other[Column.Parameter] is not null
                && other.Used.Any(pair => pair.Column.HoldsNumbers())
            )
            ?.Row.Number;
        return best;
    }

    public bool IsUsed(int index) => Used.Any(pair => pair.Heading.Index == index);

    /// <summary>Whether the user says that the column does not matter.</summary>
    public bool IsDismissed(Heading heading) => dismissed.Any(name => Answers(heading, name));

    public IEnumerable<Problem> Check(Column required)
    {
        string all = string.Join(
            ", ",
            Headings.Where(heading => heading.Text.Length > 0).Select(heading => heading.Label)
        );
        foreach (var (column, heading) in Chosen.Where(pair => this[pair.Key] is null))
            yield return At(ColumnMessages.HeadingNotFound(heading, column.Name(), all));
        if (earlierTable is { } first)
            yield return At(ColumnMessages.SecondTable(first));
        if (this[required] is null && !Chosen.ContainsKey(required))
            yield return Places.NoColumn(required, all, Row.Number);

        foreach (IGrouping<Column, Heading> twins in found.Where(group => group.Count() > 1))
        {
            string both = string.Join(
                ", ",
                twins.Select(heading => $"{heading.Label} ({Places.Letter(heading.Index)})")
            );
            yield return At(ColumnMessages.RivalColumns(both, twins.Key.Name()));
        }

        if (this[Column.Uncertainty] is { Name: "u" } lone && !Chosen.ContainsKey(Column.Uncertainty))
        {
            yield return At(ColumnMessages.StandardOrExpanded(lone.Label, lone.Name));
        }

        Problem At(Message message) => Places.Row(Row.Number, message);
    }

    /// <summary>
    /// Two second choices for a number both stay, so that the user is asked; for a name or a date neither is used.
    /// </summary>
    private static bool IsRival((Heading Heading, Column Column) pair, (Heading Heading, Column Column) other) =>
        other != pair
        && (
            other.Column == pair.Column
            || (
                other.Column.HoldsLimits()
                && pair.Column.HoldsLimits()
                && (other.Column == Column.Limit || pair.Column == Column.Limit)
            )
        )
        && !(Columns.IsSecondChoice(other.Heading.Name) && pair.Column.HoldsNumbers());

    /// <summary>In "Wynik;Jednostka;NDS;Jednostka" each unit belongs to the column before it.</summary>
    private static bool IsLimitUnit((Heading Heading, Column Column) pair, List<(Heading Heading, Column Column)> named)
    {
        return pair.Column == Column.Unit
            && Before(pair.Heading)?.HoldsLimits() == true
            && named.Exists(other =>
                other.Column == Column.Unit
                && other.Heading.Index < pair.Heading.Index
                && Before(other.Heading) is Column.Result or Column.Uncertainty
            );

        Column? Before(Heading heading) =>
            named
                .Where(other => other.Heading.Index == heading.Index - 1)
                .Select(other => (Column?)other.Column)
                .FirstOrDefault();
    }

    private Column? ColumnOf(Heading heading)
    {
        foreach (var (column, name) in Chosen)
        {
            if (Answers(heading, name))
                return column;
        }

        return heading.Column is { } own && !Chosen.ContainsKey(own) && !IsDismissed(heading) ? own : null;
    }

    /// <summary>"u" and "U" can stand side by side, so the exact spelling counts first.</summary>
    private bool Answers(Heading heading, string name) =>
        Headings.Any(other => other.Text == name)
            ? heading.Text == name
            : heading.Text.Length > 0
                && (
                    UserText.Squeeze(heading.Text) == UserText.Squeeze(name)
                    || UserText.Squeeze(heading.Name) == UserText.Squeeze(name)
                );
}
