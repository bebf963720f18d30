namespace LimsConformity.Documents;

/// <summary>Puts a row's value together from its result, its qualifiers and its detection limit.</summary>
internal sealed class RowValue(RowReader row, RowMarks marks, string? unit)
{
    private const string NotDetected = "not detected";

    private string Typed => row[Column.Result].Text;

    /// <summary>Whether the row gives a result. An empty cell does if a qualifier says what it stands for.</summary>
    public static bool IsGiven(RowReader row, RowMarks marks)
    {
        Cell cell = row[Column.Result];
        if (marks.Mark == Mark.Void || OwnMark(row) == Mark.Void)
            return false;
        if (!NoResult.Is(cell) || OwnMark(row) is not null)
            return true;

        bool isLeftOut = CellShapes.IsBlank(cell.Text) || cell.Text == "NA";
        if (!isLeftOut || !marks.IsBound)
            return false;

        // A bare "no" under "detected" is also what an export writes for a test that is not done yet.
        bool isInWords =
            marks.Mark is Mark.NotDetected or Mark.NotQuantified && YesOrNo.Read(row[marks.Source].Text) is null;
        return isInWords || HasDetectionLimit(row);
    }

    /// <summary>Null if a problem was noted.</summary>
    public ResultCell? Read()
    {
        if (row[Column.Result].IsFaulty)
            return ReadNumber(row[Column.Result], marks);
        if (OwnMark(row) is not (null or Mark.Holds) || Marks.FindWord(Typed) is not null)
            return ReadBound(marks.With(row, Column.Result, Typed));
        if (NoResult.Is(row[Column.Result]))
            return ReadBound(marks);

        // "12 J" is twelve joules wherever it can be.
        var (code, number) = MarkedResult.Split(Typed, unit);
        bool isCoded = code is not null && (!Units.IsKnown(code) || IsCodeBesideOtherUnit(code)) && !ResultCellReads();
        return isCoded
            ? ReadNumber(row[Column.Result] with { Typed = number }, marks.With(row, Column.Result, code!))
            : ReadNumber(row[Column.Result], marks);
    }

    private static Mark? OwnMark(RowReader row) =>
        row.Reading.Options.Qualifiers.TryGetValue(row[Column.Result].Text, out Mark mark) ? mark : null;

    private static bool HasDetectionLimit(RowReader row) =>
        row[Column.DetectionLimit].Text is not "NA" and var text && !CellShapes.IsBlank(text);

    private bool ResultCellReads() =>
        !ResultCell.Parse(row.ContextOf(row[Column.Result], unit, ResultCell.Expected)).IsRefused;

    private bool IsCodeBesideOtherUnit(string code) =>
        unit is not null && Marks.Find(code, row.Reading.Options.Qualifiers) is not null;

    private ResultCell? ReadNumber(Cell cell, RowMarks said)
    {
        ResultCell? read = row.Take(Column.Result, ResultCell.Parse(row.ContextOf(cell, unit, ResultCell.Expected)));
        if (read is null || said.Sign is not { } sign)
            return read;

        var (own, digits) = Reading.Split(read.Value);
        bool isWord = char.IsLetter(read.Value[0]);
        bool agrees =
            isWord
            && said.Mark == Mark.NotDetected
            && row.Reading.Vocabulary.Find(read.Value) is { IsAboutPresence: true, IsMet: true };
        if (sign == own || agrees)
            return read;
        if (own != Comparator.Equal || isWord)
        {
            row.Fail(said.Source, CellMessages.QualifierUnreadable(row[said.Source].Text));
            return read;
        }

        // Some exports write 0 for what was not detected, and nothing lies below that.
        if (said.Mark.IsBelow() && DecimalText.Known(digits).Sign <= 0)
            return ReadBound(said);
        return read with { Value = Reading.SignOf(sign) + digits };
    }

    /// <summary>A result that is only a word or a sign takes its number from the detection limit.</summary>
    private ResultCell? ReadBound(RowMarks said)
    {
        bool isAbsence = said.Mark == Mark.NotDetected;
        bool isNamedAbove = said.Mark == Mark.Above && Marks.FindWord(Typed) is not null;
        if (HasDetectionLimit(row) && !isNamedAbove && !(isAbsence && IsJudgedInWords()))
            return ReadDetectionLimit(said);
        if (isAbsence)
            return new(row.Reading.Vocabulary.Find(Typed) is null ? NotDetected : UserText.OneLine(Typed), Unit: unit);

        string word = NoResult.Is(row[Column.Result]) ? row[said.Source].Text : Typed;
        row.Fail(
            Column.Result,
            CellShapes.IsFigure(word) ? CellMessages.ZeroBound : CellMessages.BoundWithoutNumber(UserText.Quote(word))
        );
        return null;
    }

    /// <summary>Against a demand for absence, "not detected" is the whole answer, and a bound would say less.</summary>
    private bool IsJudgedInWords()
    {
        bool isCounted = unit is not null && (Units.IsCount(unit) || Portions.IsPortion(unit));
        string limit = row[Column.Limit].IsEmpty ? row[Column.Upper].Text : row[Column.Limit].Text;
        if (CellShapes.IsBlank(limit))
            return isCounted;

        Requirement? required = new CellShapes(row.Reading.Vocabulary).LimitOf(limit);
        return required is null or { Expected: not null } || (isCounted && required.Upper == "0");
    }

    private ResultCell? ReadDetectionLimit(RowMarks said)
    {
        Heading heading = row.HeadingOf(Column.DetectionLimit)!;
        if (said.Mark == Mark.NotQuantified && HeadingWords.NamesLowerDetection(heading))
        {
            row.Fail(Column.Result, CellMessages.BoundOfOtherKind(heading.Label));
            return null;
        }

        string? stated = row.Unit(Column.DetectionLimitUnit, Column.DetectionLimit);
        CellContext context = row.ContextOf(row[Column.DetectionLimit], stated, CellMessages.ExpectedDetectionLimit);
        if (row.Take(Column.DetectionLimit, ResultCell.Parse(context)) is not { } limit)
            return null;

        var (own, digits) = Reading.Split(limit.Value);
        if (
            char.IsLetter(limit.Value[0])
            || own is Comparator.Above or Comparator.AtLeast
            || DecimalText.Known(digits).Sign <= 0
        )
            return row.Take<ResultCell?>(Column.DetectionLimit, context.Unreadable);

        int? power = limit.Unit is null || unit is null ? 0 : Units.PowerBetween(limit.Unit, unit);
        if (power is null)
        {
            row.Fail(Column.DetectionLimit, CellMessages.BoundInOtherUnit(limit.Unit!, unit!));
            return null;
        }

        string? bound = row.Take(Column.DetectionLimit, ResultCell.Shift(digits, power.Value));
        return bound is null
            ? null
            : new(Reading.SignOf(said.Sign ?? Comparator.Below) + bound, Unit: unit ?? limit.Unit);
    }
}
