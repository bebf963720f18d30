using System.Buffers.Binary;
using System.Text;

namespace LimsConformity.Documents;

/// <summary>A cell of a workbook. Each part counts from 0.</summary>
internal readonly record struct CellAddress(int Sheet, int Row, int Column);

/// <summary>
/// Looks into an xls workbook ([MS-XLS]) for what the reader would get wrong in silence. The reader gives no fonts, so
/// 10³ would be 103, a struck number would hold, and the µ of the font Symbol would be m. It gives an error as an empty
/// cell.
/// </summary>
internal static class BinaryWorkbook
{
    private const int Formula = 0x0006;
    private const int EndOfSection = 0x000A;
    private const int Password = 0x002F;
    private const int Font = 0x0031;
    private const int Sheet = 0x0085;
    private const int FlagOrError = 0x0205;
    private const int StartOfSection = 0x0809;

    /// <summary>The cells that hold an error, unless the workbook cannot be read faithfully at all.</summary>
    public static Outcome<Dictionary<CellAddress, Cell>> FindErrors(byte[] bytes)
    {
        if (bytes[0] != 0xD0)
            return Scan(bytes);

        var file = new CompoundFile(bytes);
        if ((file.Find("Workbook") ?? file.Find("Book")) is { } workbook)
            return Scan(workbook);
        if (file.Find("EncryptionInfo") is not null)
            return Refusal.Invalid("", TableMessages.WorkbookHasPassword);
        return file.Find("WordDocument") is null
            ? Refusal.Invalid("", TableMessages.DamagedWorkbook)
            : TableFormats.Other("Word");
    }

    private static Outcome<Dictionary<CellAddress, Cell>> Scan(byte[] stream)
    {
        // Before Excel 5 the records had other numbers and layouts.
        if (Word(stream, 0) != StartOfSection)
            return Refusal.Invalid("", TableMessages.OldWorkbook);

        List<int> sheetStarts = [];
        foreach (var (type, body) in Section(stream, 0))
        {
            if (type == Password)
                return Refusal.Invalid("", TableMessages.WorkbookHasPassword);
            if (type == Font && ChangesMeaning(body))
                return Refusal.Invalid("", TableMessages.FontsUnreadable);
            if (type == Sheet && body[5] == 0)
                sheetStarts.Add(BinaryPrimitives.ReadInt32LittleEndian(body));
        }

        if (sheetStarts.Distinct().Count() < sheetStarts.Count)
            return Refusal.Invalid("", TableMessages.DamagedWorkbook);

        Dictionary<CellAddress, Cell> errors = [];
        foreach (var (sheet, start) in sheetStarts.DefaultIfEmpty().Index())
        {
            foreach (var (type, body) in Section(stream, start))
            {
                if (ErrorIn(type, body) is { } error)
                    errors[new(sheet, Word(body, 0), Word(body, 2))] = new(error, CellKind.Error);
            }
        }

        return errors;
    }

    /// <summary>The records from the start of a section to its end. A chart is a section within its sheet's.</summary>
    private static IEnumerable<(int Type, ArraySegment<byte> Body)> Section(byte[] stream, int start)
    {
        int depth = 0;
        for (int at = start; at + 4 <= stream.Length; at += 4 + Word(stream, at + 2))
        {
            int type = Word(stream, at);
            if (type == StartOfSection)
                depth++;
            else if (type == EndOfSection && --depth <= 0)
                yield break;
            else if (depth == 1)
                yield return (type, new(stream, at + 4, Word(stream, at + 2)));
        }
    }

    private static string? ErrorIn(int type, ReadOnlySpan<byte> body)
    {
        int? code = type switch
        {
            FlagOrError when body[7] == 1 => body[6],
            Formula when body[6] == 2 && Word(body, 12) == 0xFFFF => body[8],
            _ => null,
        };
        return code switch
        {
            null => null,
            0x00 => "#NULL!",
            0x07 => "#DIV/0!",
            0x0F => "#VALUE!",
            0x17 => "#REF!",
            0x1D => "#NAME?",
            0x24 => "#NUM!",
            _ => "#N/A",
        };
    }

    private static int Word(ReadOnlySpan<byte> bytes, int at) => BinaryPrimitives.ReadUInt16LittleEndian(bytes[at..]);

    private static bool ChangesMeaning(ReadOnlySpan<byte> font)
    {
        string name = Encoding.Latin1.GetString(font[15..]).Replace("\0", "", StringComparison.Ordinal).Trim('\u0001');
        bool isStruck = (font[2] & 0x08) != 0;
        bool isRaised = font[8] == 1;
        return isStruck || isRaised || name == "Symbol";
    }
}
