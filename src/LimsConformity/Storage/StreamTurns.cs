namespace LimsConformity;

/// <summary>
/// Queues this process's writers to one stream before they take a connection. The database's lock alone is correct,
/// but writers waiting behind a long import would hold the whole pool and stall every other order.
/// </summary>
internal sealed class StreamTurns
{
    private readonly Dictionary<Guid, Task> lastInLine = [];

    public async Task<IDisposable> TakeAsync(Guid stream, CancellationToken cancellation)
    {
        var turn = new Turn(this, stream);
        Task ahead;
        lock (lastInLine)
        {
            ahead = lastInLine.GetValueOrDefault(stream, Task.CompletedTask);
            lastInLine[stream] = turn.Over.Task;
        }

        try
        {
            await ahead.WaitAsync(cancellation);
            return turn;
        }
        catch (OperationCanceledException)
        {
            _ = ahead.ContinueWith(_ => turn.Dispose(), TaskScheduler.Default);
            throw;
        }
    }

    private sealed class Turn(StreamTurns turns, Guid stream) : IDisposable
    {
        public TaskCompletionSource Over { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public void Dispose()
        {
            lock (turns.lastInLine)
            {
                if (turns.lastInLine.GetValueOrDefault(stream) == Over.Task)
                    turns.lastInLine.Remove(stream);
            }

            Over.TrySetResult();
        }
    }
}
