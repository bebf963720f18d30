namespace LimsConformity.Documents;

/// <summary>What the qualifiers and detection flags of one row say of its result, all together.</summary>
/// <param name="Sign">Null if they leave the result as it is.</param>
/// <param name="Mark">The strongest code among them.</param>
/// <param name="Source">The column that gave the sign.</param>
internal sealed record RowMarks(Comparator? Sign = null, Mark Mark = Mark.Holds, Column Source = Column.Qualifier)
{
    private static readonly RowMarks None = new();

    public bool IsBound => Sign is not (null or Comparator.Equal);

    public static RowMarks Read(RowReader row)
    {
        RowMarks marks = None;
        foreach (Column column in (ReadOnlySpan<Column>)[Column.Qualifier, Column.Detected, Column.Censored])
        {
            if (row.Text(column) is { } text)
                marks = marks.With(row, column, text);
        }

        return marks;
    }

    /// <summary>
    /// These marks with one more. A code that is unknown, or that contradicts them, is noted as a problem.
    /// </summary>
    public RowMarks With(RowReader row, Column column, string text)
    {
        if (Parse(row, column, text) is not { } added)
        {
            row.Fail(column, CellMessages.QualifierUnknown(UserText.OneLine(text.Length > 80 ? text[..80] : text)));
            return this;
        }

        if (Mark == Mark.Void || added == None)
            return this;
        if (added.Mark == Mark.Void || Sign is null)
            return added with { Source = column };
        if (added.Sign != Sign)
            row.Fail(column, CellMessages.QualifierUnreadable(text));
        return added.Mark > Mark ? this with { Mark = added.Mark } : this;
    }

    private static RowMarks? Parse(RowReader row, Column column, string text)
    {
        IReadOnlyDictionary<string, Mark> own = row.Reading.Options.Qualifiers;
        if (own.TryGetValue(text, out Mark given))
            return Of(given);
        if (column == Column.Censored && YesOrNo.IsCross(text))
            return Of(Mark.NotDetected);
        if (column is Column.Detected or Column.Censored && YesOrNo.Read(text) is { } yes)
            return yes == (column == Column.Censored) ? Of(Mark.NotDetected) : None;
        if (CellText.ReadSign(text) is { } sign)
            return sign == Comparator.Equal && text != "=" ? None : new(sign);
        if (Marks.Find(text, own) is { } mark)
            return Of(mark);
        return text is "NA" or "N/A" or "n/a" or "NULL" ? None : null;
    }

    private static RowMarks Of(Mark mark) =>
        mark switch
        {
            Mark.Holds => None,
            Mark.Void => new(Mark: mark),
            Mark.Above => new(Comparator.Above, mark),
            _ => new(Comparator.Below, mark),
        };
}
