using System.Security.Cryptography;

namespace LimsConformity;

/// <summary>
/// Makes an order's report final: numbers it, and stores its files with their hashes. While nothing has changed, it
/// returns the last release.
/// </summary>
internal sealed record ReleaseReport : ConformityCommand<ReportView>
{
    public required Guid OrderId { get; init; }

    public Language? Language { get; init; }

    public IReadOnlyList<Finding> Acknowledged { get; init; } = [];

    /// <summary>The <see cref="ReportContent.Version"/> of the draft that the releaser read.</summary>
    public long? SeenVersion { get; init; }

    /// <summary>The module knows no file format.</summary>
    public required Func<ReportContent, ReportFormat, byte[]> Render { get; init; }

    private protected override void Check(InputCheck check) { }

    private protected override Task<Outcome<ReportView>> HandleAsync(Store store, CancellationToken cancellation) =>
        store.WriteAsync(
            OrderId,
            By,
            async (db, changes) =>
                await (await ReportContent.LoadAsync(store, db, OrderId, Language)).ThenAsync<ReportView>(async draft =>
                {
                    if (draft.Standing is { } standing)
                        return ReportView.Of(standing);
                    if (
                        Object(draft, isOwnWork: !store.Options.AllowSelfRelease && await HasRecordedAsync(db)) is
                        { } refusal
                    )
                        return refusal;

                    // The lock lasts until the commit, so a release that fails leaves no gap.
                    await db.LockAsync(Locks.ReportNumbers);
                    long number = await db.ScalarAsync<long>(
                        "SELECT coalesce(max(number), 0) + 1 FROM conformity.reports"
                    );
                    ReportContent final = draft with { Release = new(number, By, changes.At), MadeAt = changes.At };
                    List<ReleasedDocument> documents = [];
                    foreach (ReportFormat format in Enum.GetValues<ReportFormat>())
                    {
                        byte[] content = Render(final, format);
                        documents.Add(new(format, Convert.ToHexStringLower(SHA256.HashData(content))));
                        await db.ExecuteAsync(
                            "INSERT INTO conformity.documents VALUES ($1, $2) ON CONFLICT DO NOTHING",
                            documents[^1].Sha256,
                            content
                        );
                    }

                    return ReportView.Of(
                        changes
                            .Append(
                                new ReportReleased
                                {
                                    Number = number,
                                    Language = draft.Language,
                                    Statements = draft.IdsOf(withdrawn: false),
                                    Withdrawn = draft.IdsOf(withdrawn: true),
                                    Acknowledged = [.. draft.Findings.Keys],
                                    Replaces = draft.Previous?.Number,
                                    Documents = documents,
                                }
                            )
                            .Event
                    );
                }),
            cancellation
        );

    private Refusal? Object(ReportContent draft, bool isOwnWork)
    {
        string open = string.Join(", ", draft.Findings.Keys.Except(Acknowledged).Select(Codes.Code));
        if (draft.Lines is [])
            return Refusal.Conflict("orderId", ReportMessages.NothingToReport);
        if (string.IsNullOrWhiteSpace(draft.Laboratory.Name))
            return Refusal.Conflict("laboratory", ReportMessages.LaboratoryUnnamed);
        if (isOwnWork)
            return Refusal.Conflict("by", ReportMessages.OwnWork);
        if (SeenVersion is { } seen && seen != draft.Version)
            return Refusal.Conflict("version", ReportMessages.DraftOutdated);
        return open.Length > 0 ? Refusal.Conflict("acknowledge", ReportMessages.FindingsUnacknowledged(open)) : null;
    }

    /// <summary>A recalculation is a manager's decision on someone else's results, not a recording.</summary>
    private async Task<bool> HasRecordedAsync(Db db) =>
        (
            await db.ListAsync(
                "SELECT DISTINCT user_name FROM conformity.mt_events WHERE stream_id = $1 AND type = ANY ($2) AND NOT data ? 'recalculation'",
                row => row.GetString(0),
                OrderId,
                EventTypes.NamesOf<ResultEvent>()
            )
        ).Contains(By, StringComparer.OrdinalIgnoreCase);
}
