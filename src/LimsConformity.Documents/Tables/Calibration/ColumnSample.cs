namespace LimsConformity.Documents;

/// <summary>Tells what a column holds from the first rows of its table.</summary>
internal sealed class ColumnSample(IEnumerable<GridRow> table)
{
    private const int Size = 200;

    private readonly GridRow[] rows = [.. table.Take(Size)];

    /// <summary>The column's cells, without those that say nothing.</summary>
    public IEnumerable<string> Texts(Heading heading) =>
        rows.Select(row => row[heading.Index].Text)
            .Where(text => text.Length <= UserText.MaxName && !CellShapes.IsBlank(text));

    public bool MostAre(Heading heading, Func<string, bool> holds) =>
        Texts(heading).Count(holds) * 2 > Texts(heading).Count();

    /// <summary>Whether most values lie nearer to their centres than to zero, and one of them within a tenth.</summary>
    public bool LieNear(Heading values, Heading centres)
    {
        List<double> gaps =
        [
            .. from row in rows
            let centre = CellShapes.Value(row[centres.Index].Text)
            let value = CellShapes.Value(row[values.Index].Text)
            where centre is not (null or 0) && value is not null
            select Math.Abs((value.Value / centre.Value) - 1),
        ];
        return gaps.Count(gap => gap < 0.5) * 2 > gaps.Count && gaps.Min() <= 0.1;
    }
}
