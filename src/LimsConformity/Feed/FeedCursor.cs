using System.Globalization;
using LimsConformity.Messages;

namespace LimsConformity.Feed;

/// <summary>
/// How far a reader has come. A store that is restored from a backup gives its lost positions to new events, and a
/// bare number would pass those by. So the cursors that the feed gives out also hold the start of their leaf's hash.
/// </summary>
internal readonly record struct FeedCursor(long Position, string? Fingerprint = null)
{
    private const int FingerprintBytes = 4;

    public static FeedCursor At(long position, byte[] leafHashes) =>
        new(position, Convert.ToHexStringLower(leafHashes, 0, FingerprintBytes));

    public static Outcome<FeedCursor> Parse(string? text)
    {
        if (string.IsNullOrEmpty(text))
            return new FeedCursor(0);

        string[] parts = text.Split('-', 2);
        string? fingerprint = parts.ElementAtOrDefault(1);
        if (!long.TryParse(parts[0], NumberStyles.None, CultureInfo.InvariantCulture, out long position))
            return Malformed();
        if (fingerprint is null)
            return new FeedCursor(position);
        return fingerprint.Length == 2 * FingerprintBytes && fingerprint.All(char.IsAsciiHexDigitLower)
            ? new FeedCursor(position, fingerprint)
            : Malformed();

        static Refusal Malformed() => Refusal.Invalid("after", FeedMessages.MalformedPosition);
    }

    public override string ToString() =>
        Position.ToString(CultureInfo.InvariantCulture) + (Fingerprint is null ? "" : $"-{Fingerprint}");
}
