namespace LimsConformity.Documents;

/// <summary>Reads the deviations that a row allows from a nominal or a reference value, with their signs and in one unit.</summary>
internal static class RowDeviations
{
    /// <summary>A cell such as "11.9 – 12.1" or "≤ 0.05" is a whole limit, even beside a nominal value.</summary>
    public static bool AreIn(Cell cell)
    {
        string text = cell.Text.Length > UserText.MaxName ? "" : CellText.Normalize(cell.Text);
        return CellShapes.IsDeviation(cell.Text)
            || CellShapes.Sizes(text).Count() == 1 && text is [>= '0' and <= '9' or '.' or ',', ..]
            || (text is ['-' or '0', ..] && text.Contains('/', StringComparison.Ordinal));
    }

    /// <summary>Both deviations from one cell: "0.05", "±1%" or "+0.02/-0.01".</summary>
    public static (string? Lower, string? Upper) FromOneCell(RowReader row, string? nominal, string? unit)
    {
        string? stated = StatedUnits.OfLimits(row, Column.Limit);
        Cell cell = row[Column.Limit];
        if (cell.Text.EndsWith('%') || (stated == "%" && unit is not ['%', ..]))
        {
            Cell signed = cell.Text.EndsWith('%') ? cell : cell with { Typed = $"{cell.Text}%" };
            string? amount = row.Take(
                Column.Limit,
                ResultCell.ParseUncertainty(row.ContextOf(signed, unit, PointMessages.ExpectedDeviation), headed: null)
            );
            string? size = amount is null ? null : row.Take(Column.Limit, ShareOf(amount, nominal ?? "0"));
            return size is null ? default : ($"-{size}", size);
        }

        if (
            row.Parse(Column.Limit, stated ?? unit, PointMessages.ExpectedDeviation, LimitCell.Parse)
            is not { Requirement: not null } read
        )
            return default;

        // "+0.05" alone leaves the other side at the nominal value, as on a drawing.
        bool isSize = read.IsBare && !IsSigned(cell);
        Requirement limits = isSize ? read.OnBothSides().Requirement! : read.Requirement;
        CheckUnit(row, Column.Limit, limits.Unit ?? stated, unit);
        var (lower, upper) = (InUnit(limits.Lower ?? "0"), InUnit(limits.Upper));
        if (isSize)
            ToleranceCheck.OfBareDeviation(row, upper, nominal);
        else if (!cell.Text.Contains('/', StringComparison.Ordinal))
            ToleranceCheck.OfDeviations(row, Column.Limit, lower, upper, nominal);
        return (lower, upper);

        string? InUnit(string? figure) =>
            figure is null ? null : row.Take(Column.Limit, PointCells.Convert(figure, limits.Unit ?? stated, unit));
    }

    private static Outcome<string?> ShareOf(string amount, string nominal)
    {
        try
        {
            return ExpandedUncertainty.Read(new(), "", amount)!.Value.At(DecimalText.Known(nominal)).ToString();
        }
        catch (InexactException)
        {
            return Refusal.Invalid("", InputMessages.InexactArithmetic);
        }
    }

    /// <summary>
    /// The two columns of deviations. A percentage is taken of the figure in <paramref name="origin"/>.
    /// </summary>
    public static (string? Lower, string? Upper) OnEachSide(RowReader row, string? unit, Column origin)
    {
        string? lower = AmountOf(row, Column.Lower, unit, origin);
        string? upper = AmountOf(row, Column.Upper, unit, origin);
        bool hasPlus = IsSigned(row[Column.Lower]) && lower is not ['-', ..];
        if (!hasPlus && PointCells.Parse(row, origin, unit) is { IsRefused: false } centre)
            ToleranceCheck.OfDeviations(row, Column.Lower, lower, upper, centre.Value);
        return (WithSign(row, lower, upper), upper);
    }

    private static string? AmountOf(RowReader row, Column column, string? unit, Column origin)
    {
        if (PointCells.IsBlank(row[column]))
            return null;

        string? own = PointCells.UnitIn(row, column) ?? StatedUnits.OfLimits(row, column);
        if (own != "%" || (unit is ['%', ..] && !IsRelativePercentage(row, column)))
        {
            CheckUnit(row, column, own, unit);
            return PointCells.Figure(row, column, unit);
        }

        // An origin that is missing or unreadable is named under its own column.
        string whole = PointCells.Parse(row, origin, unit) is { IsRefused: false, Value: { } figure } ? figure : "0";
        if (PointCells.Figure(row, column, own) is not { } percent)
            return null;

        string? size = row.Take(column, ShareOf($"{percent.TrimStart('-', '+')}%", whole));
        return size is not null && percent[0] == '-' ? $"-{size}" : size;
    }

    /// <summary>Beside values in %, only the user can say what the cell "5%" is.</summary>
    private static bool IsRelativePercentage(RowReader row, Column column)
    {
        if (row[column] is not { Kind: CellKind.Text, Text: [.. var digits, '%'] })
            return false;
        if (row.Reading.Options.Percent is null)
            row.Fail(column, CellMessages.PercentOfPercent(UserText.OneLine(digits.Trim())));
        return row.Reading.Options.Percent == PercentMeaning.Relative;
    }

    /// <summary>
    /// Deviations in µm are often set beside sizes in mm, so a size without a unit cannot take theirs.
    /// </summary>
    private static void CheckUnit(RowReader row, Column column, string? own, string? unit)
    {
        if (own is not null && unit is null)
            row.Fail(column, PointMessages.DeviationAloneHasUnit(UserText.Quote(own)));
    }

    /// <summary>A lower deviation without a sign is negative.</summary>
    private static string? WithSign(RowReader row, string? lower, string? upper)
    {
        if (lower is null || IsSigned(row[Column.Lower]) || DecimalText.Known(lower).Sign == 0)
            return lower;

        // A spreadsheet drops the plus of +0.018, which only a column with "-" in its heading cannot have had.
        Heading heading = row.HeadingOf(Column.Lower)!;
        string quoted = UserText.Quote(row[Column.Lower].Text);
        bool mayBeFit = upper is not null && DecimalText.Known(lower) < DecimalText.Known(upper);
        if (CalibrationHeadings.SignedSide(heading) is null && row.Reading.HasSignedLowers)
            row.Fail(Column.Lower, PointMessages.DeviationSignUnsaid(quoted));
        else if (mayBeFit && CalibrationHeadings.NamesSignedDeviations(heading))
            row.Fail(Column.Lower, PointMessages.DeviationMayBePositive(quoted));
        return $"-{lower}";
    }

    public static bool IsSigned(Cell cell) =>
        cell.Text.Length <= UserText.MaxName && CellText.Normalize(cell.Text) is ['+' or '-', _, ..];
}
