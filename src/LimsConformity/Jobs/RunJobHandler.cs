using System.Runtime.CompilerServices;
using LimsConformity.Messages;
using LimsConformity.Storage;
using Npgsql;

namespace LimsConformity.Jobs;

internal sealed class RunJobHandler(Store store) : CommandHandler<RunJob, JobState>(store)
{
    /// <summary>
    /// A job starts afresh after an outage. But a pooler's time limit, or a server process that runs out of memory, looks
    /// like one too, and would come again for ever.
    /// </summary>
    public const int MaxStarts = 3;

    private readonly ConditionalWeakTable<RunJob, StrongBox<int>> starts = [];

    protected override bool StepsAside => true;

    protected override async Task<Outcome<JobState>> HandleAsync(RunJob command, CancellationToken cancellation)
    {
        var progress = new LatestProgress();
        if (!await ReportAsync(command, progress.Value, cancellation))
            return JobState.Cancelled;

        bool isLastStart = ++starts.GetOrCreateValue(command).Value >= MaxStarts;
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        Task<Outcome<object>> work = Task.Run(() => WorkAsync(command, progress, stop.Token), CancellationToken.None);
        try
        {
            // The end is noted before the progress is read, so the last report has the final figures.
            bool ended = false;
            while (!ended)
            {
                ended = await Task.WhenAny(work, Task.Delay(TimeSpan.FromMilliseconds(300), cancellation)) == work;
                if (!await ReportAsync(command, progress.Value, cancellation))
                    return JobState.Cancelled;
            }

            Outcome<object> outcome = await work;
            return await EndAsync(outcome);
        }
        catch (StoreFaultException fault)
        {
            return await EndAsync(Refusal.Conflict("", fault.Cause));
        }
        catch (Exception fault) when (!cancellation.IsCancellationRequested && FindFinalCause(fault) is { } cause)
        {
            return await EndAsync(StoppedBy(cause));
        }
        catch (Exception fault)
            when (!cancellation.IsCancellationRequested && StoreUnavailableException.FindCause(fault) is null)
        {
            var error = fault.GetBaseException() as PostgresException;
            await EndAsync(error is null ? Refusal.Conflict("", ReplayMessages.JobFailed) : StoppedBy(error));
            throw;
        }
        finally
        {
            await stop.CancelAsync();
            await Task.WhenAny(work);
        }

        Exception? FindFinalCause(Exception fault) =>
            isLastStart ? StoreUnavailableException.FindCause(fault) : StoreUnavailableException.FindRefusal(fault);

        async Task<Outcome<JobState>> EndAsync(Outcome<object> outcome) =>
            (
                outcome.IsRefused
                    ? await Job.FailAsync(Store, command.Id, outcome.Refusal, cancellation)
                    : await Job.EndAsync(Store, command.Id, JobState.Done, outcome.Value, null, cancellation)
            ).Select(job => job.State);
    }

    private static Refusal StoppedBy(Exception cause) =>
        Refusal.Conflict("", ServerMessages.JobStoppedByDatabase(StoreUnavailableException.Describe(cause)));

    private async Task<Outcome<object>> WorkAsync(RunJob job, LatestProgress progress, CancellationToken stop)
    {
        var replayer = new Replayer(Store);
        return job.Kind switch
        {
            JobKind.Verify => Boxed(await new Ledger(Store).VerifyAsync(job.Checkpoint, job.Keys, progress, stop)),
            JobKind.Replay => Boxed(await replayer.ReproduceAsync(job.Filter, progress, stop)),
            JobKind.WhatIf => Boxed(await replayer.PreviewAsync(job.WhatIf!, progress, stop)),
            _ => Boxed<Rebuilt>(new Rebuilt(await replayer.RebuildAsync(progress, stop))),
        };

        static Outcome<object> Boxed<T>(Outcome<T> outcome)
            where T : class => outcome.Select<object>(value => value);
    }

    /// <summary>Returns whether the job is still wanted.</summary>
    private async Task<bool> ReportAsync(RunJob command, WorkDone work, CancellationToken cancellation)
    {
        await using Db db = await Store.ConnectAsync(cancellation);
        return await db.ExecuteAsync(
                "UPDATE conformity.jobs SET done = $2, total = $3 WHERE id = $1 AND state = 'running'",
                command.Id,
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
