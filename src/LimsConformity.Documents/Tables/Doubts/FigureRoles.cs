namespace LimsConformity.Documents;

/// <summary>The roles that an unused column of numbers could fill, the likeliest first.</summary>
internal static class FigureRoles
{
    public static readonly Column[] OfLimits = [Column.Limit, Column.Lower, Column.Upper];

    public static IEnumerable<Column> Of(UnusedColumn column)
    {
        if (column.Heading.Column == Column.DetectionLimit || HeadingWords.SpeaksOfDetection(column.Heading.Text))
            yield break;

        bool isHeadedAsLimit =
            HeadingWords.SpeaksOfLimits(column.Heading.Text) || column.Heading.Column?.HoldsLimits() == true;
        bool isHeadedAsUncertainty =
            HeadingWords.SpeaksOfUncertainty(column.Heading.Text) || column.Heading.Column?.HoldsUncertainty() == true;
        if (!isHeadedAsLimit && !isHeadedAsUncertainty && LooksLikeDilution(column))
            yield break;

        foreach (Column role in isHeadedAsUncertainty ? [] : LimitRolesOf(column, isHeadedAsLimit))
            yield return role;
        if (column.Lacks(Column.Result))
            yield break;

        if (!isHeadedAsLimit && CouldBeUncertainty(column, isHeadedAsUncertainty))
        {
            yield return Column.Uncertainty;
            yield return Column.StandardUncertainty;
        }

        if (!isHeadedAsLimit && CouldBeCoverageFactor(column))
            yield return Column.K;
        if (CouldBeRange(column))
            yield return Column.Range;
        if (CouldBeResult(column))
            yield return Column.Result;
    }

    /// <summary>Round factors with a 1 among them, away from the columns that they could belong to.</summary>
    private static bool LooksLikeDilution(UnusedColumn column)
    {
        List<double?> factors =
        [
            .. column.Texts.Select(text => CellShapes.IsFigure(text) ? CellShapes.Value(text) : null),
        ];
        bool isRound = factors.TrueForAll(factor =>
            factor is 1 or 2 or 4 or 5 or 10 or 20 or 25 or 50 or 100 or 200 or 500 or 1000
        );
        bool isBesideItsKind =
            column.Precedes(Column.Upper)
            || column.Precedes(Column.Limit)
            || column.Follows(Column.Lower)
            || column.Follows(Column.Uncertainty);
        return isRound && factors.Contains(1) && !isBesideItsKind && column.Header.HasLimits;
    }

    private static Column[] LimitRolesOf(UnusedColumn column, bool isHeadedAsLimit)
    {
        if (
            !column.MostAre(column.Shapes.IsLimit)
            || (!isHeadedAsLimit && HeadingWords.NamesMeasuringRange(column.Heading.Text))
        )
            return [];

        // As an upper limit, a tolerance would pass every negative error without a question.
        bool isBare = column.AllAre(CellShapes.IsBareNumber);
        bool isTolerance =
            !column.Header.HasLimits && isHeadedAsLimit && HeadingWords.NamesTolerance(column.Heading.Text);
        Column[] either =
            isBare && !isTolerance && column.Heading.Side == LimitSide.Unsaid
                ? [Column.Upper, Column.Lower]
                : [Column.Limit];
        if (!column.Header.HasLimits)
            return !column.Options.LimitsComeFromSpecification || isHeadedAsLimit || !isBare ? either : [];

        // Limits for rows that have no other.
        List<GridRow> rows = column.Lacks(Column.Result) ? [.. column.FilledRows.Take(200)] : column.Sample;
        if (
            rows is not []
            && rows.TrueForAll(row => OfLimits.All(role => CellShapes.IsBlank(column.CellIn(row, role).Text)))
        )
            return [.. either.Append(Column.Limit).Distinct().Where(column.Lacks)];

        Column known = OfLimits.First(role => !column.Lacks(role));
        Column missing = known == Column.Lower ? Column.Upper : Column.Lower;
        bool isOneSided = OfLimits.Count(role => !column.Lacks(role)) == 1;
        bool isOtherSide = (isHeadedAsLimit && known != Column.Limit) || LiesBeyond(column, rows, known, missing);
        if (!isOneSided || !isOtherSide)
            return [];

        // A client's own limit is more often a rival of the known one than its other side.
        Column other = isBare || known == Column.Limit ? missing : Column.Limit;
        return (isHeadedAsLimit, column.Heading.Side, known) switch
        {
            (true, LimitSide.Upper, Column.Limit or Column.Upper) or (true, LimitSide.Lower, Column.Lower) => [known],
            (true, LimitSide.Unsaid, _) => [known, other],
            _ => [other],
        };
    }

    /// <summary>Whether each number lies on the open side of its row's limit.</summary>
    private static bool LiesBeyond(UnusedColumn column, List<GridRow> rows, Column known, Column missing) =>
        rows.Count > 0
        && rows.TrueForAll(row =>
        {
            string limit = column.CellIn(row, known).Text;
            if (known == Column.Limit && column.Shapes.LimitOf(limit) is { Lower: not null } or { Expected: not null })
                return false;
            if (CellShapes.Value(column.TextIn(row)) is not { } own || CellShapes.Value(limit) is not { } other)
                return true;
            return missing == Column.Upper ? own >= other : own <= other;
        });

    private static bool CouldBeUncertainty(UnusedColumn column, bool isHeadedSo)
    {
        bool isGiven = !column.Lacks(Column.Uncertainty) || !column.Lacks(Column.StandardUncertainty);
        if (
            isGiven
            || !column.MostAre(IsAmount)
            || column.Sample.TrueForAll(row => CellShapes.HasPlusMinus(column.CellIn(row, Column.Result).Text))
        )
            return false;
        if (
            isHeadedSo
            || column.Follows(Column.Result)
            || column.Texts.Exists(text =>
                text.Contains('%', StringComparison.Ordinal) || CellShapes.HasPlusMinus(text)
            )
        )
            return true;

        // It is small beside its result or its limit, or else of the size of a percentage.
        int plausible = column.Sample.Count(row =>
        {
            double scale = OfLimits
                .Append(Column.Result)
                .SelectMany(role => CellShapes.Sizes(column.CellIn(row, role).Text))
                .DefaultIfEmpty()
                .Max();
            return CellShapes.Value(column.TextIn(row)) is > 0 and var amount && amount <= Math.Max(scale, 60);
        });
        return plausible * 2 > column.Sample.Count;

        bool IsAmount(string text) =>
            text[0] is not ('-' or '<' or '>')
            && column.Shapes.IsResult(
                new(CellShapes.IsPlusMinus(text) ? CellText.Normalize(text).TrimStart('±', ' ') : text)
            )
            && text.Any(char.IsAsciiDigit);
    }

    /// <summary>A column of twos changes nothing, since 2 is the default.</summary>
    private static bool CouldBeCoverageFactor(UnusedColumn column) =>
        column.Lacks(Column.K)
        && !(column.Lacks(Column.Uncertainty) && column.Lacks(Column.StandardUncertainty))
        && column.AllAre(text => CellShapes.IsFigure(text) && CellShapes.Value(text) is >= 1 and <= 4.5)
        && !column.AllAre(text => CellShapes.Value(text) == 2);

    /// <summary>A range matters where a result lies outside it or on its end.</summary>
    private static bool CouldBeRange(UnusedColumn column) =>
        column.Lacks(Column.Range)
        && column.MostAre(text => column.Shapes.RangeOf(text) is not null)
        && column.FilledRows.Any(row =>
            column.Shapes.RangeOf(column.TextIn(row)) is { } range
            && CellShapes.Value(column.CellIn(row, Column.Result).Text) is { } value
            && (value <= CellShapes.Value(range.Lower ?? "") || value >= CellShapes.Value(range.Upper ?? ""))
        );

    /// <summary>
    /// The column that was taken for the result holds only verdicts, or has one of the loosest headings.
    /// </summary>
    private static bool CouldBeResult(UnusedColumn column)
    {
        if (column.Header.IsChosen(Column.Result) || column.Sample is [] || !column.MostAre(CellShapes.IsFigure))
            return false;

        bool isLooselyHeaded =
            Heading.KeyOf(column.Header[Column.Result]!.Name)
            is "concentration"
                or "conc"
                or "stezenie"
                or "zawartosc"
                or "wert"
                or "valeur";
        return isLooselyHeaded
            || column.Sample.TrueForAll(row => column.Shapes.IsCompliance(column.CellIn(row, Column.Result).Text));
    }
}
