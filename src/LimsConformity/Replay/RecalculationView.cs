using LimsConformity.Messages;
using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity;

/// <summary>A reissue, and how far it has come.</summary>
public sealed record RecalculationView
{
    /// <summary>Creates one whose members are set by an initializer.</summary>
    public RecalculationView() { }

    internal RecalculationView(Guid id, RecalculationOrdered ordered)
    {
        Id = id;
        OrderedBy = ordered.By;
        OrderedAt = ordered.At;
        Reason = ordered.Reason;
        Affected = ordered.Affected;
    }

    /// <summary>Its id, which is that of its preview.</summary>
    public Guid Id { get; init; }

    /// <summary>The manager who ordered it.</summary>
    public string OrderedBy { get; init; } = "";

    /// <summary>When.</summary>
    public DateTimeOffset OrderedAt { get; init; }

    /// <summary>Why.</summary>
    public string Reason { get; init; } = "";

    /// <summary>The statements that the preview showed.</summary>
    public long Affected { get; init; }

    /// <summary>Those that have been superseded so far.</summary>
    public long Reissued { get; init; }

    /// <summary>Those that were left as they are.</summary>
    public IReadOnlyList<SkippedStatement> Skipped
    {
        get;
        init => field = Lists.Copy(value);
    } = [];

    /// <summary>Whether every statement has been dealt with.</summary>
    public bool IsFinished { get; init; }

    internal static async Task<Outcome<RecalculationView>> LoadAsync(Db db, Guid id)
    {
        if (await LoadOrderAsync(db, id) is not { } ordered)
            return Refusal.NotFound("previewId", ReplayMessages.ReissueNotFound);

        var finished = await EventAtAsync(db, id, 2) as RecalculationFinished;
        var (reissued, skipped) = finished is null ? await CountAsync(db, id) : (finished.Reissued, finished.Skipped);
        return new RecalculationView(id, ordered)
        {
            Reissued = reissued,
            Skipped = skipped,
            IsFinished = finished is not null,
        };
    }

    internal static async Task<RecalculationOrdered?> LoadOrderAsync(Db db, Guid id) =>
        await EventAtAsync(db, id, 1) as RecalculationOrdered;

    internal static async Task<(long Reissued, IReadOnlyList<SkippedStatement> Skipped)> CountAsync(Db db, Guid id) =>
        (
            await db.ScalarAsync<long>(
                "SELECT count(*) FROM conformity.preview_items WHERE preview_id = $1 AND outcome = $2",
                id,
                ReissueOutcome.Reissued.Code()
            ),
            await db.ListAsync(
                "SELECT statement_id, outcome FROM conformity.preview_items WHERE preview_id = $1 AND outcome <> $2 ORDER BY statement_id",
                row => new SkippedStatement(row.GetGuid(0), Codes.Parse<ReissueOutcome>(row.GetString(1))!.Value),
                id,
                ReissueOutcome.Reissued.Code()
            )
        );

    private static Task<ConformityEvent?> EventAtAsync(Db db, Guid id, long version) =>
        db.FirstAsync(
            "SELECT type, data FROM conformity.mt_events WHERE stream_id = $1 AND version = $2",
            row => row.Event<ConformityEvent>(0),
            id,
            version
        );
}
