using System.Security.Cryptography;

namespace LimsConformity.Cli;

internal static class Digesting
{
    /// <summary>Copies a stream of any length, and returns the hexadecimal SHA-256 of what passed.</summary>
    public static async Task<string> CopyAsync(Stream source, Stream destination, CancellationToken cancellation)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        byte[] block = new byte[1 << 16];
        int count;
        while (
            (count = await source.ReadAtLeastAsync(block, block.Length, throwOnEndOfStream: false, cancellation)) > 0
        )
        {
            hash.AppendData(block, 0, count);
            await destination.WriteAsync(block.AsMemory(0, count), cancellation);
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }
}
