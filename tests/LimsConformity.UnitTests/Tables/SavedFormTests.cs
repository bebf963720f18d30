using System.Globalization;
using System.Text;
using CsCheck;

namespace LimsConformity.UnitTests;

public sealed class SavedFormTests
{
    private const string Table = """
        Próbka;Badana cecha;Jednostka;Wynik;Niepewność;Wartość dopuszczalna;Data pobrania
        Ujęcie Łąka;Ołów;ug/l;poniżej 2,5;;10;14.03.2026
        Ujęcie Łąka;Mętność;NTU;1,25;20%;max. 1,0;14.03.2026
        Ujęcie Łąka;Zapach;;Akceptowalny;;akceptowalny;14.03.2026
        """;

    private const string Meaning =
        "<2.5 ug/l against ≤ 10 | 1.25 ± 20% NTU against ≤ 1.0 | Akceptowalny against akceptowalny";

    [Theory]
    [InlineData(65001, false)]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1201, false)]
    [InlineData(1250, false)]
    [InlineData(28592, false)]
    public void Encoding_separator_line_end_and_titles_change_nothing(int codePage, bool hasMark) =>
        Assert.All(
            from separator in (string[])[";", "\t", ",", "|"]
            from lineEnd in (string[])["\n", "\r\n", "\r"]
            from title in (string[])["", "Sprawozdanie nr 1, strona 1; kopia\n\n"]
            select (
                title
                + string.Join(
                    '\n',
                    Table
                        .Split('\n')
                        .Select(line =>
                            string.Join(
                                separator,
                                line.Split(';').Select(cell => separator == "," ? $"\"{cell}\"" : cell)
                            )
                        )
                )
                + "\n\n"
            ).ReplaceLineEndings(lineEnd),
            text => AssertSame(Encode((hasMark ? "\uFEFF" : "") + text, codePage))
        );

    [Fact]
    public void Letter_case_and_polish_letters_in_headings_change_nothing()
    {
        string[] parts = Table.Split('\n', 2);

        Assert.All(
            [parts[0].ToUpperInvariant(), UserText.Fold(parts[0]), parts[0].Normalize(NormalizationForm.FormD)],
            header => AssertSame(Encode($"{header}\n{parts[1]}", 65001))
        );
    }

    [Fact]
    public void A_workbook_gives_the_same() => AssertSame(Sheets.Workbook($"Sprawozdanie\n\n{Table}", sheet =>
            {
                sheet.Cell("D5").Value = 1.25;
                sheet.Cell("E5").SetValue(0.2).Style.NumberFormat.Format = "0%";
                sheet.Range("G4:G6").Value = new DateTime(2026, 3, 14);
            }));

    [Theory]
    [InlineData("pl-PL")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    [InlineData("ar-SA")]
    public void The_machines_culture_changes_nothing(string culture)
    {
        string[] expected = Answers();
        CultureInfo before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = new(culture);

            Assert.Equal(expected, Answers());
            A_workbook_gives_the_same();
            Letter_case_and_polish_letters_in_headings_change_nothing();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }

        static string[] Answers() =>
            [
                .. Sheets
                    .Read(File.ReadAllBytes(Repository.Case("tables/english-export.csv")))
                    .Value.Answers()
                    .Concat(Case.ReadAll("published.jsonl").Select(known => known.Decide().Value))
                    .Select(answer => answer.ToJson().GetRawText()),
            ];
    }

    [Theory]
    [InlineData(1250, "Mąka;5 ± 1;µg/kg")]
    [InlineData(1250, "Miedź;5;g")]
    [InlineData(28592, "Mąka;5;g")]
    [InlineData(28592, "Gęstość;5;g")]
    [InlineData(1252, "Dust;5;µg/m³")]
    public void The_code_page_is_told_from_a_few_letters(int codePage, string row) =>
        Assert.Equal(
            row.Split(';'),
            Sheets.Read(Encode($"Parameter;Result;Unit\n{row}", codePage)).Value.Rows.Single().Cells
        );

    [Fact]
    public void Rows_are_numbered_as_a_spreadsheet_shows_them_and_may_be_ragged()
    {
        Outcome<ResultTable> table = Sheets.Read(
            "sep=;\n\nTytuł\n\n\nParametr;Wynik;NDS;Uwagi\nA;1\n \n\n\nB;2;3;\"dwa\n\nwiersze\"\n;;;\nC;3;4;;;"
        );

        Assert.Equal("1 | 2 against ≤ 3 | 3 against ≤ 4", table.Brief());
        Assert.Equal([6, 10, 12], table.Value.Rows.Select(row => row.Row));
    }

    [Fact]
    public void A_row_that_starts_with_a_hash_is_no_comment() =>
        Assert.Equal("9 against ≤ 5 | 1 against ≤ 5", Sheets.Read("# eksport\n#;Wynik;NDS\n#12;9;5\n13;1;5").Brief());

    [Fact]
    public void Any_cells_come_back_from_a_file_in_their_rows()
    {
        Gen<string> cells = Gen.Frequency<string>(
                (2, Gen.Const("")),
                (4, Seeded.Glued("a", "#", "\"", ";", " ", "\\", "'", "ż")),
                (1, Seeded.Glued("a", "\"", "\n", "#"))
            )
            .Select(cell => UserText.IsPrintable(cell) ? cell : "");
        Gen.Select(cells.Array[1, 5].Array[1, 3000], Gen.OneOf("", "\n"))
            .ForAll(12, input =>
            {
                var (rows, end) = input;
                string text = string.Join('\n', rows.Select(row => string.Join(';', row.Select(Quote)))) + end;

                Grid grid = CsvGrid.Read(text, candidate => candidate.Separator == ';' ? 1 : 0).Value;

                Assert.Equal(
                    rows.Select((row, index) => $"{index + 1}:{string.Join('\0', row.Select(cell => cell.Trim()))}")
                        .Where(row => row.TrimEnd('\0').Split(':', 2)[1].Length > 0),
                    grid.Rows.Select(row => $"{row.Number}:{string.Join('\0', row.Cells.Select(cell => cell.Text))}"),
                    StringComparer.Ordinal
                );
            });

        static string Quote(string cell) =>
            cell.AsSpan().ContainsAny("\";\n\r") ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : cell;
    }

    [Fact]
    public void A_comma_at_the_end_of_each_row_is_harmless() =>
        Assert.Equal("0.5 against ≤ 10", Sheets.Read("Parameter,Result,Limit\nA,0.5,10,").Brief());

    [Theory]
    [InlineData("Parametr,Wynik,NDS\nA,0,5,10", "row 2: it has 4 cells under 3 headings")]
    [InlineData("Parametr,Wynik,NDS,Uwagi\nA,0,5,10,", "row 2: it has 5 cells under 4 headings")]
    [InlineData("Parametr;Wynik;Uwagi\nA;1;\"x\nB;2;", "row 2: a quotation mark is not closed")]
    [InlineData("Parametr;Metoda;Wynik\nA;PB-1;1\nB;\";2\nC;\";3", "row 3: a quotation mark is not closed")]
    [InlineData("Parametr;Wynik\nA;-", "no row of the table has a result")]
    [InlineData("", "the file is empty")]
    [InlineData("Parametr;Wynik;NDS\nA;1;2\nParametr;Wynik;U\nB;1;2", "row 3, column 'Wynik'")]
    public void A_file_that_would_lose_or_shift_cells_is_refused(string text, string cause) =>
        Sheets.Read(text).AssertRefused(cause);

    [Fact]
    public void Mixed_encodings_are_refused() =>
        Sheets.Read([.. Encode(Table, 65001), .. Encode("\nA;Miedź;;1", 1250)]).AssertRefused("mixes encodings");

    private static byte[] Encode(string text, int codePage) =>
        (CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage)).GetBytes(text);

    private static void AssertSame(byte[] file)
    {
        Outcome<ResultTable> table = Sheets.Read(file);

        Assert.Equal(Meaning, table.Brief());
        Assert.Equal(
            ["Ujęcie Łąka/Ołów", "Ujęcie Łąka/Mętność", "Ujęcie Łąka/Zapach"],
            table.Value.Rows.Select(row => row.Entry.Key)
        );
        Assert.All(table.Value.Rows, row => Assert.Equal("2026-03-14", row.Entry.SampledAt));
    }
}
