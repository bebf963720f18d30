namespace LimsConformity.Documents;

/// <summary>Unused columns that may hold a limit, an uncertainty or another number that a verdict rests on.</summary>
internal static class FigureDoubts
{
    private static readonly Column[] LimitRoles = [Column.Limit, Column.Lower, Column.Upper];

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
            let limits = LimitRoles.Select(role => column.CellIn(row, role).Text).ToList()
            let bounds = limits.SelectMany(CellShapes.Sizes).ToList()
            where nominal > 0 && bounds.Count > 0
            from value in CellShapes.Sizes(column.CellIn(row, Column.Result).Text).Take(1)
            let isAroundZero = isHeadedAsTolerance
                || bounds.Max() < nominal / 2
                || limits.Exists(text => text.StartsWith('±'))
            select isAroundZero && Math.Abs(value - nominal) <= nominal / 10;
        return areDeviations.DefaultIfEmpty().All(isSo => isSo) ? new(ColumnMessages.UnusedNominalValues) : null;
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
        return isNeeded ? new(ColumnMessages.UnusedFigures, [Column.DetectionLimit, .. RolesOf(column)]) : null;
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
                .Where(row => LimitRoles.All(role => CellShapes.IsBlank(column.CellIn(row, role).Text)))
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
            && !text.Contains('±', StringComparison.Ordinal)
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
        Column[] roles = column.IsExplained || column.IsRunningNumber() ? [] : [.. RolesOf(column)];
        if (roles is [])
            return asLimits;

        Column[] first = column.Header.HasLimits ? asLimits?.Roles ?? [] : [];
        return new(ColumnMessages.UnusedFigures, [.. first.Union(roles)]);
    }

    private static IEnumerable<Column> RolesOf(UnusedColumn column)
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
            && rows.TrueForAll(row => LimitRoles.All(role => CellShapes.IsBlank(column.CellIn(row, role).Text)))
        )
            return [.. either.Append(Column.Limit).Distinct().Where(column.Lacks)];

        Column known = LimitRoles.First(role => !column.Lacks(role));
        Column missing = known == Column.Lower ? Column.Upper : Column.Lower;
        bool isOneSided = LimitRoles.Count(role => !column.Lacks(role)) == 1;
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
            || column.Sample.TrueForAll(row =>
                column.CellIn(row, Column.Result).Text.Contains('±', StringComparison.Ordinal)
            )
        )
            return false;
        if (
            isHeadedSo
            || column.Follows(Column.Result)
            || column.Texts.Exists(text => text.AsSpan().ContainsAny('%', '±'))
        )
            return true;

        // It is small beside its result or its limit, or else of the size of a percentage.
        int plausible = column.Sample.Count(row =>
        {
            double scale = LimitRoles
                .Append(Column.Result)
                .SelectMany(role => CellShapes.Sizes(column.CellIn(row, role).Text))
                .DefaultIfEmpty()
                .Max();
            return CellShapes.Value(column.TextIn(row)) is > 0 and var amount && amount <= Math.Max(scale, 60);
        });
        return plausible * 2 > column.Sample.Count;

        bool IsAmount(string text) =>
            text[0] is not ('-' or '<' or '>')
            && column.Shapes.IsResult(new(text.TrimStart('±', ' ')))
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
