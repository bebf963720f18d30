namespace LimsConformity.Documents;

/// <summary>What can be wrong with the roles that a table's columns have.</summary>
internal static class HeaderCheck
{
    public static IEnumerable<Problem> Run(Table table, Column required)
    {
        Header header = table.Header;
        IEnumerable<Message> faults =
        [
            .. FindUnmatched(header),
            .. FindRivals(header),
            .. FindDisobeyed(header),
            .. FindDoubtfulSigns(table),
        ];
        foreach (Message fault in faults)
            yield return Places.Row(header.Row.Number, fault);
        if (header.Holders.Count(holder => holder.Column == Column.Result) > 1)
            yield return Places.Row(header.Row.Number, ColumnMessages.ResultsSideBySide);
        if (header[required] is null && header.Unmatched.All(choice => choice.Role != required))
            yield return Places.NoColumn(required, Places.List(header.Headings), header.Row.Number);
        foreach (Problem lost in header[required] is null ? [] : FindLostHeadings(table))
            yield return lost;
    }

    public static IEnumerable<Message> FindUnmatched(Header header) =>
        header.Unmatched.Select(choice =>
            ColumnMessages.HeadingNotFound(choice.Reference, choice.Role!.Value.Name(), Places.List(header.Headings))
        );

    private static IEnumerable<Message> FindRivals(Header header) =>
        from rivals in header.Holders.GroupBy(holder => holder.Column, holder => holder.Heading)
        where rivals.Count() > 1
        select ColumnMessages.RivalColumns(
            string.Join(", ", rivals.Select(heading => $"{heading.Label} ({heading.Letter})")),
            rivals.Key.Name(),
            string.Join(" / ", rivals.Select(heading => header.OptionFor(rivals.Key, heading)))
        );

    /// <summary>Headings that say something which their role would drop.</summary>
    private static IEnumerable<Message> FindDisobeyed(Header header)
    {
        if (header[Column.Result] is { } result && CellShapes.IsFigure(result.Text))
            yield return ColumnMessages.HeaderMissing;

        if (header[Column.Uncertainty] is { Name: "u" } lone && !header.IsChosen(Column.Uncertainty))
        {
            yield return ColumnMessages.StandardOrExpanded(
                lone.Label,
                header.OptionFor(Column.StandardUncertainty, lone),
                header.OptionFor(Column.Uncertainty, lone)
            );
        }

        foreach (var (role, heading) in header.Used.Where(pair => pair.Column.HoldsLimits()))
        {
            if (HeadingWords.IsRelative(heading.Text))
                yield return ColumnMessages.RelativeLimits(heading.Label);
            if (Contradicts(heading, role))
                yield return ColumnMessages.HeadingNamesOtherSide(
                    heading.Label,
                    header.OptionFor(Column.Limit, heading)
                );
        }
    }

    private static bool Contradicts(Heading heading, Column role) =>
        (role, heading.Side) switch
        {
            (Column.Lower, LimitSide.Upper) => true,
            (Column.Upper, LimitSide.Lower) => heading.Column != Column.Upper
                && !HeadingWords.MayMeanMinutes(heading.Text),
            (Column.Lower or Column.Upper, LimitSide.Both) => true,
            _ => false,
        };

    /// <summary>
    /// Words under the headings of numbers, in a row that names nothing. Skipped as a row without a result, they could
    /// hide that a limit is a minimum.
    /// </summary>
    private static IEnumerable<Problem> FindLostHeadings(Table table) =>
        from row in table.Rows.Take(1)
        where
            table.Header.Used.All(pair =>
                pair.Column is not (Column.Parameter or Column.Result or Column.Key) || row[pair.Heading.Index].IsEmpty
            )
        from pair in table.Header.Used
        let text = row[pair.Heading.Index].Text
        where pair.Column.HoldsNumbers() && text.Any(char.IsLetter) && !text.Any(char.IsAsciiDigit)
        select Places.Cell(row.Number, pair.Heading, new("", ColumnMessages.SecondHeadingLine(text)));

    /// <summary>In "9;≤;12" the sign may be the limit's, and is then no qualifier of the result.</summary>
    private static IEnumerable<Message> FindDoubtfulSigns(Table table)
    {
        Header header = table.Header;
        if (
            header[Column.Qualifier] is not { } sign
            || header[Column.Result] is not { } result
            || header.IsChosen(Column.Qualifier)
        )
            yield break;

        bool standsBetween = result.Index < sign.Index && sign.Index + 1 == header[Column.Limit]?.Index;
        if (!standsBetween || Heading.KeyOf(sign.Name) is not ("znak" or "vorzeichen" or "signe"))
            yield break;

        List<Comparator?> signs =
        [
            .. table
                .Rows.Where(row => !NoResult.Is(row[result.Index]) && !row[sign.Index + 1].IsEmpty)
                .Select(row => CellText.ReadSign(row[sign.Index].Text)),
        ];
        bool isInclusive = signs.Exists(found => found is Comparator.AtMost or Comparator.AtLeast);
        bool isInEveryRow = signs is [_, _, ..] && !signs.Contains(Comparator.Equal);
        if (isInclusive || isInEveryRow)
        {
            yield return ColumnMessages.SignsOfResultOrLimit(
                sign.Label,
                header.OptionFor(Column.Qualifier, sign),
                header.OptionFor(Column.LimitSign, sign)
            );
        }
    }
}
