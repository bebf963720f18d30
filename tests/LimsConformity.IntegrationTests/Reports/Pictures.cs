using System.Buffers.Binary;
using System.IO.Compression;

namespace LimsConformity.IntegrationTests;

/// <summary>Files for a logo.</summary>
internal static class Pictures
{
    /// <summary>Eight pixels square.</summary>
    public static byte[] Jpeg =>
        Convert.FromBase64String(
            "/9j/4AAQSkZJRgABAQEADAAMAAD/2wBDAFA3PEY8MlBGQUZaVVBfeMiCeG5uePWvuZHI////////////////////////////////"
                + "////////////////////2wBDAVVaWnhpeOuCguv/////////////////////////////////////////////////////////////"
                + "////////////wAARCAAIAAgDASIAAhEBAxEB/8QAFQABAQAAAAAAAAAAAAAAAAAAAAH/xAAYEAADAQEAAAAAAAAAAAAAAAAAAQIR"
                + "If/EABQBAQAAAAAAAAAAAAAAAAAAAAL/xAAUEQEAAAAAAAAAAAAAAAAAAAAA/9oADAMBAAIRAxEAPwCvWqp1lp8W9AAwf//Z"
        );

    /// <summary>A black picture in RGB, followed by <paramref name="surplus"/> bytes that no pixel needs.</summary>
    public static byte[] Png(int width, int height, byte depth = 8, int surplus = 0)
    {
        using var pixels = new MemoryStream();
        using (var packer = new ZLibStream(pixels, CompressionLevel.Fastest, leaveOpen: true))
            packer.Write(new byte[(((3 * width * depth / 8) + 1) * height) + surplus]);
        return
        [
            0x89,
            .. "PNG\r\n\u001A\n"u8,
            .. Chunk([.. "IHDR"u8, .. BigEndian((uint)width), .. BigEndian((uint)height), depth, 2, 0, 0, 0]),
            .. Chunk([.. "IDAT"u8, .. pixels.ToArray()]),
            .. Chunk([.. "IEND"u8]),
        ];
    }

    private static byte[] Chunk(byte[] typeAndData)
    {
        uint crc = uint.MaxValue;
        foreach (byte next in typeAndData)
        {
            crc ^= next;
            for (int bit = 0; bit < 8; bit++)
                crc = (crc >> 1) ^ ((crc & 1) * 0xEDB88320);
        }

        return [.. BigEndian((uint)typeAndData.Length - 4), .. typeAndData, .. BigEndian(~crc)];
    }

    private static byte[] BigEndian(uint number)
    {
        byte[] bytes = new byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, number);
        return bytes;
    }
}
