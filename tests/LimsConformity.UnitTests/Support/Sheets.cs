using System.Text;
using ClosedXML.Excel;

namespace LimsConformity.UnitTests;

/// <summary>Reads tables as the command line does, under the policy zpd.</summary>
internal static class Sheets
{
    public static readonly Policy Zpd = Policy.FindBuiltIn("zpd")!;

    private static readonly AgreedRule Simple = AgreementReader
        .Resolve(new() { Policy = "zpd", Rule = "simple" }, Zpd)
        .Value;

    public static Outcome<ResultTable> Read(byte[] file, TableOptions? options = null) =>
        ResultTable.Read(new TableFile("table", file), options ?? new(), Zpd.Sheet.Terms, Language.Pl);

    public static Outcome<ResultTable> Read(string text, TableOptions? options = null) =>
        Read(Encoding.UTF8.GetBytes(text), options);

    /// <summary>Options as they are typed, without their dashes: "decimal=comma;column=result=Odczyt".</summary>
    public static TableOptions Options(string typed)
    {
        var values = typed
            .Split(';', StringSplitOptions.RemoveEmptyEntries)
            .Select(option => option.Split('=', 2))
            .ToLookup(pair => pair[0], pair => pair[1]);
        return TableOptions.Read(name => [.. values[name]]).Value;
    }

    public static Decision[] Answers(this ResultTable table) =>
        [.. table.Rows.Select(row => Decider.Decide(Simple, row.Entry.Requirement, row.Entry.Result).Value)];

    /// <summary>What was read, a row at a time: "0.012 ± 0.003 mg/l against ≤ 10 µg/l".</summary>
    public static string Brief(this Outcome<ResultTable> table) =>
        string.Join(
            " | ",
            table
                .Value.Rows.Select(row => row.Entry)
                .Select(entry =>
                    entry.Result.Value
                    + Add(" ± ", entry.Result.Uncertainty)
                    + Add(" u=", entry.Result.StandardUncertainty)
                    + Add(" k=", entry.Result.K)
                    + Add(" ", entry.Result.Unit)
                    + (
                        entry.Requirement is { } limits
                            ? $" against {Notation.Limits(limits, Language.En)}{Add(" ", limits.Unit == entry.Result.Unit ? null : limits.Unit)}"
                            : ""
                    )
                )
        );

    public static string NoteText(this ResultTable table) =>
        string.Join('\n', table.Notes.Select(note => note.English));

    public static void AssertRefused<T>(this Outcome<T> outcome, string cause)
    {
        Assert.True(outcome.IsRefused, $"Expected a refusal that says: {cause}");
        Assert.Contains(cause, outcome.Refusal.ToString(), StringComparison.Ordinal);
    }

    /// <summary>
    /// A workbook with a semicolon-separated table as text, which <paramref name="edit"/> may then change.
    /// </summary>
    public static byte[] Workbook(string table, Action<IXLWorksheet>? edit = null)
    {
        using var workbook = new XLWorkbook();
        IXLWorksheet sheet = Fill(workbook.AddWorksheet("Wyniki"), table);
        edit?.Invoke(sheet);
        using var saved = new MemoryStream();
        workbook.SaveAs(saved);
        return saved.ToArray();
    }

    public static IXLWorksheet Fill(IXLWorksheet sheet, string table)
    {
        foreach (var (row, line) in table.Split('\n').Index())
        {
            foreach (var (column, text) in line.Split(';').Index().Where(cell => cell.Item.Length > 0))
                sheet.Cell(row + 1, column + 1).Value = text;
        }

        return sheet;
    }

    private static string Add(string lead, string? text) => text is null ? "" : lead + text;
}
