using System.Text.Json;
using System.Text.Json.Serialization;
using LimsConformity.Messages;
using LimsConformity.ReadModels;
using LimsConformity.Storage;
using LimsConformity.Verifying;

namespace LimsConformity.Jobs;

[JsonConverter(typeof(CodeConverter<JobKind>))]
internal enum JobKind
{
    Verify,
    Replay,
    WhatIf,
    Rebuild,
}

[JsonConverter(typeof(CodeConverter<JobState>))]
internal enum JobState
{
    Running,
    Done,
    Failed,
    Cancelled,
}

/// <summary>A long run that any node can report on or cancel.</summary>
/// <param name="Id">The id by which it is polled. It is kept for 30 days.</param>
/// <param name="Kind">What it does, which says what its result is.</param>
/// <param name="State">Poll until this is no longer <c>running</c>.</param>
/// <param name="StartedBy">Who started it.</param>
/// <param name="StartedAt">When.</param>
/// <param name="Done">The steps that are behind it.</param>
/// <param name="Total">All of its steps; 0 until they are counted.</param>
/// <param name="Result">Null until it is done. A check that finds faults is done, and its result says so.</param>
/// <param name="Error">Why it failed, or null.</param>
internal sealed record Job(
    Guid Id,
    JobKind Kind,
    JobState State,
    string StartedBy,
    DateTimeOffset StartedAt,
    long Done,
    long Total,
    JsonElement? Result,
    string? Error
)
{
    /// <summary>The stable identifier of whoever started it, if they have one.</summary>
    public string? StartedById { get; init; }

    /// <summary>What <see cref="Error"/> says, in both languages where that is known.</summary>
    [JsonIgnore]
    public IReadOnlyList<Problem> Causes { get; private init; } = [];

    /// <summary>
    /// The row and the message that runs it are committed together. Whatever can be refused is refused now.
    /// </summary>
    public static async Task<Outcome<Job>> StartAsync(Store store, RunJob run, CancellationToken cancellation)
    {
        if (run.FindProblems() is { } problems)
            return problems;

        await using Db db = await store.BeginAsync(cancellation);
        Refusal? refusal = run.Kind switch
        {
            JobKind.Verify => Trust.Read(run.Checkpoint, run.Keys).Refusal,
            JobKind.Replay => (await (run.Filter ?? new()).ResolveAsync(db)).Refusal,
            JobKind.WhatIf => (await new Replayer(store).CheckAsync(db, run.WhatIf!)).Refusal,
            _ => null,
        };
        if (refusal is not null)
            return refusal;

        await db.ExecuteAsync("DELETE FROM conformity.jobs WHERE started_at < now() - interval '30 days'");
        await db.ExecuteAsync(
            "INSERT INTO conformity.jobs (id, kind, started_by, state, started_by_id) VALUES ($1, $2, $3, $4, $5::text)",
            run.Id,
            run.Kind.Code(),
            run.By,
            JobState.Running.Code(),
            run.Person.Id
        );
        var outbox = new Outbox(store);
        await outbox.AddAsync(db, [run]);
        Outcome<Job> job = await LoadAsync(db, run.Id);
        await db.CommitAsync();
        await outbox.SendAsync();
        return job;
    }

    public static async Task<Outcome<Job>> GetAsync(Store store, Guid id, CancellationToken cancellation)
    {
        await using Db db = await store.ConnectAsync(cancellation);
        return await LoadAsync(db, id);
    }

    /// <summary>Ends a job that is running. One that has ended stays as it is.</summary>
    public static async Task<Outcome<Job>> EndAsync(
        Store store,
        Guid id,
        JobState state,
        object? result,
        string? error,
        CancellationToken cancellation
    )
    {
        await using Db db = await store.BeginAsync(cancellation);
        await db.ExecuteAsync(
            "UPDATE conformity.jobs SET state = $2, result = $3::json, error = $4::text, done = CASE WHEN $2 = 'done' THEN total ELSE done END WHERE id = $1 AND state = 'running'",
            id,
            state.Code(),
            result is null ? null : JsonSerializer.Serialize(result, ConformityJson.Output),
            error
        );
        Outcome<Job> job = await LoadAsync(db, id);
        await db.CommitAsync();
        return job;
    }

    /// <summary>A failed job has no result, so that column holds the causes.</summary>
    public static Task<Outcome<Job>> FailAsync(Store store, Guid id, Refusal why, CancellationToken cancellation) =>
        EndAsync(store, id, JobState.Failed, why.Problems.Select(KeptProblem.Of), why.ToString(), cancellation);

    public T? ResultAs<T>()
        where T : class => Result?.Deserialize<T>(ConformityJson.Output);

    private static async Task<Outcome<Job>> LoadAsync(Db db, Guid id) =>
        await db.FirstAsync(
            "SELECT kind, state, started_by, started_at, done, total, result, error, started_by_id FROM conformity.jobs WHERE id = $1",
            row => new Job(
                id,
                Codes.Parse<JobKind>(row.GetString(0))!.Value,
                Codes.Parse<JobState>(row.GetString(1))!.Value,
                row.GetString(2),
                row.Instant(3),
                row.GetInt64(4),
                row.GetInt64(5),
                row.IsDBNull(6) ? null : JsonElement.Parse(row.Utf8(6)),
                row.OrDefault<string>(7)
            )
            {
                StartedById = row.OrDefault<string>(8),
            },
            id
        )
            is { } job
            ? job.WithCauses()
            : Refusal.NotFound("jobId", ReplayMessages.JobNotFound);

    private Job WithCauses() =>
        State == JobState.Failed && ResultAs<KeptProblem[]>() is { } kept
            ? this with
            {
                Result = null,
                Causes = [.. kept.Select(cause => cause.ToProblem())],
            }
            : this;
}
