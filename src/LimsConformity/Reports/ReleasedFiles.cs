using System.Security.Cryptography;
using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Reports;

/// <summary>The files of released reports, by their hashes.</summary>
internal static class ReleasedFiles
{
    public static async Task<ReleasedDocument> StoreAsync(Db db, ReportFormat format, byte[] content)
    {
        var document = new ReleasedDocument(format, HashOf(content));
        await db.ExecuteAsync(
            "INSERT INTO conformity.documents VALUES ($1, $2) ON CONFLICT DO NOTHING",
            document.Sha256,
            content
        );
        return document;
    }

    /// <summary>
    /// The bytes that were released. They are checked on the way out, so a changed file is never handed to anyone.
    /// </summary>
    public static async Task<byte[]> ReadAsync(
        this ReportReleased report,
        Store store,
        ReportFormat format,
        CancellationToken cancellation
    )
    {
        string hash = report.Documents.Single(document => document.Format == format).Sha256;
        await using Db db = await store.ConnectAsync(cancellation);
        byte[]? content = await db.ScalarAsync<byte[]>(
            "SELECT content FROM conformity.documents WHERE sha256 = $1",
            hash
        );
        return content is not null && HashOf(content) == hash
            ? content
            : throw new StoreFaultException(
                $"The file of the released report {report.Number} is missing or was changed. Run `lims-conformity verify`."
            );
    }

    private static string HashOf(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));
}
