namespace LimsConformity.Documents;

/// <summary>Why an unused column stops the reading, and the roles that would put it to use.</summary>
internal sealed record Doubt(Message Cause, params Column[] Roles);

/// <summary>A column that nothing reads, with what is needed to judge it by its cells.</summary>
internal sealed class UnusedColumn
{
    /// <summary>What most cells of a column are is told from this many.</summary>
    private const int SampleSize = 200;

    public UnusedColumn(Table table, Heading heading, TableOptions options, CellShapes shapes)
    {
        (Table, Heading, Options, Shapes) = (table, heading, options, shapes);
        Texts =
        [
            .. table.Rows.Select(row => row[heading.Index].Text).Distinct().Where(text => !CellShapes.IsBlank(text)),
        ];
        Sample = [.. FilledRows.Where(row => !CellIn(row, Column.Result).IsEmpty).Take(SampleSize)];
    }

    public Table Table { get; }

    public Heading Heading { get; }

    public TableOptions Options { get; }

    public CellShapes Shapes { get; }

    public Header Header => Table.Header;

    /// <summary>Its different cells, without those that say nothing.</summary>
    public List<string> Texts { get; }

    public IEnumerable<GridRow> FilledRows => Table.Rows.Where(row => !CellShapes.IsBlank(TextIn(row)));

    /// <summary>The first rows in which both it and the result are filled.</summary>
    public List<GridRow> Sample { get; }

    /// <summary>
    /// Whether its heading says that it is something else, or names a role that another column fills.
    /// </summary>
    public bool IsExplained =>
        Heading.Column switch
        {
            null => HeadingWords.IsHarmless(Heading.Text),
            { } role when role.HoldsDetails() || !Lacks(role) => true,

            // A table of limits has no use for most roles.
            { } role => Lacks(Column.Result) && !role.HoldsLimits(),
        };

    /// <summary>
    /// Whether it lies past the header of a text file. The rows that reach it are refused as shifted.
    /// </summary>
    public bool IsOverflow => Table.Separator is not null && Heading.Index >= Header.Headings.Count;

    public bool Lacks(Column role) => Header[role] is null;

    public string TextIn(GridRow row) => row[Heading.Index].Text;

    public Cell CellIn(GridRow row, Column role) => Header[role] is { } heading ? row[heading.Index] : default;

    public bool Follows(Column role) => Heading.Index - 1 == Header[role]?.Index;

    public bool Precedes(Column role) => Heading.Index + 1 == Header[role]?.Index;

    public bool AllAre(Func<string, bool> holds) => Texts.Take(SampleSize).All(holds);

    public bool MostAre(Func<string, bool> holds) =>
        Texts.Take(SampleSize).Count(holds) * 2 >= Math.Min(Texts.Count, SampleSize);

    /// <summary>Whether it numbers the rows from 1. It may start again, as for each sample.</summary>
    public bool IsRunningNumber()
    {
        int previous = 0;
        int longest = 0;
        foreach (string text in FilledRows.Select(row => TextIn(row).TrimEnd('.')))
        {
            if (text != "1" && text != $"{previous + 1}")
                return false;
            previous = text == "1" ? 1 : previous + 1;
            longest = Math.Max(longest, previous);
        }

        return longest > 1 || Heading.Index == 0;
    }
}
