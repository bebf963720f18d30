namespace LimsConformity.Documents;

/// <summary>Unused columns that may hold a limit, an uncertainty or another number that a verdict rests on.</summary>
internal static class FigureDoubts
{
    /// <summary>
    /// Every result lies near its nominal value, and every limit near zero. Sizes are enough for that.
    /// </summary>
    public static Doubt? FindNominals(UnusedColumn column)
    {
        if (!HeadingWords.SpeaksOfNominals(column.Heading.Name))
            return null;

        bool isHeadedAsTolerance = column.Header[Column.Limit]?.Side == LimitSide.Both;
        IEnumerable<bool> areDeviations =
            from row in column.FilledRows
            let nominal = CellShapes.Sizes(column.TextIn(row)).FirstOrDefault()
            let limits = FigureRoles.OfLimits.Select(role => column.CellIn(row, role).Text).ToList()
            let bounds = limits.SelectMany(CellShapes.Sizes).ToList()
            where nominal > 0 && bounds.Count > 0
            from value in CellShapes.Sizes(column.CellIn(row, Column.Result).Text).Take(1)
            let isAroundZero = isHeadedAsTolerance
                || bounds.Max() < nominal / 2
                || limits.Exists(CellShapes.IsPlusMinus)
            select isAroundZero && Math.Abs(value - nominal) <= nominal / 10;
        return areDeviations.DefaultIfEmpty().All(isSo => isSo)
            ? new(ColumnMessages.UnusedNominalValues, Column.Nominal)
            : null;
    }

    /// <summary>A heading that is merged over two columns stands in the first.</summary>
    public static Doubt? FindContinuation(UnusedColumn column)
    {
        int index = column.Heading.Index;
        if (column.Heading.Text.Length > 0 || index == 0 || !column.Texts.Exists(CellShapes.IsFigure))
            return null;

        bool followsPlusMinus = column.Table.Rows.Any(row => row[index - 1].Text is "±" or "+/-");
        bool followsDash =
            index - 2 == column.Header[Column.Limit]?.Index
            && column.Table.Rows.Any(row => row[index - 1].Text is "-" or "–" or "÷");
        bool continues =
            column.Follows(Column.Result) || column.Follows(Column.Limit) || followsPlusMinus || followsDash;
        return continues ? new(ColumnMessages.UnusedNumbers) : null;
    }

    /// <summary>Numbers in the rows whose result is a bound without one.</summary>
    public static Doubt? FindBounds(UnusedColumn column)
    {
        if (
            !column.Lacks(Column.DetectionLimit)
            || column.IsExplained
            || !column.MostAre(CellShapes.IsFigure)
            || column.IsRunningNumber()
        )
            return null;

        bool isNeeded = column.FilledRows.Any(row =>
        {
            string result = column.CellIn(row, Column.Result).Text;
            bool asksForWords =
                column.CellIn(row, Column.Limit).Text is var limit
                && (limit == "0" || column.Shapes.LimitOf(limit)?.Expected is not null);
            return result is "" or "0"
                ? SignDoubts.IsMarkedAsBound(column, row)
                : Marks.FindWord(result) is not null && !asksForWords;
        });
        return isNeeded ? new(ColumnMessages.UnusedFigures, [Column.DetectionLimit, .. FigureRoles.Of(column)]) : null;
    }

    /// <summary>A report of a year's monitoring gives the least and the greatest result beside the norm.</summary>
    public static Doubt? FindLimitsBesideExtremes(UnusedColumn column)
    {
        bool hasOnlyExtremes = column.Lacks(Column.Limit) && IsBareSide(Column.Lower) && IsBareSide(Column.Upper);
        if (
            !hasOnlyExtremes
            || column.IsExplained
            || !column.MostAre(column.Shapes.IsLimit)
            || column.IsRunningNumber()
        )
            return null;

        bool isHeadedSo = column.Heading.Column == Column.Limit || HeadingWords.SpeaksOfLimits(column.Heading.Text);
        return isHeadedSo ? new(ColumnMessages.UnusedLimitsBesideExtremes, Column.Limit) : null;

        bool IsBareSide(Column role) =>
            !column.Header.IsChosen(role)
            && column.Header[role] is { } side
            && Heading.KeyOf(side.Name) is "min" or "minimum" or "max" or "maks" or "maximum" or "maksimum";
    }

    /// <summary>A count may be split into a number and its power of ten.</summary>
    public static Doubt? FindPowers(UnusedColumn column) =>
        !column.IsExplained && column.MostAre(CellShapes.IsPowerOfTen) ? new(ColumnMessages.UnusedPowers) : null;

    /// <summary>
    /// A column headed "Specification" has lost that role because it holds limits that no other gives.
    /// </summary>
    public static Doubt? FindSpecifiedLimits(UnusedColumn column) =>
        column.Heading.Column == Column.Specification
        && column.Lacks(Column.Specification)
        && new RolesByContent(column.Table.Rows, column.Shapes).AddsLimits(column.Header, column.Heading)
            ? new(
                ColumnMessages.UnusedFigures,
                column.Lacks(Column.Limit) ? Column.Limit : Column.Upper,
                Column.Specification
            )
            : null;

    /// <summary>A second column of limits, or a remark, may hold the only limit that a row has.</summary>
    private static Doubt? FindOnlyLimits(UnusedColumn column)
    {
        Heading heading = column.Heading;
        bool isHeadedSo = heading.Column?.HoldsLimits() ?? HeadingWords.SpeaksOfLimits(heading.Text);
        bool mayHoldLimits =
            isHeadedSo || (heading.Column is null && (!column.IsExplained || HeadingWords.MayHeadLimits(heading.Text)));
        bool isOfMethod =
            HeadingWords.SpeaksOfDetection(heading.Text) || HeadingWords.NamesMeasuringRange(heading.Text);
        if (!mayHoldLimits || isOfMethod || column.Options.LimitsComeFromSpecification)
            return null;

        List<string> limits =
        [
            .. column
                .FilledRows.Where(row => !NoResult.Is(column.CellIn(row, Column.Result)))
                .Where(row => FigureRoles.OfLimits.All(role => CellShapes.IsBlank(column.CellIn(row, role).Text)))
                .Select(column.TextIn)
                .Distinct()
                .Take(200)
                .Where(text => (isHeadedSo || IsWrittenAsLimit(text)) && column.Shapes.IsLimit(text)),
        ];
        if (limits is [])
            return null;

        Column[] roles = limits.Exists(CellShapes.IsBareNumber) ? [Column.Upper, Column.Lower] : [Column.Upper];
        return new(
            ColumnMessages.UnusedFigures,
            column.Lacks(Column.Limit) ? [Column.Limit] : [.. roles.Where(column.Lacks)]
        );

        // A lone number or bound is as likely to be a reading, ± an uncertainty, and 2026-03 a month.
        bool IsWrittenAsLimit(string text) =>
            (text[0] is '≤' or '≥' || !column.Shapes.IsResult(new(text)))
            && !CellShapes.HasPlusMinus(text)
            && column.Shapes.LimitOf(text) is { Expected: null } read
            && !(CellShapes.Value(read.Lower ?? "") > CellShapes.Value(read.Upper ?? ""));
    }

    /// <summary>"Wynik 2" or "Text result" beside the column that was taken for the result.</summary>
    public static Doubt? FindOtherResults(UnusedColumn column)
    {
        if (column.Lacks(Column.Result) || column.Header.IsChosen(Column.Result) || column.IsExplained)
            return null;

        bool holdsOthers =
            HeadingWords.SpeaksOfResults(column.Heading.Text)
            && column.MostAre(text => column.Shapes.IsResult(new(text)) && !column.Shapes.IsCompliance(text))
            && column.FilledRows.Any(row => column.TextIn(row) != column.CellIn(row, Column.Result).Text);
        return holdsOthers ? new(ColumnMessages.UnusedResults, Column.Result) : null;
    }

    public static Doubt? FindFigures(UnusedColumn column)
    {
        Doubt? asLimits = FindOnlyLimits(column);
        Column[] roles = column.IsExplained || column.IsRunningNumber() ? [] : [.. FigureRoles.Of(column)];
        if (roles is [])
            return asLimits;

        Column[] first = column.Header.HasLimits ? asLimits?.Roles ?? [] : [];
        return new(ColumnMessages.UnusedFigures, [.. first.Union(roles)]);
    }
}
