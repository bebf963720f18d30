namespace LimsConformity.Documents;

/// <summary>
/// Looks at what every unused column holds, and stops the reading where it could change an answer. A heading that is
/// not understood never makes a column harmless.
/// </summary>
internal static class UnusedColumns
{
    public static IEnumerable<Problem> Check(Table table, TableOptions options, CellShapes shapes)
    {
        Header header = table.Header;
        bool dismissesOthers = options.Columns.Contains(new(null, ColumnChoice.Others));
        int possible = 0;
        foreach (Heading heading in table.Unused.Where(heading => !header.IsDismissed(heading)))
        {
            var column = new UnusedColumn(table, heading, options, shapes);
            if (column.Texts is [] || column.IsOverflow)
                continue;

            Doubt? doubt = FindPlain(column);
            if (doubt is null && !dismissesOthers)
            {
                doubt = FindPossible(column);
                possible += doubt is null ? 0 : 1;
            }

            if (doubt is null)
                continue;

            List<string> advice = [.. doubt.Roles.Select(role => header.OptionFor(role, heading))];
            yield return Places.Row(
                header.Row.Number,
                ColumnMessages.AboutUnused(heading.Label, doubt.Cause, advice, header.OptionFor(null, heading))
            );
        }

        if (possible > 2)
            yield return Places.Row(header.Row.Number, ColumnMessages.ManyColumnsInDoubt);
    }

    /// <summary>A detail, such as the place of sampling, may be all that tells the samples apart.</summary>
    public static IEnumerable<Problem> CheckDetails(Table table, TableOptions options)
    {
        Header header = table.Header;
        if (header[Column.Sample] is not null || options.Sample is not null || SampleRows.IsNamedIn(table))
            return [];

        IEnumerable<Problem> doubts =
            from role in (Column[])[Column.SamplingPlace, Column.SampleDescription, Column.SerialNumber]
            let heading = header[role]
            where heading is not null && !header.IsChosen(role) && NameDoubts.TellsRepeatsApart(table, heading)
            let advice = header.OptionFor(Column.Sample, heading)
            select Places.Row(
                header.Row.Number,
                ColumnMessages.AboutUnused(
                    heading.Label,
                    ColumnMessages.UnusedNames,
                    [advice],
                    header.OptionFor(null, heading)
                )
            );
        return doubts;
    }

    /// <summary>Cells that plainly change what other columns mean.</summary>
    private static Doubt? FindPlain(UnusedColumn column) =>
        SignDoubts.FindSigns(column)
        ?? SignDoubts.FindFlags(column)
        ?? UnitDoubts.FindUncertaintyKinds(column)
        ?? UnitDoubts.FindUnits(column)
        ?? FigureDoubts.FindNominals(column)
        ?? PointDoubts.FindLimitsLikeDeviations(column)
        ?? FigureDoubts.FindContinuation(column)
        ?? FigureDoubts.FindPowers(column)
        ?? FigureDoubts.FindBounds(column);

    /// <summary>Cells that could fill a role that no column has.</summary>
    private static Doubt? FindPossible(UnusedColumn column) =>
        SignDoubts.FindAnswers(column)
        ?? FigureDoubts.FindLimitsBesideExtremes(column)
        ?? FigureDoubts.FindSpecifiedLimits(column)
        ?? FigureDoubts.FindOtherResults(column)
        ?? PointDoubts.FindOtherReadings(column)
        ?? PointDoubts.FindRivals(column)
        ?? FigureDoubts.FindFigures(column)
        ?? NameDoubts.Find(column);
}
