using System.IO.Compression;
using System.Text;

namespace LimsConformity.UnitTests;

public sealed class TableLimitTests
{
    [Fact]
    public void A_file_past_the_size_limit_is_refused() =>
        Sheets.Read(new byte[(64 << 20) + 1]).AssertRefused("larger than 64 MB");

    [Fact]
    public void The_last_allowed_row_is_taken_and_the_next_is_refused()
    {
        Assert.Equal(250_000, Open(250_000).Value.Rows.Count);
        Open(250_001).AssertRefused("more than 250000 rows");

        static Outcome<Table> Open(int rows) =>
            ResultTable.Open(
                new(
                    "table",
                    Encoding.UTF8.GetBytes("Parametr;Wynik\n" + string.Concat(Enumerable.Repeat("A;1\n", rows)))
                ),
                new()
            );
    }

    [Fact]
    public void A_table_past_the_column_limit_is_refused() =>
        Sheets.Read($"Parametr;Wynik{new string(';', 255)}x\nA;1").AssertRefused("more than 256 columns");

    /// <summary>
    /// Neither package is a whole workbook, so these causes show that the limits come before any parsing.
    /// </summary>
    [Theory]
    [InlineData(" ", 1 << 20, 257, "unpacks to more than 256 MB")]
    [InlineData("<row><c><v>1</v></c></row>", 1000, 251, "more than 250000 rows")]
    [InlineData("<x:row><x:c><x:v>1</x:v></x:c></x:row>", 1000, 251, "more than 250000 rows")]
    public void A_workbook_past_a_limit_is_refused_unread(string piece, int perBlock, int blocks, string cause) =>
        Sheets
            .Read(Package("xl/worksheets/sheet1.xml", string.Concat(Enumerable.Repeat(piece, perBlock)), blocks))
            .AssertRefused(cause);

    [Theory]
    [InlineData("content.xml")]
    [InlineData("xl/worksheets/sheet1.xml")]
    public void Another_kind_of_package_is_refused(string part) =>
        Sheets.Read(Package(part, "<a/>", 1)).AssertRefused("is not xlsx");

    private static byte[] Package(string part, string text, int blocks)
    {
        using var package = new MemoryStream();
        using (var zip = new ZipArchive(package, ZipArchiveMode.Create))
        using (Stream sheet = zip.CreateEntry(part, CompressionLevel.Fastest).Open())
        {
            byte[] block = Encoding.UTF8.GetBytes(text);
            for (int written = 0; written < blocks; written++)
                sheet.Write(block);
        }

        return package.ToArray();
    }
}
