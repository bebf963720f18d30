using System.IO.Compression;
using System.Text;
using ClosedXML.Excel;

namespace LimsConformity.UnitTests;

public sealed class WorkbookTests
{
    private const string Table = "Parametr;Wynik;NDS\nA;1;5";

    [Theory]
    [InlineData(0.30000000000000004, "General", "0.3")]
    [InlineData(1.25, "0.000", "1.250")]
    [InlineData(0.01049, "0.00", "0.01049")]
    [InlineData(1250, "#,##0", "1250")]
    [InlineData(-5, "0.0;[Red](0.0)", "-5.0")]
    [InlineData(0.00006, "0.00E+00", "6.00e-5")]
    [InlineData(5.551115123125783e-17, "General", "0.00000000000000005551")]
    [InlineData(0.01, "\"<\"0.000", "<0.010")]
    [InlineData(7, "0.0\" mg/l\"", "7.0 mg/l")]
    [InlineData(0.245, "0%", "24.5 %")]
    [InlineData(-0.5, "0.00;\"<\"0.00", "<0.50")]
    [InlineData(-0.5, "\"<\"0.00;\"<\"-0.00", "<-0.50")]
    [InlineData(-0.5, "0.00;[Red]0.00", "-0.50")]
    [InlineData(-0.5, "0.00;@", "-0.50")]
    [InlineData(0, "0.00;-0.00;\"<0,01\"", "<0.01")]
    [InlineData(0, "[=0]\"<0,01\";0.000", "<0.01")]
    [InlineData(0.005, "[<0.01]\"<0,01\";0.000", "<0.01")]
    [InlineData(0.01, "[<0.01]\"<0,01\";0.000", "0.010")]
    [InlineData(0.5, "[<1]0.00;[<10]0.0;0", "0.50")]
    public void A_number_keeps_the_zeros_of_its_format_and_is_never_rounded_by_it(
        double value,
        string format,
        string expected
    ) =>
        Assert.Equal(
            $"{expected} against ≤ 5",
            Read(sheet => sheet.Cell("B2").SetValue(value).Style.NumberFormat.Format = format).Brief()
        );

    [Fact]
    public void An_uncertainty_formatted_as_a_percentage_is_relative_even_where_the_unit_is_percent() =>
        Assert.Equal(
            "24 ± 2% %",
            Read(
                    sheet => sheet.Cell("C2").SetValue(0.02).Style.NumberFormat.NumberFormatId = 9,
                    "Jednostka;Wynik;U\n%;24"
                )
                .Brief()
        );

    [Fact]
    public void A_built_in_date_format_is_a_date_too() =>
        Read(sheet => sheet.Cell("C2").SetValue(46363).Style.NumberFormat.NumberFormatId = 16)
            .AssertRefused("looks like a date");

    [Fact]
    public void A_raised_digit_is_a_power() =>
        Assert.Equal(
            "1 against ≤ 500",
            Read(sheet =>
                    sheet.Cell("C2").SetValue("5x102").GetRichText().Substring(4).VerticalAlignment =
                        XLFontVerticalTextAlignmentValues.Superscript
                )
                .Brief()
        );

    [Fact]
    public void A_date_an_error_and_an_uncalculated_formula_are_never_an_empty_limit()
    {
        Read(sheet => sheet.Cell("C2").Value = new DateTime(2026, 12, 7))
            .AssertRefused("row 2, column 'NDS': '2026-12-07' looks like a date");
        Read(sheet => sheet.Cell("C2").Value = XLError.CellReference)
            .AssertRefused("row 2, column 'NDS': the cell holds the error '#REF!'");
        Read(sheet => sheet.Cell("C2").FormulaA1 = "2+3")
            .AssertRefused("row 2, column 'NDS': the formula '=2+3' was never calculated");
    }

    [Fact]
    public void An_uncalculated_formula_in_an_unused_column_is_harmless() =>
        Assert.Equal(
            "1 against ≤ 5",
            Read(sheet => sheet.Cell("D2").FormulaA1 = "B2<C2", "Parametr;Wynik;NDS;Ocena\nA;1;5").Brief()
        );

    [Fact]
    public void The_zero_that_a_program_stores_for_a_formula_is_no_result()
    {
        WithStoredZero(awaitsCalculation: true)
            .AssertRefused("row 2, column 'Wynik': the formula '=30*2' was never calculated");
        Assert.Equal("0 against ≤ 5", WithStoredZero(awaitsCalculation: false).Brief());

        static Outcome<ResultTable> WithStoredZero(bool awaitsCalculation) =>
            Sheets.Read(
                Rewrite(
                    Sheets.Workbook(Table, sheet =>
                        (sheet.Cell("B2").Value, sheet.Workbook.FullCalculationOnLoad) = (777, awaitsCalculation)
                    ),
                    "<x:v>777</x:v>",
                    "<x:f>30*2</x:f><x:v>0</x:v>"
                )
            );
    }

    [Theory]
    [InlineData(0, "0.00;-0.00;")]
    [InlineData(0, "_-* #,##0.00_-;-* #,##0.00_-;_-* \"-\"??_-;_-@_-")]
    [InlineData(5, ";;;")]
    [InlineData(1250, "0.0,")]
    [InlineData(0.005, "[<0.01]\"<\"0.00;0.00")]
    public void A_number_that_its_format_hides_or_changes_is_an_error(double value, string format) =>
        Read(sheet => sheet.Cell("B2").SetValue(value).Style.NumberFormat.Format = format)
            .AssertRefused("its format hides that or shows another number");

    [Fact]
    public void Text_is_read_as_its_font_draws_it()
    {
        Assert.Equal(
            "1 against ≤ 5 µg/l",
            Read(sheet => sheet.Cell("C2").SetValue("5 mg/l").GetRichText().Substring(2, 1).FontName = "Symbol").Brief()
        );
        Assert.Equal(
            "1 against ≥ 5",
            Read(sheet => sheet.Cell("C2").SetValue("³ 5").Style.Font.FontName = "Symbol").Brief()
        );
        Assert.Equal(
            "1 against ≤ 5",
            Read(sheet => sheet.Cell("C2").SetValue("< 5").GetRichText().Substring(0, 1).SetUnderline()).Brief()
        );
        Assert.Equal(
            "1 against < 5",
            Read(sheet => sheet.Cell("C2").SetValue("< 5").Style.Font.SetUnderline()).Brief()
        );
    }

    [Fact]
    public void The_first_run_of_rich_text_has_the_font_of_its_cell() =>
        Assert.Equal(
            "1 µg/l",
            Sheets
                .Read(
                    Rewrite(
                        Sheets.Workbook("Wynik;Jednostka\n1;mg/l", sheet =>
                            sheet.Cell("B2").Style.Font.FontName = "Symbol"
                        ),
                        "<x:t>mg/l</x:t>",
                        "<x:r><x:t>m</x:t></x:r><x:r><x:rPr><x:rFont val=\"Arial\" /></x:rPr><x:t>g/l</x:t></x:r>"
                    )
                )
                .Brief()
        );

    [Fact]
    public void What_is_struck_through_is_not_read()
    {
        Read(sheet => sheet.Cell("B2").SetValue("57").GetRichText().Substring(0, 1).SetStrikethrough())
            .AssertRefused("row 2, column 'Wynik': '57' is struck through");
        Read(sheet => sheet.Cell("C2").SetValue(5).Style.Font.SetStrikethrough())
            .AssertRefused("row 2, column 'NDS': '5' is struck through");
        Assert.Equal(
            "1 against ≤ 5",
            Read(sheet => sheet.Cell("E2").SetValue("stara uwaga").Style.Font.SetStrikethrough()).Brief()
        );
    }

    [Fact]
    public void A_limit_that_is_merged_downward_holds_for_each_row() =>
        Assert.Equal(
            "1 against ≤ 5 | 2 against ≤ 5",
            Read(sheet => sheet.Range("C2:C3").Merge(), Table + "\nB;2").Brief()
        );

    [Fact]
    public void Merged_headings_may_stand_over_min_and_max() =>
        Assert.Equal(
            "5 against 7 – 125",
            Read(
                    sheet => Array.ForEach(["A1:A2", "B1:B2", "C1:D1"], range => sheet.Range(range).Merge()),
                    "Parametr;Wynik;NDS\n;;min;max\nA;5;7;125"
                )
                .Brief()
        );

    [Fact]
    public void A_limit_that_is_merged_over_min_and_max_must_name_its_side()
    {
        Merged("50").AssertRefused("merged over two columns");
        Assert.Equal("1 against ≤ 50", Merged("≤ 50").Brief());

        static Outcome<ResultTable> Merged(string limit) =>
            Read(sheet => sheet.Range("C2:D2").Merge(), $"Parametr;Wynik;min;max\nA;1;{limit}");
    }

    [Fact]
    public void Of_several_sheets_with_tables_the_user_chooses()
    {
        byte[] file = Sheets.Workbook(Table, sheet =>
        {
            Sheets.Fill(sheet.Workbook.AddWorksheet("Drugi"), "Parametr;Wynik\nB;2");
            Sheets.Fill(sheet.Workbook.AddWorksheet("Ukryty"), Table).Hide();
        });

        Sheets.Read(file).AssertRefused("the sheets 'Wyniki', 'Drugi' each hold a table");
        Sheets.Read(file, Sheets.Options("sheet=Trzeci")).AssertRefused("no such visible sheet");
        Assert.Equal("2", Sheets.Read(file, Sheets.Options("sheet=drugi")).Brief());
    }

    [Fact]
    public void A_legend_is_no_second_table_and_is_listed_as_unread() =>
        Assert.Equal(
            "Sheets left unread: 'Legenda'",
            Read(sheet =>
                Sheets.Fill(
                    sheet.Workbook.AddWorksheet("Legenda"),
                    "Wynik;średnia z powtórzeń\nNDS;według rozporządzenia"
                )
            )
                .Value.NoteText()
        );

    [Fact]
    public void A_heading_that_is_merged_over_two_columns_of_numbers_is_an_error() =>
        Read(sheet => sheet.Range("C1:D1").Merge(), "Parametr;Wynik;NDS\npH;7,2;6,5;9,5")
            .AssertRefused("the column D has no heading");

    [Fact]
    public void Other_files_are_refused_by_name()
    {
        Sheets.Read([0xD0, 0xCF, 0x11, 0xE0, 0]).AssertRefused("the workbook is damaged");
        Sheets.Read(Sheets.Workbook(Table)[..900]).AssertRefused("the workbook is damaged");
        Sheets.Read([.. "%PDF-1.7 and so on"u8, 0, 1, 2]).AssertRefused("format is PDF");
    }

    private static Outcome<ResultTable> Read(Action<IXLWorksheet> edit, string table = Table) =>
        Sheets.Read(Sheets.Workbook(table, edit));

    /// <summary>Gives a workbook the XML that other programs write.</summary>
    private static byte[] Rewrite(byte[] workbook, string xml, string replacement)
    {
        using var saved = new MemoryStream();
        using (var source = new ZipArchive(new MemoryStream(workbook)))
        using (var target = new ZipArchive(saved, ZipArchiveMode.Create))
        {
            foreach (ZipArchiveEntry entry in source.Entries)
            {
                using var reader = new StreamReader(entry.Open());
                using Stream part = target.CreateEntry(entry.FullName).Open();
                part.Write(
                    Encoding.UTF8.GetBytes(reader.ReadToEnd().Replace(xml, replacement, StringComparison.Ordinal))
                );
            }
        }

        return saved.ToArray();
    }
}
