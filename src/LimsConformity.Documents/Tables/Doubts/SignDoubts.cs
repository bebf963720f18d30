namespace LimsConformity.Documents;

/// <summary>Unused columns that may say that a result is only a bound, or that a limit is a minimum.</summary>
internal static class SignDoubts
{
    public static Doubt? FindSigns(UnusedColumn column)
    {
        bool holdsSides = !column.Lacks(Column.Limit) && (column.AllAre(LimitCell.IsSide) || NamesMinima(column));
        if (!HoldsSigns(column))
            return holdsSides ? new(ColumnMessages.UnusedLimitSides, Column.LimitSign) : null;

        Column ofResult = column.Lacks(Column.Qualifier) ? Column.Qualifier : Column.Detected;
        return holdsSides
            ? new(ColumnMessages.UnusedSigns, ofResult, Column.LimitSign)
            : new(ColumnMessages.UnusedSigns, ofResult);
    }

    /// <summary>Exports give the detection limit as the result, and say so in a column of flags.</summary>
    public static Doubt? FindFlags(UnusedColumn column)
    {
        // U and ND are also initials, and "not detected" beside a number is also a remark on something else.
        bool mayHoldCodes =
            HeadingWords.SpeaksOfFlags(column.Heading.Text)
            || (!column.IsExplained && column.MostAre(text => text.Length <= 5));
        HashSet<string> flags = [.. column.Texts.Where(text => IsFlag(text, mayHoldCodes, column))];
        if (flags.Count == 0 || column.Lacks(Column.Result))
            return null;

        GridRow? flagged = column.Table.Rows.FirstOrDefault(row =>
            flags.Contains(column.TextIn(row)) && IsUnmarked(column, row)
        );
        if (flagged is null)
            return null;

        Message cause = ColumnMessages.UnusedFlags(flagged.Number, UserText.Quote(column.TextIn(flagged)));
        return new(cause, column.Lacks(Column.Qualifier) ? Column.Qualifier : Column.Detected);
    }

    public static Doubt? FindAnswers(UnusedColumn column)
    {
        bool isAnswered = !column.Lacks(Column.Detected) || !column.Lacks(Column.Censored);
        if (
            isAnswered
            || column.Heading.Column == Column.SampledAt
            || column.Lacks(Column.Result)
            || column.IsExplained
            || !column.AllAre(text => YesOrNo.Read(text) is not null)
        )
            return null;

        // A column of ones is a factor or a count, and a column of zeros an empty setting.
        return column.Texts is ["1"] or ["0"]
            ? null
            : new(ColumnMessages.UnusedAnswers, Column.Detected, Column.Censored, Column.Accredited);
    }

    /// <summary>Whether a word among other texts calls a bare limit a minimum.</summary>
    private static bool NamesMinima(UnusedColumn column)
    {
        HashSet<string> minima = [.. column.Texts.Where(text => text.Length > 2 && LimitCell.IsMinimumSide(text))];
        return minima.Count > 0
            && column.Table.Rows.Any(row =>
                minima.Contains(column.TextIn(row)) && CellShapes.IsBareNumber(column.CellIn(row, Column.Limit).Text)
            );
    }

    /// <summary>
    /// A word such as "poniżej" counts only where the column is one of signs; among remarks it may be a verdict.
    /// </summary>
    private static bool HoldsSigns(UnusedColumn column)
    {
        HashSet<string> signs =
        [
            .. column.Texts.Where(text => CellText.ReadSign(text) is not (null or Comparator.Equal)),
        ];
        if (signs.Count == 0 || (column.IsExplained && signs.All(text => text is "LT" or "GT")))
            return false;
        return signs.Any(text => text.Length <= 2)
            || column.AllAre(text => text.Length <= 2 || signs.Contains(text))
            || column.Precedes(Column.Result);
    }

    private static bool IsFlag(string text, bool mayHoldCodes, UnusedColumn column)
    {
        // Many laboratories write R for a rejected result, and E for one above the calibration.
        if (
            text is "R" or "E"
            && HeadingWords.SpeaksOfFlags(column.Heading.Text)
            && !column.Options.Qualifiers.ContainsKey(text)
        )
            return true;

        Mark? mark = mayHoldCodes ? Marks.Find(text, column.Options.Qualifiers) : Marks.FindWord(text);
        bool isInitials = !mayHoldCodes && text.Length <= 2;
        return mark is not (null or Mark.Holds) && !isInitials;
    }

    /// <summary>Whether the result is empty or a plain number, and nothing else says that it is a bound.</summary>
    private static bool IsUnmarked(UnusedColumn column, GridRow row)
    {
        string result = column.CellIn(row, Column.Result).Text;
        bool isCountOfNone =
            result == "0" && Marks.FindWord(column.TextIn(row)) == Mark.NotDetected && column.IsExplained;
        bool isPlain = result is "" or "-" or [>= '0' and <= '9', ..] or ['.' or ',' or '-', >= '0' and <= '9', ..];
        return isPlain && !isCountOfNone && !IsMarkedAsBound(column, row);
    }

    public static bool IsMarkedAsBound(UnusedColumn column, GridRow row)
    {
        string detected = column.CellIn(row, Column.Detected).Text;
        return IsBound(column.CellIn(row, Column.Qualifier).Text)
            || IsBound(detected)
            || YesOrNo.Read(detected) == false
            || YesOrNo.Read(column.CellIn(row, Column.Censored).Text) == true;

        bool IsBound(string text) =>
            CellText.ReadSign(text) is not (null or Comparator.Equal)
            || Marks.Find(text, column.Options.Qualifiers) is not (null or Mark.Holds);
    }
}
