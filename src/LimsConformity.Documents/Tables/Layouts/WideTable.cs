namespace LimsConformity.Documents;

/// <summary>
/// Makes a wide table long, with a row for each result in reading order, so that one reader serves both.
/// </summary>
internal sealed class WideTable(ChosenSheet sheet, WidePlan plan, WideRows rows)
{
    /// <summary>The columns of the long table, each with the way to its cell.</summary>
    private readonly List<(Heading Heading, RoleHolder? Holder, Func<GridRow, ValueColumn, Cell> CellOf)> columns = [];

    private readonly Dictionary<int, IReadOnlyList<RoleHolder>> origins = [];

    public static Outcome<(Header Header, IReadOnlyList<GridRow> Rows, IReadOnlyList<Bilingual> Notes)> MakeLong(
        ChosenSheet sheet,
        WidePlan plan,
        TableOptions options
    )
    {
        int number = sheet.Header.Row.Number;
        string headings = Places.List(sheet.Header.Headings);
        if (plan.RowNames is not { } names)
            return Refusal.Invalid([Places.NoColumn(plan.RowRole, headings, number)]);
        if (plan.Values is [])
            return Refusal.Invalid([Places.Row(number, ColumnMessages.NoColumnOfValues(headings))]);

        var rows = new WideRows(sheet, plan, names, options);
        var table = new WideTable(sheet, plan, rows);
        List<Problem> problems =
        [
            .. table.FindFaults().Distinct().Select(fault => Places.Row(number, fault)),
            .. rows.Problems,
            .. ShiftedRows
                .Find(
                    sheet.Rows,
                    sheet.Grid.Separator,
                    sheet.Header.Headings.Count,
                    plan.Values.Select(value => value.Heading)
                )
                .Values,
        ];
        if (problems is not [])
            return Refusal.Invalid(problems);

        Header header = table.MakeHeader();
        long count = table.Results().Take(TableLimits.MaxRows + 1).Count();
        if (count > TableLimits.MaxRows)
            return Refusal.Invalid("", TableMessages.TooManyResults(TableLimits.MaxRows));
        if (count * header.Headings.Count > TableLimits.MaxCells)
            return TableLimits.TooManyCells;
        return (header, [.. table.Results().Select(table.MakeRow)], [.. table.Notes()]);
    }

    /// <summary>
    /// The name and the unit of "Fat [%]". A bracket that holds no unit, as in "Cr (VI)", is part of the name.
    /// </summary>
    private static (string Name, string? Unit) Split(Heading heading)
    {
        int start = heading.Unit is null ? -1 : heading.Text.LastIndexOf(heading.Unit, StringComparison.Ordinal);
        bool isUnit = start > 0 && (heading.Text[start - 1] == '[' || CellShapes.IsUnit(heading.Unit!));
        if (!isUnit)
            return (heading.Text, null);

        string after = heading.Text[(start + heading.Unit!.Length)..].TrimStart(']', ')');
        return (heading.Text[..start].TrimEnd('[', '(', ',', ' ', '\n') + after, heading.Unit);
    }

    /// <summary>Under a row of names, each column of results may be headed just "Result".</summary>
    private string NameOf(ValueColumn value)
    {
        GridRow? above = sheet.Grid.Rows.TakeWhile(row => row.Number < sheet.Header.Row.Number).LastOrDefault();
        int start = value.Companions.Select(holder => holder.Heading.Index).Append(value.Heading.Index).Min();
        string upper = above?[above[value.Heading.Index].IsEmpty ? start : value.Heading.Index].Text ?? "";
        return value.Heading.Column == Column.Result && upper.Length > 0 ? upper : Split(value.Heading).Name;
    }

    private IEnumerable<Message> FindFaults()
    {
        // A parameter may be measured twice, but two samples of one name would merge.
        bool mayRepeat =
            plan.Layout == TableLayout.ParametersAcross
            && plan.Values.TrueForAll(value => value.Heading.Column != Column.Result);
        foreach (
            var (name, _) in plan
                .Values.CountBy(NameOf)
                .Where(pair => pair is { Key.Length: > 0, Value: > 1 } && !mayRepeat)
        )
            yield return ColumnMessages.ColumnsOfOneName(UserText.Quote(name));

        foreach (ValueColumn value in plan.Values)
        {
            if (value.Heading.Text.Length == 0)
                yield return ColumnMessages.ValuesWithoutHeading(
                    value.Heading.Letter,
                    sheet.Header.OptionFor(null, value.Heading)
                );

            if (
                value.Companions.Find(holder =>
                    holder is { Column: Column.Uncertainty, IsChosen: false, Heading.Name: "u" }
                ) is
                { Heading: var lone }
            )
            {
                yield return ColumnMessages.StandardOrExpanded(
                    lone.Label,
                    new ColumnChoice(Column.StandardUncertainty, lone.Text).ToString(),
                    new ColumnChoice(Column.Uncertainty, lone.Text).ToString()
                );
            }

            IEnumerable<RoleHolder> sources =
            [
                .. plan.Shared,
                .. value.Companions,
                .. rows.Attributes.Select(attribute => attribute.Holder),
            ];
            foreach (var (role, _) in sources.CountBy(holder => holder.Column).Where(pair => pair.Value > 1))
                yield return ColumnMessages.GivenTwiceForColumn(role.Name(), value.Heading.Label);
        }
    }

    private Header MakeHeader()
    {
        Heading first = plan.Values[0].Heading;
        Dictionary<int, string> names = plan.Values.ToDictionary(value => value.Heading.Index, NameOf);
        Add(Named(plan.ColumnRole), (_, value) => new(names[value.Heading.Index]));
        Add(Named(Column.Result), (row, value) => row[value.Heading.Index]);
        foreach (RoleHolder holder in plan.Shared)
            Add(holder, (row, _) => row[holder.Heading.Index]);
        foreach (var (holder, line) in rows.Attributes)
            Add(holder, (_, value) => line[value.Heading.Index]);

        HashSet<Column> placed = [.. columns.Select(column => column.Holder!.Column)];
        foreach (
            RoleHolder holder in plan
                .Values.SelectMany(value => value.Companions)
                .Where(holder => placed.Add(holder.Column))
        )
            Add(Named(holder.Column), (row, value) => CompanionCell(row, value, holder.Column));
        foreach (Heading heading in plan.Unused)
            columns.Add((heading with { Index = columns.Count }, null, (row, _) => row[heading.Index]));

        return sheet.Header with
        {
            Headings = [.. columns.Select(column => column.Heading)],
            Holders = [.. columns.Select(column => column.Holder).OfType<RoleHolder>()],
            Unmatched =
            [
                .. sheet.Header.Unmatched.Where(choice =>
                    !rows.Attributes.Exists(attribute =>
                        attribute.Holder.IsChosen && attribute.Holder.Column == choice.Role
                    )
                ),
            ],
        };

        RoleHolder Named(Column role) =>
            new(role, Heading.Parse(0, role.Name()) with { Letter = first.Letter }, IsChosen: true);
    }

    private void Add(RoleHolder holder, Func<GridRow, ValueColumn, Cell> cellOf)
    {
        Heading heading = holder.Heading with { Index = columns.Count };
        columns.Add((heading, holder with { Heading = heading }, cellOf));
    }

    private static Cell CompanionCell(GridRow row, ValueColumn value, Column role) =>
        value.Companions.Find(holder => holder.Column == role) is { } holder ? row[holder.Heading.Index] : default;

    /// <summary>An empty cell was not tested, unless a qualifier beside it stands for the result.</summary>
    private IEnumerable<(GridRow Row, ValueColumn Value)> Results() =>
        from row in rows.Results
        from value in plan.Values
        where !row[value.Heading.Index].IsEmpty || !CellShapes.IsBlank(CompanionCell(row, value, Column.Qualifier).Text)
        select (row, value);

    private GridRow MakeRow((GridRow Row, ValueColumn Value) result) =>
        new(result.Row.Number, [.. columns.Select(column => column.CellOf(result.Row, result.Value))])
        {
            Origin = OriginOf(result.Value),
        };

    private IReadOnlyList<RoleHolder> OriginOf(ValueColumn value)
    {
        if (!origins.TryGetValue(value.Heading.Index, out IReadOnlyList<RoleHolder>? origin))
        {
            var own = new RoleHolder(Column.Result, value.Heading with { Unit = Split(value.Heading).Unit });
            origins[value.Heading.Index] = origin = [own, .. value.Companions];
        }

        return origin;
    }

    private IEnumerable<Bilingual> Notes()
    {
        string read = Places.List(plan.Values.Select(value => value.Heading));
        yield return plan.Layout == TableLayout.SamplesAcross
            ? TableMessages.ColumnsReadAsSamples(read)
            : TableMessages.ColumnsReadAsParameters(read);
        foreach (var (holder, row) in rows.Attributes)
            yield return TableMessages.RowReadAsRole(row.Number, holder.Column.Name());
        if (rows.Statistics is not [])
            yield return TableMessages.StatisticsSkipped(string.Join(", ", rows.Statistics));
    }
}
