using Wolverine.Attributes;

namespace LimsConformity;

/// <summary>Does a job's work. If its node dies, Wolverine hands the message to another, which starts afresh.</summary>
[MessageIdentity("lims-conformity.run-job")]
internal sealed record RunJob : ConformityCommand<JobState>
{
    public Guid Id { get; init; } = Guid.NewGuid();

    public required JobKind Kind { get; init; }

    public StatementFilter? Filter { get; init; }

    public WhatIf? WhatIf { get; init; }

    public string? Checkpoint { get; init; }

    public IReadOnlyList<string>? Keys { get; init; }

    private protected override void Check(InputCheck check) { }

    private protected override async Task<Outcome<JobState>> HandleAsync(Store store, CancellationToken cancellation)
    {
        var progress = new LatestProgress();
        if (!await ReportAsync(store, progress.Value, cancellation))
            return JobState.Cancelled;

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        Task<Outcome<object>> work = Task.Run(() => WorkAsync(store, progress, stop.Token), CancellationToken.None);
        try
        {
            // The end is noted before the progress is read, so the last report has the final figures.
            bool ended = false;
            while (!ended)
            {
                ended = await Task.WhenAny(work, Task.Delay(TimeSpan.FromMilliseconds(300), cancellation)) == work;
                if (!await ReportAsync(store, progress.Value, cancellation))
                    return JobState.Cancelled;
            }

            Outcome<object> outcome = await work;
            return await EndAsync(outcome.IsRefused ? null : outcome.Value, outcome.Refusal?.ToString());
        }
        catch (StoreFaultException fault)
        {
            return await EndAsync(null, fault.Message);
        }
        catch (Exception fault)
            when (!cancellation.IsCancellationRequested && StoreUnavailableException.FindCause(fault) is null)
        {
            await EndAsync(null, "The job failed; the service's log says why.");
            throw;
        }
        finally
        {
            await stop.CancelAsync();
            await Task.WhenAny(work);
        }

        async Task<Outcome<JobState>> EndAsync(object? result, string? error) =>
            (
                await Job.EndAsync(
                    store,
                    Id,
                    error is null ? JobState.Done : JobState.Failed,
                    result,
                    error,
                    cancellation
                )
            ).Select(job => job.State);
    }

    private async Task<Outcome<object>> WorkAsync(Store store, LatestProgress progress, CancellationToken stop) =>
        Kind switch
        {
            JobKind.Verify => (await new Ledger(store).VerifyAsync(Checkpoint, Keys, progress, stop)).Select<object>(
                result => result
            ),
            JobKind.Replay => (await new Replayer(store).ReproduceAsync(Filter, progress, stop)).Select<object>(
                result => result
            ),
            JobKind.WhatIf => (await new Replayer(store).PreviewAsync(WhatIf!, progress, stop)).Select<object>(result =>
                result
            ),
            _ => ((Outcome<long>)await Rebuild.RunAsync(store, progress, stop)).Select<object>(events => new
            {
                Events = events,
            }),
        };

    /// <summary>Returns whether the job is still wanted.</summary>
    private async Task<bool> ReportAsync(Store store, WorkDone work, CancellationToken cancellation)
    {
        await using Db db = await store.ConnectAsync(cancellation);
        return await db.ExecuteAsync(
                "UPDATE conformity.jobs SET done = $2, total = $3 WHERE id = $1 AND state = 'running'",
                Id,
                work.Done,
                work.Total
            ) > 0;
    }

    private sealed class LatestProgress : IProgress<WorkDone>
    {
        public WorkDone Value { get; private set; }

        public void Report(WorkDone value) => Value = value;
    }
}
