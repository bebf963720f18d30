using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>
/// The rows of a wide table: those of results, and those that give each column its unit, limit or date.
/// </summary>
internal sealed partial class WideRows
{
    private readonly WidePlan plan;
    private readonly Heading names;
    private readonly TableOptions options;
    private readonly CellShapes shapes;

    public WideRows(ChosenSheet sheet, WidePlan plan, Heading names, TableOptions options)
    {
        (this.plan, this.names, this.options, shapes) = (plan, names, options, sheet.Shapes);
        foreach (
            GridRow row in sheet.Rows.Where(row =>
                plan.Values.Exists(value => !row[value.Heading.Index].IsEmpty) || IsWithCompanions(row)
            )
        )
            Sort(row, sheet.Header);
    }

    public List<GridRow> Results { get; } = [];

    /// <summary>Each holder's heading is the row's label.</summary>
    public List<(RoleHolder Holder, GridRow Row)> Attributes { get; } = [];

    public List<int> Statistics { get; } = [];

    public List<Problem> Problems { get; } = [];

    private bool HasParametersAcross => plan.Layout == TableLayout.ParametersAcross;

    private bool IsWithCompanions(GridRow row) =>
        plan.Values.SelectMany(value => value.Companions).Any(holder => !row[holder.Heading.Index].IsEmpty);

    private void Sort(GridRow row, Header header)
    {
        Heading label = LabelOf(row);
        ColumnChoice? choice = options.Columns.FirstOrDefault(choice =>
            choice.Reference.Equals(label.Text, StringComparison.OrdinalIgnoreCase)
        );
        bool isHeader = names.Text.Length > 0 && label.Text == names.Text;
        if (isHeader)
            Problems.Add(Places.Row(row.Number, ColumnMessages.SecondTable(header.Row.Number)));
        else if (choice is { Role: { } chosen })
            Attributes.Add((new(chosen, label, IsChosen: true), row));
        else if (choice is not null)
            return;
        else if (HasParametersAcross && Results is not [] && Statistic().IsMatch(label.Text))
            Statistics.Add(row.Number);
        else if (RoleOf(row, label) is { } role)
            Attributes.Add((new(role, label), row));
        else if (HasParametersAcross && HeadingWords.SpeaksOfLimits(label.Text))
            Problems.Add(Places.Row(row.Number, AskAbout(label)));
        else
            Results.Add(row);
    }

    private static Message AskAbout(Heading label) =>
        ColumnMessages.RowMayHoldLimits(
            label.Label,
            new ColumnChoice(Column.Upper, label.Text).ToString(),
            new ColumnChoice(Column.Lower, label.Text).ToString(),
            new ColumnChoice(null, label.Text).ToString()
        );

    /// <summary>A label may also stand in another column before the results.</summary>
    private Heading LabelOf(GridRow row)
    {
        IEnumerable<Cell> leading = row
            .Cells.Take(plan.Values[0].Heading.Index)
            .Where(cell => cell.Text.Any(char.IsLetter));
        string text =
            row[names.Index].IsEmpty && HasParametersAcross ? leading.FirstOrDefault().Text : row[names.Index].Text;
        return Heading.Parse(names.Index, text);
    }

    private Column? RoleOf(GridRow row, Heading label)
    {
        if (label.Text.Length == 0)
            return HoldsUnits(row) ? Column.Unit : null;

        return label.Column switch
        {
            Column.SampledAt or Column.MeasuredAt or Column.Unit => label.Column,
            Column.Specification when HasParametersAcross && HoldsLimits(row) => Column.Limit,
            Column.Key or Column.Sample or Column.Parameter or Column.Result => null,

            // These name a parameter or a sample, such as a background, more often than a role.
            _ when label.Name is "K" or "BG" or "LD" or "LQ" or "MU" => null,
            { } role when HasParametersAcross || role.HoldsDetails() => role,
            _ => null,
        };
    }

    private bool HoldsLimits(GridRow row) => plan.Values.Exists(value => shapes.IsLimit(row[value.Heading.Index].Text));

    private bool HoldsUnits(GridRow row)
    {
        List<string> texts = [.. plan.Values.Select(value => row[value.Heading.Index].Text)];
        return texts.Exists(CellShapes.IsUnit) && !texts.Exists(CellShapes.IsFigure);
    }

    [GeneratedRegex(
        @"\A(mean|average|median|s\.?d\.?|std\.? ?dev\w*\.?|%? ?rsd|min(imum)?\.?|ma(x|ks)(imum)?\.?|range|count|sum|total|[śs]rednia|mediana|suma|razem|mittelwert|summe|moyenne"
            + @"|avg|standard deviation|odchylenie standardowe|odch\. ?std?\.?|durchschnitt|standardabweichung|[ée]cart[- ]type|m[ée]diane|somme):?\z",
        CellText.Lenient
    )]
    private static partial Regex Statistic();
}
