using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>Unused columns that may say what was tested, when, or against which document.</summary>
internal static partial class NameDoubts
{
    public static Doubt? Find(UnusedColumn column)
    {
        if (column.Lacks(Column.Result))
            return null;

        if (column.MostAre(CellShapes.IsDate))
        {
            bool selectsVersion =
                column.Options.LimitsComeFromSpecification && column.Lacks(Column.SampledAt) && !column.IsExplained;
            return selectsVersion ? new(ColumnMessages.UnusedDates, Column.SampledAt, Column.MeasuredAt) : null;
        }

        if (CouldBeSpecification(column))
            return new(ColumnMessages.UnusedDocuments, Column.Specification);

        List<Column> roles = [];
        if (CouldBeSample(column))
            roles.Add(Column.Sample);
        if (
            column.Lacks(Column.Parameter)
            && !column.IsExplained
            && !column.MostAre(CellShapes.IsFigure)
            && !IsOtherwiseKnown(column)
        )
            roles.Add(Column.Parameter);
        return roles is [] ? null : new(ColumnMessages.UnusedNames, [.. roles]);
    }

    /// <summary>Whether a parameter stands in several rows that this column tells apart.</summary>
    public static bool TellsRepeatsApart(Table table, Heading heading)
    {
        if (table.Header[Column.Parameter] is not { } parameters)
            return false;

        Dictionary<string, string> firstByParameter = [];
        string name = "";
        foreach (GridRow row in table.Rows)
        {
            name = row[heading.Index].IsEmpty ? name : row[heading.Index].Text;
            string parameter = row[parameters.Index].Text;
            if (
                parameter.Length > 0
                && !firstByParameter.TryAdd(parameter, name)
                && firstByParameter[parameter] != name
            )
                return true;
        }

        return false;
    }

    private static bool CouldBeSpecification(UnusedColumn column) =>
        column.Lacks(Column.Specification)
        && column.Header.HasLimits
        && column.Options.Specification is null
        && !column.IsExplained
        && column.MostAre(text => Document().IsMatch(text));

    private static bool CouldBeSample(UnusedColumn column)
    {
        if (!column.Lacks(Column.Sample))
            return column.Heading.Column == Column.Sample
                && HasOnlyPositions(column)
                && !column.MostAre(CellShapes.IsFigure);
        if (column.Heading.Column == Column.Sample)
            return column.Options.Sample is null || column.Texts.Count > 1;
        if (
            IsOtherwiseKnown(column)
            || (column.IsRunningNumber() && !Lot().IsMatch(column.Heading.Text))
            || column.Texts.Exists(text => Fraction().IsMatch(text))
        )
            return false;

        // A well, a vial or a lot may be what tells samples apart, so only some explanations count here.
        bool repeats = TellsRepeatsApart(column.Table, column.Heading);
        if (column.IsExplained)
        {
            bool speaksOfSamples = Sample().IsMatch(column.Heading.Text) && !column.MostAre(CellShapes.IsFigure);
            return repeats
                && column.Options.Sample is null
                && (speaksOfSamples || Place().IsMatch(column.Heading.Text));
        }

        if (repeats)
            return true;
        if (column.Options.Sample is not null || SampleRows.IsNamedIn(column.Table))
            return false;

        bool leads = column.Heading.Index < (column.Header[Column.Parameter] ?? column.Header[Column.Result])!.Index;
        if (leads || column.MostAre(text => Code().IsMatch(text)))
            return true;

        // A sample is named in the first row at the latest, which a remark need not be.
        GridRow? first = column.Table.Rows.FirstOrDefault(row => !column.CellIn(row, Column.Result).IsEmpty);
        bool startsAtOnce = column.Heading.Text.Length > 0 && first is not null && !first[column.Heading.Index].IsEmpty;
        return startsAtOnce && !column.MostAre(text => CellShapes.IsFigure(text) || Person().IsMatch(text));
    }

    /// <summary>Under a bare "Sample", an autosampler counts its injections.</summary>
    private static bool HasOnlyPositions(UnusedColumn column) =>
        !column.Header.IsChosen(Column.Sample)
        && Heading.KeyOf(column.Header[Column.Sample]!.Name) is "sample" or "probka"
        && column
            .Table.Rows.Select(row => column.CellIn(row, Column.Sample).Text)
            .All(text => text.Length <= 3 && text.All(char.IsAsciiDigit));

    private static bool IsOtherwiseKnown(UnusedColumn column) =>
        HeadingWords.SpeaksOfFlags(column.Heading.Text)
        || column.MostAre(text =>
            RegistryNumberOrStandard().IsMatch(text) || column.Shapes.IsCompliance(text) || CellShapes.IsUnit(text)
        );

    [GeneratedRegex(
        @"\A([0-9]{2,7}-[0-9]{2}-[0-9]\z|(PN|EN|ISO|DIN|NF|BS|ASTM|EPA|SM|AOAC|PB|SOP)\b|[0-9]{1,2}:[0-9]{2})",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex RegistryNumberOrStandard();

    [GeneratedRegex(@"\A-?[0-9]*[.,][0-9]+(e[+-]?[0-9]+)?\z", CellText.Lenient)]
    private static partial Regex Fraction();

    [GeneratedRegex(@"\A(?=.*[0-9])(?=.*[\p{L}/-]|[0-9]{4,}\z).{2,40}\z", RegexOptions.ExplicitCapture)]
    private static partial Regex Code();

    [GeneratedRegex(
        @"\A(\p{Lu}{2,3}|(\p{Lu}\. ?){1,3}(\p{Lu}[\p{L}-]+)?|\p{Lu}\p{Ll}+,? (\p{Lu}\.|\p{Lu}\p{Ll}[\p{L}-]+))\z",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Person();

    [GeneratedRegex(
        @"\b(well|lot|batch|seria|partia|charge|vial|file|client id|nr)\b|\A(id|symbol|(sample )?location|site|lokalizacja|miejsce|ort|lieu)\z",
        CellText.Lenient
    )]
    private static partial Regex Place();

    [GeneratedRegex(@"\b(lot|batch|partia|partii|charge)\b", CellText.Lenient)]
    private static partial Regex Lot();

    [GeneratedRegex(@"(sample|pr[óo]bka|probe|[ée]chantillon( \w+)?)( ?(name|id|no|ref|code)\.?)?\z", CellText.Lenient)]
    private static partial Regex Sample();

    [GeneratedRegex(
        @"rozporz|ustaw|dyrektyw|pozwoleni|specyfikac|directive|regulation|specification|permit|verordnung|richtlinie|r[èe]glement|arr[êe]t[ée]|Dz\. ?U",
        CellText.Lenient
    )]
    private static partial Regex Document();
}
