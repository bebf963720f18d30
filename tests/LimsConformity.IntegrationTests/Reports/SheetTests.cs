using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using ExcelDataReader;
using Microsoft.VisualBasic.FileIO;

namespace LimsConformity.IntegrationTests;

public sealed class SheetTests
{
    private static readonly string[] Formulas =
    [
        "=1+1",
        "+48 123",
        "-2+3",
        "@SUM(A1)",
        "=HYPERLINK(\"#A1\";\"x\")",
        "12/2026",
        "007",
        "1E5",
    ];
    private static readonly string[] Plain = ["Żelazo; ogólne", "two\nlines", "'quoted", "_x0041_", "12"];

    [Fact]
    public async Task In_CSV_text_that_a_spreadsheet_would_run_stands_behind_an_apostrophe_and_negative_numbers_stay_numbers()
    {
        byte[] file = await ReportAsync(ReportFormat.Csv);

        Assert.Equal(Encoding.UTF8.Preamble, file.AsSpan(0, 3));
        using var parser = new TextFieldParser(new MemoryStream(file)) { Delimiters = [";"], TrimWhiteSpace = false };
        List<string[]> rows = [];
        while (parser.ReadFields() is { } row)
            rows.Add(row);
        Assert.Equal(["Próbka", .. Formulas.Select(text => "'" + text), .. Plain], rows.Select(row => row[0]));
        Assert.All(rows, row => Assert.Equal(rows[0].Length, row.Length));
        Assert.Equal(["", "-1,50", "0,20", "2", "°C", "'-2 – 2", "-1,80", "1,80", "zgodny"], rows[1][3..12]);
        Assert.Equal(["<", "-0,5"], rows[^1][3..5]);
    }

    [Fact]
    public async Task In_xlsx_text_stays_text_and_numbers_stay_numbers_with_their_digits()
    {
        byte[] file = await ReportAsync(ReportFormat.Xlsx);

        List<object?[]> rows = ReadWorkbook(file);
        Assert.Equal(["Próbka", .. Formulas, .. Plain], rows.Select(row => row[0]));
        Assert.Equal([-1.5, 0.2, 2.0, "°C", "-2 – 2", -1.8, 1.8, "zgodny"], rows[1][4..12]);

        using var package = new ZipArchive(new MemoryStream(file));
        Assert.DoesNotContain(
            XDocument.Load(package.GetEntry("xl/worksheets/sheet1.xml")!.Open()).Descendants(),
            element => element.Name.LocalName == "f"
        );
        using IExcelDataReader reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(file));
        Assert.True(reader.Read() && reader.Read());
        Assert.Equal(("@", "0.00"), (reader.GetNumberFormatString(0), reader.GetNumberFormatString(4)));
    }

    [Fact]
    public async Task The_xlsx_prints_on_its_pages_width_and_has_a_filter_and_real_dates()
    {
        await using Lab lab = await Lab.OpenAsync();
        Guid order = await lab.OrderAsync(Agreed(), "A&B&P" + new string('&', 290));
        await lab.RecordAsync(
            order,
            Nitrate("A", "20") with
            {
                SampledAt = "2026-03-02",
                MeasuredAt = "2026-03-03T23:30:00Z",
            }
        );

        byte[] file = await lab.ReportAsync(order, ReportFormat.Xlsx);

        List<object?[]> rows = ReadWorkbook(file);
        Dictionary<object, object?> cells = rows[0].Zip(rows[1]).ToDictionary(pair => pair.First!, pair => pair.Second);
        Assert.Equal(
            (new DateTime(2026, 3, 2), new DateTime(2026, 3, 4)),
            (cells["Data pobrania"], cells["Data pomiaru"])
        );
        Assert.Contains(
            ";2026-03-02;;2026-03-04;",
            Encoding.UTF8.GetString(await lab.ReportAsync(order, ReportFormat.Csv))
        );
        using var package = new ZipArchive(new MemoryStream(file));
        ILookup<string, XElement> parts = XDocument
            .Load(package.GetEntry("xl/worksheets/sheet1.xml")!.Open())
            .Descendants()
            .ToLookup(element => element.Name.LocalName);
        Assert.Equal(
            ("1", "1", "0"),
            (Of("pageSetUpPr", "fitToPage"), Of("pageSetup", "fitToWidth") ?? "1", Of("pageSetup", "fitToHeight"))
        );
        Assert.Matches(@"\AA1:A[A-Z]2\z", Of("autoFilter", "ref"));
        Assert.Contains(parts["col"], column => (string?)column.Attribute("hidden") == "1");
        Assert.InRange((double)parts["row"].Last().Attribute("ht")!, 4 * 15, 10 * 15);
        Assert.Contains("Zlecenie A&&B&&P", parts["oddFooter"].Single().Value);

        string? Of(string element, string attribute) => (string?)parts[element].Single().Attribute(attribute);
    }

    [Fact]
    public async Task A_number_with_more_digits_than_Excel_holds_is_text_rather_than_rounded()
    {
        await using Lab lab = await Lab.OpenAsync();
        Guid order = await lab.OrderWithAsync(Agreed(), Nitrate("A", "49.999999999999999"));

        Assert.Equal("49.999999999999999", ReadWorkbook(await lab.ReportAsync(order, ReportFormat.Xlsx))[1][4]);
    }

    /// <summary>The first sheet, read by another library than the one that wrote it.</summary>
    internal static List<object?[]> ReadWorkbook(byte[] file)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using IExcelDataReader reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(file));
        List<object?[]> rows = [];
        while (reader.Read())
            rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)]);
        return rows;
    }

    private static async Task<byte[]> ReportAsync(ReportFormat format)
    {
        await using Lab lab = await Lab.OpenAsync();
        Guid order = await lab.OrderWithAsync(
            Agreed("guard-band"),
            Formulas
                .Concat(Plain)
                .Select(sample =>
                    Nitrate(sample, "0") with
                    {
                        Requirement = new()
                        {
                            Specification = "X",
                            Lower = "-2",
                            Upper = "2",
                            Unit = "°C",
                        },
                        Result = new()
                        {
                            Value = sample == Plain[^1] ? "<-0.5" : "-1.50",
                            Uncertainty = "0.20",
                            Unit = "°C",
                        },
                    }
                )
        );
        return await lab.ReportAsync(order, format);
    }
}
