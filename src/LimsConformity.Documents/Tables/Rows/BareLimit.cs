namespace LimsConformity.Documents;

/// <summary>
/// Gives a limit without a sign its side. It is a maximum unless its column, its heading, its parameter's name or its
/// unit says otherwise.
/// </summary>
internal static class BareLimit
{
    public static LimitCell GiveSide(RowReader row, Column column, LimitCell cell, string? unit)
    {
        Heading heading = row.HeadingOf(column)!;
        bool isChosen = row.Header.IsChosen(column);

        // The side that the user gave a column does not overrule a row that names its own.
        string name = row[Column.Parameter].Text;
        LimitSide named =
            HeadingWords.MayMeanMinutes(name) && (unit is null || IsTime(unit))
                ? LimitSide.Unsaid
                : HeadingWords.SideAtEndOf(name);
        if (isChosen && heading.Column != column && column != Column.Limit && named != LimitSide.Unsaid)
            return named == LimitSide.Lower ? cell.AsMinimum() : cell;
        if (column == Column.Upper)
            return isChosen || row.Header[Column.Lower] is not null ? cell : CheckTolerance(row, column, cell);

        // "NDS (min)" beside a time is in minutes as likely as it is a minimum.
        bool isMinimumByRemark = heading.Side == LimitSide.Lower && Columns.Find(heading.Name) != Column.Lower;
        bool mayBeTime = unit is null ? heading.Text.Contains("[min]", StringComparison.Ordinal) : IsTime(unit);
        bool isSettled = isChosen && column == Column.Lower;
        if (isMinimumByRemark && !isSettled && HeadingWords.MayMeanMinutes(heading.Text) && mayBeTime)
            return Ask(row, column, cell);
        if (column == Column.Lower)
            return cell.AsMinimum();

        return heading.Side switch
        {
            LimitSide.Both => cell.OnBothSides(),
            LimitSide.Lower => cell.AsMinimum(),
            LimitSide.Upper => CheckTolerance(row, column, cell),
            _ => FromRow(row, heading, cell, unit),
        };
    }

    private static LimitCell FromRow(RowReader row, Heading heading, LimitCell cell, string? unit)
    {
        string name = row[Column.Parameter].Text;
        LimitSide side = HeadingWords.SideAtEndOf(name);
        if (side == LimitSide.Lower && HeadingWords.MayMeanMinutes(name))
        {
            if (unit is null)
                return Ask(row, Column.Limit, cell);
            side = IsTime(unit) ? LimitSide.Unsaid : side;
        }

        side = side == LimitSide.Unsaid ? HeadingWords.SideAtEndOf(unit ?? "") : side;
        if (side != LimitSide.Unsaid)
            return side == LimitSide.Lower ? cell.AsMinimum() : cell;

        bool isInUnit = unit is [.., '%'] && HeadingWords.MentionsMinimum(unit);
        if (isInUnit || (!IsTime(unit) && HeadingWords.MentionsMinimum(name)))
            return Ask(row, Column.Limit, cell);

        bool asksForAbsence = cell.Requirement is { Upper: "0", Unit: { } own } && Units.IsCount(own);
        if (heading.IsOpenEnded && !row.Header.IsChosen(Column.Limit) && !asksForAbsence)
            return Ask(row, Column.Limit, cell);
        return CheckTolerance(row, Column.Limit, cell);
    }

    /// <summary>
    /// The limit of an error usually bounds its size, and as a maximum it would pass every negative one.
    /// </summary>
    private static LimitCell CheckTolerance(RowReader row, Column column, LimitCell cell)
    {
        if (row[Column.Result].Text is not ['-' or '−', ..] || cell.Requirement!.Upper is not [not '-', ..] size)
            return cell;

        Heading heading = row.HeadingOf(column)!;
        string[] names = [heading.Text, row.HeadingOf(Column.Result)!.Text, row[Column.Parameter].Text];
        bool isMaximumOfError = column == Column.Upper && row.Header[Column.ReferenceValue] is not null;
        bool mayBeError = row.Reading.Table.Unused.Any(other =>
            !row.Header.IsDismissed(other) && CalibrationHeadings.RoleOf(other) == Column.ReferenceValue
        );
        if (isMaximumOfError || (mayBeError && column == Column.Limit) || names.Any(HeadingWords.NamesTolerance))
            row.Fail(column, CellMessages.ToleranceOfOneSide(size, row.Header.OptionFor(Column.Upper, heading)));
        return cell;
    }

    private static bool IsTime(string? unit) =>
        unit is not null
        && UserText.Squeeze(unit) is "min" or "minut" or "minuty" or "minutes" or "minuten" or "s" or "h";

    private static LimitCell Ask(RowReader row, Column column, LimitCell cell)
    {
        Heading heading = row.HeadingOf(column)!;
        var (upper, lower) = (row.Header.OptionFor(Column.Upper, heading), row.Header.OptionFor(Column.Lower, heading));
        row.Fail(column, CellMessages.MaximumOrMinimum(cell.Requirement!.Upper, upper, lower));
        return column == Column.Lower ? cell.AsMinimum() : cell;
    }
}
