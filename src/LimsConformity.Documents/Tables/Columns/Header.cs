namespace LimsConformity.Documents;

/// <summary>A column with its role, and whether the user chose that role.</summary>
internal sealed record RoleHolder(Column Column, Heading Heading, bool IsChosen = false);

/// <summary>The row of headings, and which column holds what.</summary>
internal sealed record Header
{
    private static readonly int RoleCount = Enum.GetValues<Column>().Length;

    private RoleHolder?[] firstByRole = [];

    public required GridRow Row { get; init; }

    public GridRow? SecondLine { get; init; }

    /// <summary>The position in the grid of the first row below it.</summary>
    public int DataStart { get; init; }

    public required IReadOnlyList<Heading> Headings { get; init; }

    /// <summary>In the order of the columns. A role that has several holders is an error in a long table.</summary>
    public required IReadOnlyList<RoleHolder> Holders
    {
        get;
        init
        {
            field = [.. value.OrderBy(holder => holder.Heading.Index)];
            firstByRole = new RoleHolder?[RoleCount];
            foreach (RoleHolder holder in field)
                firstByRole[(int)holder.Column] ??= holder;
        }
    }

    /// <summary>The letters of the columns that the user says do not matter.</summary>
    public IReadOnlySet<string> Dismissed { get; init; } = new HashSet<string>();

    /// <summary>The user's choices that mean no column.</summary>
    public IReadOnlyList<ColumnChoice> Unmatched { get; init; } = [];

    /// <summary>
    /// The number of different roles that it names. Details also stand in titles, and a letter fits any row, so neither
    /// counts.
    /// </summary>
    public int Rating =>
        Holders
            .Where(holder =>
                !holder.Column.HoldsDetails()
                && holder.Heading.Text.Length > 0
                && !CellShapes.IsFigure(holder.Heading.Text)
            )
            .DistinctBy(holder => holder.Column)
            .Count();

    public IEnumerable<(Column Column, Heading Heading)> Used =>
        Holders.DistinctBy(holder => holder.Column).Select(holder => (holder.Column, holder.Heading));

    public bool HasLimits => (this[Column.Limit] ?? this[Column.Lower] ?? this[Column.Upper]) is not null;

    /// <summary>Whether its rows are calibration points, or sizes with their nominal values.</summary>
    public bool IsCalibration => (this[Column.ReferenceValue] ?? this[Column.Nominal]) is not null;

    public Heading? this[Column column] => firstByRole[(int)column]?.Heading;

    /// <summary>The header that a row of the grid would be.</summary>
    public static Header At(Grid grid, int position, TableOptions options, Column[] wanted)
    {
        GridRow row = grid.Rows[position];
        GridRow? next = grid.Rows.ElementAtOrDefault(position + 1);
        GridRow? second = next is not null && HeaderLines.BelongTogether(row, next) ? next : null;
        List<Heading> headings = [.. HeaderLines.Join(row, second).Select((text, index) => Heading.Parse(index, text))];

        // A letter may name a column that lies past the last heading.
        int lettered = options.Columns.Count == 0 ? 0 : grid.Width;
        List<Heading> all =
        [
            .. headings,
            .. Enumerable.Range(0, lettered).Skip(headings.Count).Select(index => Heading.Parse(index, "")),
        ];
        var choices = options
            .Columns.Where(choice => choice is not (null, ColumnChoice.Others))
            .Select(choice => (Choice: choice, Found: choice.FindIn(all)))
            .ToList();
        HashSet<string> dismissed =
        [
            .. choices
                .Where(pair => pair.Choice.Role is null)
                .SelectMany(pair => pair.Found)
                .Select(heading => heading.Letter),
        ];
        List<RoleHolder> chosen =
        [
            .. from pair in choices
            where pair.Choice.Role is { } role && wanted.Contains(role)
            from heading in pair.Found
            where pair.Found.Count == 1 || !dismissed.Contains(heading.Letter)
            select new RoleHolder(pair.Choice.Role!.Value, heading, IsChosen: true),
        ];
        var header = new Header
        {
            Row = row,
            SecondLine = second,
            DataStart = position + (second is null ? 1 : 2),
            Headings = headings,
            Holders = NamedRoles.Assign(headings.Where(heading => !dismissed.Contains(heading.Letter)), chosen, wanted),
            Dismissed = dismissed,
            Unmatched =
            [
                .. choices
                    .Where(pair => pair.Choice.Role is { } role && (pair.Found is [] || !wanted.Contains(role)))
                    .Select(pair => pair.Choice),
            ],
        };
        return CalibrationRoles.Assign(header, grid.Rows.Skip(header.DataStart), options, wanted);
    }

    public bool IsChosen(Column column) => firstByRole[(int)column]?.IsChosen == true;

    public Column? RoleOf(Heading heading) =>
        Holders.FirstOrDefault(holder => holder.Heading.Index == heading.Index)?.Column;

    public bool IsDismissed(Heading heading) => Dismissed.Contains(heading.Letter);

    public bool IsFree(Heading heading) => RoleOf(heading) is null && !IsDismissed(heading);

    /// <summary>The header with this column in that role, or in none.</summary>
    public Header With(Heading heading, Column? role)
    {
        IEnumerable<RoleHolder> others = Holders.Where(holder => holder.Heading.Index != heading.Index);
        return this with { Holders = [.. role is { } given ? others.Append(new(given, heading)) : others] };
    }

    /// <summary>
    /// The option that gives the column a role, or none. It names the letter where the heading would not do.
    /// </summary>
    public string OptionFor(Column? role, Heading heading)
    {
        bool isTypable =
            heading.Text is { Length: > 0 and <= 80 } and not (['@', ..] or ColumnChoice.Others)
            && !heading.Text.Any(letter => char.IsControl(letter) || letter is '"' or '$' or '`' or '\\' or '!');
        bool isShared = Headings.Any(other => other.Text == heading.Text && other.Letter != heading.Letter);
        return new ColumnChoice(role, isTypable && !isShared ? heading.Text : $"@{heading.Letter}").ToString();
    }
}
