using System.Buffers.Binary;
using System.IO.Compression;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace LimsConformity.Documents;

/// <summary>Checks a picture before it becomes the laboratory's logo, so that it can never stop a report.</summary>
internal static class LogoFile
{
    public const int MaxKilobytes = 256;
    public const int MaxBytes = MaxKilobytes << 10;
    public const int MaxSide = 2000;

    // A PNG's signature, then the length and type of its first chunk, which begins with the width and height.
    private static ReadOnlySpan<byte> PngStart =>
        [0x89, 0x50, 0x4E, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 0x49, 0x48, 0x44, 0x52];

    private static ReadOnlySpan<byte> JpegStart => [0xFF, 0xD8, 0xFF];

    private static ReadOnlySpan<byte> JpegScan => [0xFF, 0xDA];

    private static ReadOnlySpan<byte> JpegEnd => [0xFF, 0xD9];

    public static Refusal TooLarge => Refusal.Invalid("logo", LaboratoryMessages.LogoTooLarge(MaxKilobytes));

    public static Outcome<Logo> Read(byte[] content)
    {
        if (content.Length > MaxBytes)
            return TooLarge;
        bool isPng = content.AsSpan().StartsWith(PngStart);
        if (!isPng && !content.AsSpan().StartsWith(JpegStart))
            return Refusal.Invalid("logo", LaboratoryMessages.LogoOfUnknownFormat);

        Message? problem;
        try
        {
            problem = (isPng ? CheckPng(content) : CheckJpeg(content)) ?? CheckByPrinting(content);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // PDFsharp names no exceptions for a picture that it cannot read.
            problem = LaboratoryMessages.LogoUnreadable;
        }

        return problem is null
            ? new Logo(isPng ? "image/png" : "image/jpeg", content)
            : Refusal.Invalid("logo", problem);
    }

    public static XImage Open(byte[] content) =>
        XImage.FromStream(new MemoryStream(content, 0, content.Length, writable: false, publiclyVisible: true));

    /// <summary>PDFsharp unpacks a PNG whole, so its size is checked first, both as declared and as packed.</summary>
    private static Message? CheckPng(ReadOnlySpan<byte> file)
    {
        long width = BinaryPrimitives.ReadUInt32BigEndian(file[PngStart.Length..]);
        long height = BinaryPrimitives.ReadUInt32BigEndian(file[(PngStart.Length + 4)..]);
        if (CheckSides(width, height) is { } problem)
            return problem;

        using var packed = new MemoryStream();
        ReadOnlySpan<byte> chunk = file[8..];
        while (!chunk[4..].StartsWith("IEND"u8))
        {
            int length = BinaryPrimitives.ReadInt32BigEndian(chunk);
            ReadOnlySpan<byte> data = chunk.Slice(8, length);
            if (chunk[4..].StartsWith("IDAT"u8))
                packed.Write(data);
            chunk = chunk[(length + 12)..];
        }

        // A pixel has at most four bytes. A row has one more, and an interlaced picture about twice the rows.
        byte[] pixels = new byte[(((4 * width) + 2) * height) + 16];
        packed.Position = 0;
        using var unpacked = new ZLibStream(packed, CompressionMode.Decompress);
        int read = unpacked.ReadAtLeast(pixels, pixels.Length, throwOnEndOfStream: false);
        return read < pixels.Length ? null : LaboratoryMessages.LogoUnreadable;
    }

    /// <summary>A JPEG goes into the PDF as it is, so only its markers show that it was cut short.</summary>
    private static Message? CheckJpeg(ReadOnlySpan<byte> file) =>
        file.LastIndexOf(JpegEnd) > file.LastIndexOf(JpegScan) ? null : LaboratoryMessages.LogoUnreadable;

    private static Message? CheckByPrinting(byte[] content)
    {
        using var document = new PdfDocument();
        using XImage picture = Open(content);
        using (var page = XGraphics.FromPdfPage(document.AddPage()))
            page.DrawImage(picture, 0, 0, 10, 10);
        document.Save(new MemoryStream());
        return CheckSides(picture.PixelWidth, picture.PixelHeight);
    }

    private static Message? CheckSides(long width, long height) =>
        Math.Min(width, height) < 1 ? LaboratoryMessages.LogoUnreadable
        : Math.Max(width, height) > MaxSide ? LaboratoryMessages.LogoHasTooManyPixels(width, height, MaxSide)
        : null;
}
