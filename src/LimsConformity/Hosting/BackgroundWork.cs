using System.Collections.Concurrent;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace LimsConformity.Hosting;

/// <summary>
/// Runs the routines from the host's start until it begins to stop, which is while Wolverine can take messages. One
/// that fails is tried again, and is logged every minute for as long as it fails.
/// </summary>
internal sealed partial class BackgroundWork(
    IEnumerable<IRoutine> routines,
    IHostApplicationLifetime lifetime,
    ILogger<BackgroundWork> logger
) : BackgroundService, IHostedLifecycleService
{
    private static readonly TimeSpan Reminder = TimeSpan.FromMinutes(1);

    private readonly ConcurrentDictionary<IRoutine, LoggedFault> faults = [];

    public IEnumerable<string> Failures => routines.Where(faults.ContainsKey).Select(routine => routine.Failure);

    public Task StartingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StartedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppingAsync(CancellationToken cancellationToken) => StopAsync(cancellationToken);

    public Task StoppedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await lifetime.AwaitStartAsync(stoppingToken);
        await Task.WhenAll(routines.Select(routine => RepeatAsync(routine, stoppingToken)));
    }

    [LoggerMessage(LogLevel.Error, "{Failure}: {Cause}")]
    private static partial void LogFailure(ILogger logger, string failure, string cause, Exception? unforeseen);

    private async Task RepeatAsync(IRoutine routine, CancellationToken stopping)
    {
        while (!stopping.IsCancellationRequested)
        {
            if (!await TryRoundAsync(routine, stopping))
                await routine.RestAsync(stopping).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private async Task<bool> TryRoundAsync(IRoutine routine, CancellationToken stopping)
    {
        try
        {
            bool hasMore = await routine.RunRoundAsync(stopping);
            faults.TryRemove(routine, out _);
            return hasMore;
        }
        catch (Exception fault)
        {
            if (!stopping.IsCancellationRequested)
                Note(routine, fault);
            return false;
        }
    }

    private void Note(IRoutine routine, Exception fault)
    {
        long now = Environment.TickCount64;
        if (faults.TryGetValue(routine, out LoggedFault last) && last.Cause == fault.Message && now < last.RemindAt)
            return;
        faults[routine] = new(fault.Message, now + (long)Reminder.TotalMilliseconds);
        bool explainsItself = fault is StoreFaultException || StoreUnavailableException.FindCause(fault) is not null;
        LogFailure(logger, routine.Failure, fault.Message, explainsItself ? null : fault);
    }

    private readonly record struct LoggedFault(string Cause, long RemindAt);
}

internal static class Lifetimes
{
    /// <summary>Returns once every hosted service has started and every check has passed.</summary>
    public static async Task AwaitStartAsync(this IHostApplicationLifetime lifetime, CancellationToken cancellation)
    {
        var started = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        await using CancellationTokenRegistration registration = lifetime.ApplicationStarted.Register(
            started.SetResult
        );
        await started.Task.WaitAsync(cancellation);
    }
}
