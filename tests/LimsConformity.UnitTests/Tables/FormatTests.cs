using System.IO.Compression;
using System.Text;

namespace LimsConformity.UnitTests;

public sealed class FormatTests
{
    private const string Heads =
        "<t:table-row><t:table-cell><x:p>Wynik</x:p></t:table-cell><t:table-cell><x:p>NDS</x:p></t:table-cell></t:table-row>";

    [Theory]
    [InlineData("%PDF-1.7\n", "PDF")]
    [InlineData("<?xml version=\"1.0\"?><a/>", "XML")]
    [InlineData("\n<html><table><tr><td>Wynik", "HTML")]
    [InlineData("[{\"result\": 7}]", "JSON")]
    public void A_file_that_is_no_table_is_named(string text, string format) =>
        Sheets.Read(text).AssertRefused($"format is {format}");

    [Fact]
    public void Dates_from_1904_are_read_as_LibreOffice_marks_them()
    {
        // 14 March 2026 is day 46095 from 1900, and 1462 fewer from 1904.
        byte[] workbook = Sheets.Workbook("Wynik;Data pobrania\n7", sheet =>
            sheet.Cell(2, 2).SetValue(46095 - 1462).Style.NumberFormat.Format = "yyyy-mm-dd"
        );

        byte[] marked = Rewrite(workbook, xml =>
            xml.Replace("<x:workbookPr ", "<x:workbookPr date1904=\"true\" ", StringComparison.Ordinal)
        );

        Assert.Equal("2026-03-14", Sheets.Read(marked).Value.Rows[0].Entry.SampledAt);
    }

    [Fact]
    public void Strict_OOXML_is_read()
    {
        byte[] strict = Rewrite(Sheets.Workbook("Wynik;NDS\n7;9"), xml =>
            xml.Replace(
                    "schemas.openxmlformats.org/spreadsheetml/2006",
                    "purl.oclc.org/ooxml/spreadsheetml",
                    StringComparison.Ordinal
                )
                .Replace(
                    "schemas.openxmlformats.org/officeDocument/2006",
                    "purl.oclc.org/ooxml/officeDocument",
                    StringComparison.Ordinal
                )
        );

        Assert.Equal("7 against ≤ 9", Sheets.Read(strict).Brief());
    }

    [Theory]
    [InlineData("o:value-type='float' o:value='0.5'><x:p>0,50</x:p>", "0.50")]
    [InlineData("o:value-type='float' o:value='1250.44'><x:p>1,250</x:p>", "1250.44")]
    [InlineData("o:value-type='float' o:value='0.01'><x:p>&lt;0,010</x:p>", "<0.010")]
    [InlineData("><x:p>2×10<x:span x:style-name='up'>3</x:span></x:p><o:annotation><x:p>9</x:p></o:annotation>", "2e3")]
    public void An_ods_cell_is_read_as_it_is_shown(string cell, string expected) =>
        Assert.Equal(expected, Sheets.Read(Ods(Row(cell))).Brief());

    [Theory]
    [InlineData("", "o:value-type='float' o:value='0'><x:p>-</x:p>", "its format hides")]
    [InlineData("", "t:style-name='struck'><x:p>7</x:p>", "struck through")]
    [InlineData("t:number-rows-repeated='2000000000'", "><x:p>7</x:p>", "more than 250000 rows")]
    [InlineData("", "t:number-columns-repeated='2000000000'><x:p>7</x:p>", "more than 256 columns")]
    public void A_doubtful_or_endless_ods_is_refused(string row, string cell, string cause) =>
        Sheets.Read(Ods(Row(cell, row))).AssertRefused(cause);

    [Fact]
    public void An_xls_is_read() => Assert.Equal("7.5", Sheets.Read(Xls(isRaised: false, hasError: false)).Brief());

    [Theory]
    [InlineData(true, false, "raised or struck text")]
    [InlineData(false, true, "row 2, column 'NDS': the cell holds the error '#REF!'")]
    public void An_xls_that_would_be_misread_is_refused(bool isRaised, bool hasError, string cause) =>
        Sheets.Read(Xls(isRaised, hasError)).AssertRefused(cause);

    private static string Row(string cell, string attributes = "") =>
        $"<t:table-row {attributes}><t:table-cell {cell}</t:table-cell></t:table-row>";

    private static byte[] Ods(string rows)
    {
        const string Odf = "urn:oasis:names:tc:opendocument:xmlns";
        string content = $"""
            <o:document-content xmlns:o="{Odf}:office:1.0" xmlns:t="{Odf}:table:1.0" xmlns:x="{Odf}:text:1.0" xmlns:s="{Odf}:style:1.0">
            <s:style s:name="up"><s:text-properties s:text-position="super 58%"/></s:style>
            <s:style s:name="struck"><s:text-properties s:text-line-through-style="solid"/></s:style>
            <t:table t:name="Wyniki">{Heads}{rows}<t:table-row t:number-rows-repeated="1048000"><t:table-cell/></t:table-row></t:table>
            </o:document-content>
            """;
        return Zip([("mimetype", "application/vnd.oasis.opendocument.spreadsheet"), ("content.xml", content)]);
    }

    /// <summary>The records of a workbook of one sheet, as [MS-XLS] lays them out.</summary>
    private static byte[] Xls(bool isRaised, bool hasError)
    {
        byte[] font = Record(
            0x31,
            [200, 0, 0, 0, 0, 0, 0x90, 1, (byte)(isRaised ? 1 : 0), 0, 0, 0, 0, 0, 1, 0, (byte)'A']
        );
        byte[] Globals(int sheet) =>
            [
                .. Start(0x05),
                .. font,
                .. Record(0x85, [.. BitConverter.GetBytes(sheet), 0, 0, 1, 0, (byte)'S']),
                .. Record(0x0A, []),
            ];
        return
        [
            .. Globals(Globals(0).Length),
            .. Start(0x10),
            .. Label(0, "Wynik"),
            .. Label(1, "NDS"),
            .. Record(0x203, [1, 0, 0, 0, 0, 0, .. BitConverter.GetBytes(7.5)]),
            .. hasError ? Record(0x205, [1, 0, 1, 0, 0, 0, 0x17, 1]) : [],
            .. Record(0x0A, []),
        ];

        static byte[] Start(byte kind) => Record(0x809, [0, 6, kind, .. new byte[13]]);
        static byte[] Label(byte column, string text) =>
            Record(0x204, [0, 0, column, 0, 0, 0, (byte)text.Length, 0, 0, .. Encoding.ASCII.GetBytes(text)]);
        static byte[] Record(ushort type, byte[] body) =>
            [.. BitConverter.GetBytes(type), (byte)body.Length, 0, .. body];
    }

    private static byte[] Rewrite(byte[] package, Func<string, string> edit)
    {
        using var zip = new ZipArchive(new MemoryStream(package));
        return Zip(zip.Entries.Select(entry => (entry.FullName, edit(new StreamReader(entry.Open()).ReadToEnd()))));
    }

    private static byte[] Zip(IEnumerable<(string Name, string Text)> parts)
    {
        using var package = new MemoryStream();
        using (var zip = new ZipArchive(package, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in parts)
            {
                using Stream part = zip.CreateEntry(name).Open();
                part.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return package.ToArray();
    }
}
