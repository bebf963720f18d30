namespace LimsConformity.Documents;

/// <summary>Names places in a table as its author sees them.</summary>
internal static class Places
{
    public static string Letter(int index) => (index < 26 ? "" : Letter((index / 26) - 1)) + (char)('A' + (index % 26));

    public static Problem Row(int row, Message message) => new($"row {row}", message) { PolishField = $"wiersz {row}" };

    public static Problem Cell(int row, Heading? heading, Problem cause) =>
        heading is null
            ? cause with
            {
                Field = $"row {row}, {cause.Field}".TrimEnd(' ', ','),
                PolishField = $"wiersz {row}, {cause.Field}".TrimEnd(' ', ','),
            }
            : cause with
            {
                Field = $"row {row}, column {heading.Label}",
                PolishField = $"wiersz {row}, kolumna {heading.Label}",
            };

    public static Problem NoColumn(Column column, string headings, int row) =>
        Row(
            row,
            column switch
            {
                Column.Result => ColumnMessages.ResultsNotFound(headings),
                Column.Sample => ColumnMessages.ColumnNotFound(ColumnMessages.SampleRole, column.Name(), headings),
                _ => ColumnMessages.ColumnNotFound(ColumnMessages.ParameterRole, column.Name(), headings),
            }
        );

    public static string List(IEnumerable<Heading> headings) =>
        string.Join(", ", headings.Where(heading => heading.Text.Length > 0).Select(heading => heading.Label));
}
