using System.Security.Cryptography;
using System.Text.Json.Serialization;

namespace LimsConformity;

[JsonConverter(typeof(CodeConverter<ReportFormat>))]
internal enum ReportFormat
{
    Pdf,
    Xlsx,
    Csv,
    Xml,
}

internal sealed record ReleasedDocument(ReportFormat Format, string Sha256);

internal sealed record ReportReleased : ConformityEvent
{
    /// <summary>Without gaps over the whole store, from 1.</summary>
    public required long Number { get; init; }

    public required Language Language { get; init; }

    public required IReadOnlyList<Guid> Statements { get; init; }

    /// <summary>The statements that the report shows as withdrawn.</summary>
    public required IReadOnlyList<Guid> Withdrawn { get; init; }

    /// <summary>The findings that the releaser acknowledged.</summary>
    public required IReadOnlyList<Finding> Acknowledged { get; init; }

    /// <summary>The report that this one amends.</summary>
    public long? Replaces { get; init; }

    public required IReadOnlyList<ReleasedDocument> Documents { get; init; }

    public static Task<List<ReportReleased>> LoadAsync(Db db, Guid order) =>
        db.ListAsync(
            """
            SELECT e.type, e.data FROM conformity.reports r
            LEFT JOIN LATERAL (SELECT type, data FROM conformity.mt_events WHERE stream_id = r.order_id AND version = r.version LIMIT 1) e ON true
            WHERE r.order_id = $1 ORDER BY r.number
            """,
            row => row.Event<ReportReleased>(0),
            order
        );

    /// <summary>
    /// The bytes that were released. They are checked on the way out, so a changed file is never handed to anyone.
    /// </summary>
    public async Task<byte[]> ReadAsync(Store store, ReportFormat format, CancellationToken cancellation)
    {
        string hash = Documents.Single(document => document.Format == format).Sha256;
        await using Db db = await store.ConnectAsync(cancellation);
        return
            await db.ScalarAsync<byte[]>("SELECT content FROM conformity.documents WHERE sha256 = $1", hash)
                is { } content
            && Convert.ToHexStringLower(SHA256.HashData(content)) == hash
            ? content
            : throw new StoreFaultException(
                $"The file of the released report {Number} is missing or was changed. Run `lims-conformity verify`."
            );
    }
}

/// <summary>A released report as the API shows it.</summary>
internal sealed record ReportView(
    long Number,
    Language Language,
    string ReleasedBy,
    DateTimeOffset ReleasedAt,
    long? Replaces,
    IReadOnlyList<Guid> Statements,
    IReadOnlyList<Finding> Acknowledged,
    IReadOnlyList<ReleasedDocument> Documents
)
{
    public static ReportView Of(ReportReleased report) =>
        new(
            report.Number,
            report.Language,
            report.By,
            report.At,
            report.Replaces,
            report.Statements,
            report.Acknowledged,
            report.Documents
        );
}
