namespace LimsConformity.Documents;

/// <summary>Sorts the columns of a wide table.</summary>
internal sealed class WideColumns(ChosenSheet sheet, TableLayout layout)
{
    private readonly List<Heading> headings = Table.HeadingsOver(sheet.Header, sheet.Rows);

    private List<GridRow> limitRows = [];

    private bool HasParametersAcross => layout == TableLayout.ParametersAcross;

    public static WidePlan Sort(ChosenSheet sheet, TableLayout layout) => new WideColumns(sheet, layout).Sort();

    /// <summary>Whether the role belongs to one result, so that among parameters it cannot be shared.</summary>
    private static bool SpeaksOfOneResult(Column role) =>
        role.HoldsNumbers()
        || IsMark(role)
        || role is Column.LimitSign or Column.LimitUnit or Column.DetectionLimit or Column.UncertaintyKind;

    private static bool IsMark(Column role) => role is Column.Qualifier or Column.Detected or Column.Censored;

    private WidePlan Sort()
    {
        var plan = new WidePlan(layout, [], [], []);
        List<RoleHolder> others = [];
        Heading? names = FindRowNames(plan.RowRole);
        if (HasParametersAcross && names is not null)
            limitRows = FindLimitRows(names);

        foreach (Heading heading in headings)
        {
            RoleHolder? holder = heading.Index == names?.Index ? new(plan.RowRole, heading) : FindRole(heading, plan);
            if (holder is { Column: Column.Result })
                plan.Values.Add(new(heading, []));
            else if (holder is not null)
                others.Add(holder);
            else if (heading.Text.Length > 0 || Cells(heading).Any())
                plan.Unused.Add(heading);
        }

        foreach (IGrouping<Column, RoleHolder> holders in others.GroupBy(holder => holder.Column))
            Place([.. holders], plan);
        return plan;
    }

    /// <summary>
    /// Without a known heading, the names are the first column of anything but a running number. A sample may go by
    /// its place, its description or its serial number.
    /// </summary>
    private Heading? FindRowNames(Column role)
    {
        if (sheet.Header[role] is { } named)
            return named;

        Heading? free = headings.Find(heading =>
            sheet.Header.IsFree(heading) && !HeadingWords.IsBookkeeping(heading.Text) && Cells(heading).Any()
        );
        if (free is null || !Cells(free).Any(sheet.Shapes.IsResult))
            return free;
        return headings.Take(free.Index).FirstOrDefault(heading => MayNameSamples(heading) && Cells(heading).Any())
            ?? free;
    }

    private bool MayNameSamples(Heading heading) =>
        HasParametersAcross
        && sheet.Header.RoleOf(heading)
            is { } role
                and (Column.SamplingPlace or Column.SampleDescription or Column.SerialNumber)
        && !sheet.Header.IsChosen(role);

    private RoleHolder? FindRole(Heading heading, WidePlan plan)
    {
        if (
            sheet.Header.Holders.FirstOrDefault(holder => holder.Heading.Index == heading.Index) is
            { IsChosen: true } chosen
        )
            return chosen;
        if (sheet.Header.IsDismissed(heading))
            return null;
        if (CompanionRole(heading, plan) is { } companion)
            return new(companion, heading);

        bool namesColumn =
            heading.Column is null or Column.Result || heading.Column == plan.ColumnRole || IsElement(heading);
        if (!namesColumn)
        {
            bool isRepeated = headings.Exists(other => other.Index != heading.Index && other.Text == heading.Text);
            Column? role = isRepeated && heading.Column != plan.RowRole ? heading.Column : sheet.Header.RoleOf(heading);
            return role is null ? null : new(role.Value, heading);
        }

        if (sheet.Header.IsChosen(Column.Result))
            return null;
        return HoldsResults(heading) || HasOwnLimit(heading, plan) ? new(Column.Result, heading) : null;
    }

    /// <summary>The role of "Pb U" or "Pb flag" after "Pb", and of units without a heading.</summary>
    private Column? CompanionRole(Heading heading, WidePlan plan)
    {
        if (plan.Values is not [.., var last])
            return null;
        if (heading.Text.Length == 0)
            return Cells(heading).Any() && Cells(heading).All(cell => CellShapes.IsUnit(cell.Text))
                ? Column.Unit
                : null;

        string owner = last.Heading.Name;
        if (owner.Length == 0 || heading.Name.Length <= owner.Length + 1)
            return null;

        string? rest = null;
        if (
            heading.Name.StartsWith(owner, StringComparison.Ordinal)
            && !char.IsLetterOrDigit(heading.Name[owner.Length])
        )
            rest = heading.Name[owner.Length..];
        else if (
            heading.Name.EndsWith(owner, StringComparison.Ordinal)
            && !char.IsLetterOrDigit(heading.Name[^(owner.Length + 1)])
        )
            rest = heading.Name[..^owner.Length];

        if (rest is null)
            return null;
        Column? role = HeadingWords.SpeaksOfFlags(rest) ? Column.Qualifier : Columns.Find(rest.Trim());
        return role is Column.Unit || (role is { } named && named != Column.Result && SpeaksOfOneResult(named))
            ? role
            : null;
    }

    /// <summary>Among parameters, K is potassium, and a U that stands once among other symbols is uranium.</summary>
    private bool IsElement(Heading heading) =>
        HasParametersAcross
        && (
            heading.Name == "K"
            || (
                heading is { Name: "U", K: null }
                && headings.Count(other => other.Name == "U") == 1
                && headings.Count(other => other.Name is [>= 'A' and <= 'Z'] or [>= 'A' and <= 'Z', >= 'a' and <= 'z'])
                    > 2
            )
        );

    /// <summary>One result is enough, so that a column with a bad cell is refused and not passed over.</summary>
    private bool HoldsResults(Heading heading)
    {
        if (!HasParametersAcross && HeadingWords.NamesPlace(heading.Text))
            return Cells(heading).Any(sheet.Shapes.IsResult);

        // "Salmonella detection" holds words, where a limit of detection would hold numbers.
        if (
            HasParametersAcross
            && HeadingWords.SpeaksOfDetection(heading.Name)
            && !HeadingWords.SpeaksOfFlags(heading.Name)
        )
            return Cells(heading)
                .Any(cell => char.IsLetter(cell.Text[0]) && !NoResult.Is(cell) && sheet.Shapes.IsResult(cell));

        bool isOtherwise =
            HeadingWords.SpeaksOfLimits(heading.Name)
            || HeadingWords.SpeaksOfDetection(heading.Name)
            || HeadingWords.SpeaksOfUncertainty(heading.Name)
            || HeadingWords.SpeaksOfFlags(heading.Name)
            || (HeadingWords.IsBookkeeping(heading.Text) && !NamesResultsAnyway(heading));
        return !isOtherwise && Cells(heading).Any(sheet.Shapes.IsResult);
    }

    /// <summary>
    /// A column to which a row of limits gives one is a parameter, whatever its heading and its cells.
    /// </summary>
    private bool HasOwnLimit(Heading heading, WidePlan plan) =>
        heading.Text.Length > 0
        && limitRows.Exists(row =>
            row[heading.Index].Text is var text
            && !CellShapes.IsBlank(text)
            && (sheet.Shapes.IsLimit(text) || (plan.Values is not [] && !HeadingWords.IsHarmless(heading.Text)))
        );

    /// <summary>Below the results, "Min" and "Max" are statistics.</summary>
    private List<GridRow> FindLimitRows(Heading names)
    {
        List<GridRow> found = [];
        bool isAboveResults = true;
        foreach (GridRow row in sheet.Rows.Where(row => !row[names.Index].IsEmpty))
        {
            Column? role = Heading.Parse(names.Index, row[names.Index].Text).Column;
            isAboveResults &= role is not null;
            if (
                role is Column.Limit or Column.Specification
                || (isAboveResults && role is Column.Lower or Column.Upper)
            )
                found.Add(row);
        }

        return found;
    }

    /// <summary>"Well 3" is a sample, and N, NO and "Setting time [min]" are parameters.</summary>
    private bool NamesResultsAnyway(Heading heading) =>
        HasParametersAcross
            ? heading.Unit is not null || heading.Text is "N" or "NO"
            : heading.Text.Any(char.IsAsciiDigit);

    private void Place(List<RoleHolder> holders, WidePlan plan)
    {
        Column role = holders[0].Column;
        bool isOfOneResult = HasParametersAcross ? SpeaksOfOneResult(role) : IsMark(role);
        bool isNamedAfterOwner =
            holders[0] is { IsChosen: false, Heading.Column: null }
            && role != plan.RowRole
            && role != Column.Accredited;
        if (plan.Values is [] || (holders.Count == 1 && !isOfOneResult && !isNamedAfterOwner))
        {
            plan.Shared.AddRange(holders);
            return;
        }

        bool standBefore = StandBefore(holders, plan, isNamedAfterOwner);
        foreach (RoleHolder holder in holders)
        {
            ValueColumn? owner = standBefore
                ? plan.Values.Find(value => value.Heading.Index > holder.Heading.Index)
                : plan.Values.FindLast(value => value.Heading.Index < holder.Heading.Index);
            if (owner is null)
                plan.Unused.Add(holder.Heading);
            else
                owner.Companions.Add(holder);
        }
    }

    /// <summary>
    /// Whether these columns belong to the results on their right. The first or the last of them shows that; between
    /// two results, signs stand before their numbers and everything else after them.
    /// </summary>
    private bool StandBefore(List<RoleHolder> holders, WidePlan plan, bool isNamedAfterOwner)
    {
        if (holders[0].Heading.Index < plan.Values[0].Heading.Index)
            return true;
        if (isNamedAfterOwner || holders[^1].Heading.Index > plan.Values[^1].Heading.Index)
            return false;
        return holders[0].Column == Column.Qualifier
            && holders.SelectMany(holder => Cells(holder.Heading)).Any(cell => cell.Text is "<" or ">");
    }

    private IEnumerable<Cell> Cells(Heading heading) =>
        sheet.Rows.Select(row => row[heading.Index]).Where(cell => !cell.IsEmpty).Distinct();
}
