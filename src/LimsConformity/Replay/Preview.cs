using System.Collections.ObjectModel;
using System.Text.Json;
using LimsConformity.Messages;
using LimsConformity.Storage;

namespace LimsConformity;

/// <summary>What a what-if would change. No statement was stored.</summary>
public sealed record Preview
{
    /// <summary>The id by which its changes are listed and applied.</summary>
    public Guid Id { get; init; }

    /// <summary>What was tried.</summary>
    public WhatIf WhatIf { get; init; } = new();

    /// <summary>The statements that were selected, and the sums and sampling plans that would follow them.</summary>
    public long Replayed { get; init; }

    /// <summary>Those whose verdict changes, or that become or stop being withheld.</summary>
    public long Changed { get; init; }

    /// <summary>
    /// Those that would differ in anything, such as U, a limit or the sentence. A reissue replaces these.
    /// </summary>
    public long Affected { get; init; }

    /// <summary>Old against new verdicts, with "withheld" for none.</summary>
    public IReadOnlyList<Transition> Transitions
    {
        get;
        init => field = Lists.Copy(value);
    } = [];

    /// <summary>The clients to tell, with the number of their statements that flip.</summary>
    public IReadOnlyDictionary<string, long> Clients
    {
        get;
        init => field = Lists.Copy(value);
    } = ReadOnlyDictionary<string, long>.Empty;

    /// <summary>
    /// Statements that the change cannot be applied to, counted by cause. They are in no other count but
    /// <see cref="Replayed"/>.
    /// </summary>
    public IReadOnlyDictionary<string, long> NotApplicable
    {
        get;
        init => field = Lists.Copy(value);
    } = ReadOnlyDictionary<string, long>.Empty;

    /// <summary>The number of samples whose conclusion flips.</summary>
    public long SamplesChanged { get; init; }

    /// <summary>The first 1,000 of them.</summary>
    public IReadOnlyList<ConclusionFlip> Samples
    {
        get;
        init => field = Lists.Copy(value);
    } = [];

    /// <summary>
    /// The affected statements whose value or uncertainty an earlier reissue already revised. A factor or a shift comes
    /// on top of that.
    /// </summary>
    public long AlreadyRevised { get; init; }

    /// <summary>
    /// What to know before trusting the counts: that nothing matched, with the nearest names; that results lack the
    /// date that was selected by; that a factor was applied before.
    /// </summary>
    public IReadOnlyList<Problem> Warnings
    {
        get;
        init => field = Lists.Copy(value);
    } = [];

    /// <summary>The keys of <see cref="NotApplicable"/> in both languages. An earlier release kept none.</summary>
    internal IReadOnlyList<Problem> Causes { get; init; } = [];

    internal static Refusal NotFound => Refusal.NotFound("previewId", ReplayMessages.PreviewNotFound);

    internal static async Task<Outcome<Preview>> LoadAsync(Db db, Guid id) =>
        await db.FirstAsync("SELECT summary FROM conformity.previews WHERE id = $1", row => Read(row.Utf8(0)), id)
            is { } preview
            ? preview
            : NotFound;

    /// <summary>The statements that a reissue has yet to reach, and that no longer stand.</summary>
    internal static async Task<long> CountOvertakenAsync(Store store, Guid id, CancellationToken cancellation)
    {
        await using Db db = await store.ConnectAsync(cancellation);
        return await db.ScalarAsync<long>(
            "SELECT count(*) FROM conformity.preview_items i JOIN conformity.statements s ON s.id = i.statement_id WHERE i.preview_id = $1 AND i.outcome IS NULL AND s.status <> 'current'",
            id
        );
    }

    internal Task SaveAsync(Db db) =>
        db.ExecuteAsync(
            "INSERT INTO conformity.previews (id, summary) VALUES ($1, $2::jsonb || $3::jsonb)",
            Id,
            JsonSerializer.Serialize(this, ConformityJson.Stored),
            JsonSerializer.Serialize(
                new Problems([.. Warnings.Select(KeptProblem.Of)], [.. Causes.Select(KeptProblem.Of)]),
                ConformityJson.Stored
            )
        );

    private static Preview Read(byte[] summary)
    {
        Problems kept = JsonSerializer.Deserialize<Problems>(summary, ConformityJson.Stored)!;
        return JsonSerializer.Deserialize<Preview>(summary, ConformityJson.Stored)! with
        {
            Warnings = [.. kept.Warnings?.Select(warning => warning.ToProblem()) ?? []],
            Causes = [.. kept.Causes?.Select(cause => cause.ToProblem()) ?? []],
        };
    }

    /// <summary>The members of a stored summary that hold both languages.</summary>
    private sealed record Problems(KeptProblem[]? Warnings, KeptProblem[]? Causes);
}

/// <summary>How many statements go from one verdict to another.</summary>
/// <param name="From">The verdict that was issued.</param>
/// <param name="To">The verdict under the change.</param>
/// <param name="Count">The number of statements.</param>
public sealed record Transition(string From, string To, long Count);

/// <summary>A sample whose conclusion a what-if changes.</summary>
/// <param name="OrderId">Its order.</param>
/// <param name="OrderNumber">That order's number.</param>
/// <param name="Sample">Its name.</param>
/// <param name="From">Its conclusion now.</param>
/// <param name="To">Its conclusion under the change.</param>
public sealed record ConclusionFlip(Guid OrderId, string OrderNumber, string Sample, Conclusion From, Conclusion To);
