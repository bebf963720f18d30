using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>The samples that a table without a column of them names in its title or in section rows.</summary>
internal sealed partial class SampleRows
{
    private readonly Dictionary<int, string> sections = [];

    public SampleRows(Table table, TableOptions options)
    {
        First = options.Sample;
        if (table.Header[Column.Sample] is not null)
            return;

        bool takesAnyName = options.Sections == SectionMeaning.Samples;
        foreach (GridRow row in table.Rows.Where(_ => options.Sections != SectionMeaning.Groups))
        {
            string? lone =
                takesAnyName && RowKinds.IsLone(row) && row[table.Header[Column.Result]!.Index].IsEmpty
                    ? row.Filled.First().Text
                    : null;
            if ((InSection(row, table.Header) ?? lone) is { } name)
                sections[row.Number] = name;
        }

        // The user's name stands for a table's only sample.
        if (options.Sample is not null && sections.Values.Distinct().Count() == 1)
            sections = sections.Keys.ToDictionary(number => number, _ => options.Sample);
        if (First is null && InTitles(table) is var (title, number))
            (First, Note) = (title, TableMessages.SampleFromTitle(UserText.Quote(title), number));
        if (options.Sections is null)
            Doubt = FindUnnamedSamples(table);
    }

    /// <summary>The sample of the rows above any section.</summary>
    public string? First { get; }

    public Bilingual? Note { get; }

    public Problem? Doubt { get; }

    public static bool IsNamedIn(Table table) =>
        InTitles(table) is not null || table.Rows.Any(row => InSection(row, table.Header) is not null);

    /// <summary>The sample that this row opens, or null.</summary>
    public string? OpenedBy(GridRow row) => sections.GetValueOrDefault(row.Number);

    /// <summary>Of several labels the best wins, and of equals the nearest to the header.</summary>
    private static (string Name, int Row)? InTitles(Table table) =>
        table
            .Titles.Reverse()
            .SelectMany(row => Labelled(row).Select(found => (found.Name, found.Rank, row.Number)))
            .OrderBy(found => found.Rank)
            .Select(found => ((string, int)?)(found.Name, found.Number))
            .FirstOrDefault();

    /// <summary>A section row has no result, unless its sample's name happens to stand in that column.</summary>
    private static string? InSection(GridRow row, Header header)
    {
        bool hasResult = !row[header[Column.Result]!.Index].IsEmpty;
        if (hasResult && !(row.Filled.Count() == 2 && RankOf(row.Filled.First().Text) is not null))
            return null;

        bool hasLimit = header.Used.Any(pair =>
            pair.Column.HoldsLimits() && CellShapes.IsFigure(row[pair.Heading.Index].Text)
        );
        return hasLimit && row.Filled.Count() > 2
            ? null
            : Labelled(row).OrderBy(found => found.Rank).Select(found => found.Name).FirstOrDefault();
    }

    /// <summary>The names in "Próbka: W-17", in "Próbka nr 11/26", and in the cell after a label.</summary>
    private static IEnumerable<(string Name, int Rank)> Labelled(GridRow row)
    {
        List<string> texts =
        [
            .. row
                .Filled.Where(cell => !cell.IsFaulty && cell.Text.Length <= UserText.MaxName)
                .Select(cell => cell.Text),
        ];
        foreach (var (position, text) in texts.Index())
        {
            string[] parts = text.Split(':', 2, StringSplitOptions.TrimEntries);
            string? next = texts.ElementAtOrDefault(position + 1);
            if (RankOf(parts[0]) is not { } rank)
            {
                if (Numbered().Match(text) is { Success: true } match)
                    yield return (OneLine(match.Groups["name"].Value), 2);
            }
            else if (parts is [_, { Length: > 0 } name])
            {
                yield return (OneLine(name), rank);
            }
            else if (next is not null && !next.EndsWith(':') && Columns.Find(next) is null)
            {
                yield return (OneLine(next), rank);
            }
        }
    }

    private static int? RankOf(string label) =>
        label.Length < 40 && Columns.Find(label) == Column.Sample ? Columns.RankOf(label) : null;

    private static string OneLine(string text) =>
        string.Join(' ', UserText.OneLine(text).Split(' ', StringSplitOptions.RemoveEmptyEntries));

    /// <summary>Rows that hold only a name, with the same parameter under two of them.</summary>
    private Problem? FindUnnamedSamples(Table table)
    {
        if (table.Header[Column.Parameter] is not { } parameters)
            return null;

        Dictionary<string, GridRow?> sectionByParameter = [];
        GridRow? section = null;
        foreach (GridRow row in table.Rows)
        {
            if (sections.ContainsKey(row.Number) || StageWords.OpenedBy(row, table.Header) is not null)
            {
                sectionByParameter.Clear();
            }
            else if (row[table.Header[Column.Result]!.Index].IsEmpty)
            {
                section =
                    RowKinds.IsLone(row) && !sectionByParameter.ContainsKey(row.Filled.First().Text) ? row : section;
            }
            else if (
                !row[parameters.Index].IsEmpty
                && !sectionByParameter.TryAdd(row[parameters.Index].Text, section)
                && sectionByParameter[row[parameters.Index].Text] is { } earlier
                && earlier.Filled.First().Text != section!.Filled.First().Text
            )
            {
                return Places.Row(section.Number, TableMessages.SectionsMayBeSamples(Quote(earlier), Quote(section)));
            }
        }

        return null;

        static string Quote(GridRow row) => UserText.Quote(row.Filled.First().Text);
    }

    [GeneratedRegex(
        @"\A(?i:(nr |numer |kod )?pr[óo]bk[ai]|sample|probe|[ée]chantillon) ((?i:nr|no|n°|numer|number|id)\.? ?|# ?)?(?<name>(\S*[0-9]\S*|\p{Lu})( .*)?)\z",
        RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant
    )]
    private static partial Regex Numbered();
}
