namespace LimsConformity.Documents;

/// <summary>Puts a row's requirement together from its limit, lower and upper columns.</summary>
internal static class RowRequirement
{
    private static readonly Column[] LimitColumns = [Column.Limit, Column.Lower, Column.Upper];

    /// <summary>Null if the row sets no limit.</summary>
    public static Requirement? Read(RowReader row, string? rowUnit)
    {
        Requirement? whole;
        if (RowTolerance.BoundsErrors(row.Header))
            whole = RowTolerance.OfError(row, rowUnit, () => ReadColumns(row, rowUnit));
        else if (row.Header[Column.Nominal] is not null)
            whole = RowTolerance.AroundNominal(row, rowUnit);
        else if (row.Header[Column.ReferenceValue] is not null && !row[Column.Limit].IsEmpty)
            whole = WorkedLimits.OnSizeOfError(ReadColumns(row, rowUnit));
        else
            whole = ReadColumns(row, rowUnit);

        return whole is null
            ? null
            : whole with
            {
                Specification = row.Text(Column.Specification)
                    ?? row.Reading.Options.Specification
                    ?? RequirementNames.Own(whole, row.Reading.Language),
            };
    }

    private static Requirement? ReadColumns(RowReader row, string? rowUnit)
    {
        Requirement? whole = null;
        foreach (Column column in LimitColumns)
        {
            if (!row[column].IsEmpty && ReadColumn(row, column, rowUnit) is { } part)
                whole = whole is null ? part : Merge(row, column, whole, part);
        }

        return whole;
    }

    public static Requirement? ReadColumn(RowReader row, Column column, string? rowUnit)
    {
        string? stated = row.Unit(Column.LimitUnit, column);
        if (RowFormula.Read(row, column, stated, rowUnit) is { } formula)
        {
            FormulaCheck.Run(row, column, formula);
            return formula;
        }

        stated ??= StatedUnits.OfLimits(row, column);
        if (IsAttestedInWords(row, column))
            return new()
            {
                Specification = "",
                Expected = row.Text(column),
                Unit = stated ?? rowUnit,
            };
        if (
            row.Parse(column, stated ?? rowUnit, LimitCell.Expected, LimitCell.Parse)
            is not { Requirement: not null } typed
        )
            return null;

        LimitCell cell = column == Column.Limit ? WithSign(row, typed) : typed;
        Requirement limits = cell.Requirement!;
        if (limits.Unit is not null && stated is not null && Units.PowerBetween(limits.Unit, stated) != 0)
            row.Fail(column, CellMessages.LimitUnitsContradict(limits.Unit, stated));

        limits = limits with { Unit = limits.Unit ?? stated ?? rowUnit };
        if (cell.IsBare && column == Column.Limit && RowTolerance.BoundsErrors(row.Header))
        {
            if (RowDeviations.IsSigned(row[column]))
                row.Fail(column, PointMessages.ErrorLimitHasOneSign(UserText.Quote(row[column].Text)));
            return new LimitCell(limits).OnBothSides().Requirement;
        }

        if (cell.IsBare)
        {
            if (IsMergedWithOtherLimit(row, column))
                row.Fail(column, CellMessages.LimitMerged(limits.Upper));
            return BareLimit.GiveSide(row, column, cell with { Requirement = limits }, rowUnit).Requirement;
        }

        // Under ±, "≤ 0,5" bounds the size of an error.
        if (row.HeadingOf(column)!.Side == LimitSide.Both && limits is { Lower: null, Upper: not null })
            return new LimitCell(limits).OnBothSides().Requirement! with { LowerExclusive = limits.UpperExclusive };

        // A column that the user mapped to one side may still hold cells that name their own, and so may a cell merged
        // over both.
        bool isOnOtherSide =
            (column, limits) is (Column.Lower, { Upper: not null }) or (Column.Upper, { Lower: not null });
        if (isOnOtherSide && !row.Header.IsChosen(column) && row[column].Reach == 0)
            row.Fail(column, CellMessages.LimitOnOtherSide(row[column].Text));
        return limits;
    }

    /// <summary>"Complies" answers any requirement in words, such as "white powder".</summary>
    private static bool IsAttestedInWords(RowReader row, Column column) =>
        row.Reading.Vocabulary.IsCompliance(row[Column.Result].Text)
        && row[column] is { Kind: CellKind.Text } cell
        && char.IsLetter(cell.Text[0])
        && LimitCell.Parse(row.ContextOf(cell, null, LimitCell.Expected)).IsRefused;

    private static bool IsMergedWithOtherLimit(RowReader row, Column column) =>
        LimitColumns.Any(other =>
            row.Header[other]?.Index - row.Header[column]!.Index is > 0 and var distance
            && distance <= row[column].Reach
        );

    /// <summary>Gives a bare number the side that stands in a column of its own.</summary>
    private static LimitCell WithSign(RowReader row, LimitCell cell)
    {
        if (row.Text(Column.LimitSign) is not { } sign || CellText.IsBlank(CellText.Normalize(sign)))
            return cell;
        if (cell.WithSide(sign) is { } sided)
            return sided;

        // A column of the kinds of limit says "range" or "text" beside a cell that is whole by itself.
        if (!cell.IsBare && !LimitCell.IsSide(sign))
            return cell;

        row.Fail(Column.LimitSign, CellMessages.LimitSignUnreadable(sign));
        return cell with { IsBare = false };
    }

    private static Requirement Merge(RowReader row, Column column, Requirement first, Requirement second)
    {
        bool isSameUnit = first.Unit is null || second.Unit is null || Units.PowerBetween(first.Unit, second.Unit) == 0;
        if (
            !isSameUnit
            || (first.Expected ?? second.Expected) is not null
            || first.IsWorkedOut()
            || second.IsWorkedOut()
            || (first.Plan ?? second.Plan) is not null
            || (first.Lower, second.Lower) is (not null, not null)
            || (first.Upper, second.Upper) is (not null, not null)
        )
            row.Fail(column, CellMessages.LimitsContradict);
        return first with
        {
            Lower = first.Lower ?? second.Lower,
            Upper = first.Upper ?? second.Upper,
            LowerExclusive = first.LowerExclusive ?? second.LowerExclusive,
            UpperExclusive = first.UpperExclusive ?? second.UpperExclusive,
            Unit = first.Unit ?? second.Unit,
        };
    }
}
