using System.Text;

namespace LimsConformity.Cli;

/// <summary>A line in UTF-8. <paramref name="Bytes"/> is null for one that is too long to hold.</summary>
internal readonly record struct Line(long Number, ReadOnlyMemory<byte>? Bytes);

internal static class LineBlocks
{
    private const int MaxLineBytes = 1 << 20;

    /// <summary>
    /// The lines that are not blank, about a megabyte at a time. Each block is overwritten by the next. Closes the
    /// file.
    /// </summary>
    public static IEnumerable<List<Line>> Read(FileStream file)
    {
        using Stream text = AsUtf8(file);
        byte[] buffer = new byte[MaxLineBytes + 1];
        List<Line> block = [];
        var (number, isOverlong) = (0L, false);
        for (int held = 0, count = -1; count != 0; block.Clear())
        {
            count = text.Read(buffer, held, buffer.Length - held);
            Memory<byte> rest = buffer.AsMemory(0, held + count);
            for (int end; (end = rest.Span.IndexOf((byte)'\n')) >= 0; rest = rest[(end + 1)..])
                Add(rest[..end]);
            if (count == 0)
                Add(rest);
            yield return block;

            isOverlong |= rest.Length == buffer.Length;
            held = isOverlong ? 0 : rest.Length;
            rest[..held].CopyTo(buffer);
        }

        void Add(ReadOnlyMemory<byte> line)
        {
            number++;
            if (isOverlong)
                block.Add(new(number, null));
            else if (!(line.Span.StartsWith("\uFEFF"u8) ? line.Span[3..] : line.Span).Trim(" \t\r"u8).IsEmpty)
                block.Add(new(number, line));
            isOverlong = false;
        }
    }

    /// <summary>Windows PowerShell redirects output as UTF-16.</summary>
    private static Stream AsUtf8(FileStream file)
    {
        if (!file.CanSeek)
            return file;
        Encoding? wide = (file.ReadByte(), file.ReadByte()) switch
        {
            (0xFF, 0xFE) or ('{', 0) => Encoding.Unicode,
            (0xFE, 0xFF) or (0, '{') => Encoding.BigEndianUnicode,
            _ => null,
        };
        file.Position = 0;
        return wide is null ? file : Encoding.CreateTranscodingStream(file, wide, Encoding.UTF8);
    }
}
