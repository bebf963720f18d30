using System.Buffers.Binary;
using System.Text;

namespace LimsConformity.Documents;

/// <summary>
/// Takes a stream out of the container that xls workbooks come in ([MS-CFB]). The workbook reader has its own, but
/// keeps it private.
/// </summary>
internal sealed class CompoundFile
{
    private const int EntryLength = 128;
    private const int MiniSectorLength = 64;
    private const int MiniStreamCutoff = 4096;

    private readonly byte[] bytes;
    private readonly int sectorLength;
    private readonly int[] nextSectors;

    public CompoundFile(byte[] bytes)
    {
        this.bytes = bytes;
        sectorLength = bytes.Length > 512 && bytes[30] is 9 or 12 ? 1 << bytes[30] : throw Damaged();
        nextSectors = [.. TableSectors().SelectMany(sector => Numbers(Sector(sector).ToArray()))];
    }

    /// <summary>The stream with this name, or null.</summary>
    public byte[]? Find(string name)
    {
        byte[][] entries = [.. Chain(Number(bytes, 48)).Chunk(EntryLength)];
        if (
            Array.Find(entries, entry => name.Equals(NameOf(entry), StringComparison.OrdinalIgnoreCase))
            is not { } found
        )
            return null;
        if (Number(found, 120) >= MiniStreamCutoff)
            return Chain(Number(found, 116));

        byte[] miniStream = Chain(Number(entries[0], 116));
        return
        [
            .. Follow(Number(found, 116), Numbers(Chain(Number(bytes, 60))))
                .SelectMany(sector => new ArraySegment<byte>(miniStream, sector * MiniSectorLength, MiniSectorLength)),
        ];
    }

    private static InvalidDataException Damaged() => new("The compound file is damaged.");

    private static string NameOf(byte[] entry) => Encoding.Unicode.GetString(entry, 0, 64).Split('\0')[0];

    private static int Number(byte[] from, int at) => BinaryPrimitives.ReadInt32LittleEndian(from.AsSpan(at));

    private static int[] Numbers(byte[] from) =>
        [.. Enumerable.Range(0, from.Length / 4).Select(at => Number(from, at * 4))];

    private static IEnumerable<int> Follow(int first, int[] next)
    {
        HashSet<int> seen = [];
        for (int sector = first; sector >= 0; sector = next[sector])
            yield return sector < next.Length && seen.Add(sector) ? sector : throw Damaged();
    }

    /// <summary>
    /// The sectors of the allocation table. The header lists 109, and each further list names the next.
    /// </summary>
    private List<int> TableSectors()
    {
        int most = bytes.Length / sectorLength;
        List<int> sectors = [.. Numbers(bytes[76..512])];
        int list = Number(bytes, 68);
        while (list > 0 && sectors.Count < most)
        {
            int[] numbers = Numbers(Sector(list).ToArray());
            sectors.AddRange(numbers.SkipLast(1));
            list = numbers is [_, .., var next] ? next : throw Damaged();
        }

        return [.. sectors.Where(sector => sector >= 0).Distinct()];
    }

    private ReadOnlySpan<byte> Sector(int sector)
    {
        int start = checked((sector + 1) * sectorLength);
        return bytes.AsSpan(start, Math.Min(sectorLength, bytes.Length - start));
    }

    private byte[] Chain(int first)
    {
        using var stream = new MemoryStream();
        foreach (int sector in Follow(first, nextSectors))
            stream.Write(Sector(sector));
        return stream.ToArray();
    }
}
