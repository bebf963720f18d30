namespace LimsConformity.Documents;

/// <summary>A column as the file has it. <see cref="Reference"/> names it in a <c>column</c> option.</summary>
internal sealed record GlancedColumn(string Letter, string Heading, Column? Role)
{
    public string Reference => $"@{Letter}";
}

/// <summary>A row as the file has it, with one cell for each column.</summary>
internal sealed record GlancedRow(int Number, IReadOnlyList<string> Cells);

/// <summary>
/// The columns and first rows of a file of results, for a person who is to give the columns their roles. It is there
/// also when the table is refused.
/// </summary>
internal sealed record TableGlance(
    string? Sheet,
    int HeaderRow,
    TableLayout Layout,
    IReadOnlyList<GlancedColumn> Columns,
    IReadOnlyList<GlancedRow> Rows
)
{
    private const int RowsShown = 10;

    /// <summary>Refused only if the file has no cells to show, or several sheets to choose from.</summary>
    public static Outcome<TableGlance> Of(TableFile file, TableOptions options, Vocabulary? vocabulary = null) =>
        ChosenSheet
            .In(file, options, vocabulary ?? Catalogue.Empty.AllTerms, ResultTable.Wanted, Column.Result)
            .Select(sheet =>
            {
                WidePlan? wide = WidePlan.Of(sheet, options);
                List<Heading> headings = Table.HeadingsOver(sheet.Header, sheet.Rows);
                return new TableGlance(
                    sheet.Grid.Sheet,
                    sheet.Header.Row.Number,
                    wide?.Layout ?? TableLayout.Long,
                    [
                        .. headings.Select(heading => new GlancedColumn(
                            heading.Letter,
                            Table.Storable(heading.Text),
                            RoleOf(heading)
                        )),
                    ],
                    [
                        .. sheet
                            .Rows.Take(RowsShown)
                            .Select(row => new GlancedRow(
                                row.Number,
                                [.. headings.Select(heading => Table.Storable(row[heading.Index].Text))]
                            )),
                    ]
                );

                Column? RoleOf(Heading heading) => wide is null ? sheet.Header.RoleOf(heading) : wide.RoleOf(heading);
            });
}
