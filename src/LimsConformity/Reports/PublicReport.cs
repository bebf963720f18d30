using System.Security.Cryptography;
using System.Text;
using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Reports;

/// <summary>The address of a report's public page, which its QR code holds.</summary>
/// <param name="Url">The whole address.</param>
/// <param name="CodeHash">All that is recorded of its code.</param>
internal sealed record PublicLink(string Url, string CodeHash)
{
    public const string Path = "/r/";

    /// <summary>Without the letters that someone who types the address could take for others.</summary>
    private const string Letters = "23456789abcdefghjkmnpqrstuvwxyz";

    /// <summary>31 to this power is above 2 to the 128th.</summary>
    private const int Length = 26;

    /// <summary>Null while the public page is off.</summary>
    public static PublicLink? New(LimsConformityOptions options)
    {
        if (options.PublicUrl is not { } pages)
            return null;

        string code = RandomNumberGenerator.GetString(Letters, Length);
        return new(pages.AbsoluteUri.TrimEnd('/') + Path + code, HashOf(code));
    }

    public static string HashOf(string code) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(code.ToLowerInvariant())));
}

/// <summary>All that anyone who holds a report's code is told of it.</summary>
internal sealed record PublicReport(string Number, DateOnly Day, string Sha256, bool IsReplaced)
{
    /// <summary>
    /// It reads the events of the order's releases alone, so it costs the same for an order of any size.
    /// </summary>
    public static async Task<PublicReport?> FindAsync(Store store, string code, CancellationToken cancellation)
    {
        string hash = PublicLink.HashOf(code);
        await using Db db = await store.SnapshotAsync(cancellation);
        if (
            await db.ScalarAsync<Guid?>(
                "SELECT stream_id FROM conformity.mt_events WHERE data ? 'codeHash' AND data ->> 'codeHash' = $1",
                hash
            )
            is not { } order
        )
            return null;

        string[] addresses =
        [
            .. EventAddresses.OfType<ReportConcluded>(order),
            .. EventAddresses.OfType<ReportReleased>(order),
        ];
        ConformityEvent[] events =
        [
            .. (await EventAddresses.LoadAsync(db, addresses))[order].Select(cited => cited.Event),
        ];
        ReportConcluded concluded = events.OfType<ReportConcluded>().First(report => report.CodeHash == hash);
        ReportReleased released = events.OfType<ReportReleased>().First(report => report.Number == concluded.Number);
        return new(
            new Release(Version: 0, released, concluded).PrintedNumber,
            Moment.Of(released.At, store.Zone).Day,
            released.Documents.Single(document => document.Format == ReportFormat.Pdf).Sha256,
            IsReplaced: events.OfType<ReportConcluded>().Any(later => later.Replaces.Contains(released.Number))
        );
    }
}
