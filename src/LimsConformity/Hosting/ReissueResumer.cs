using LimsConformity.Replay;
using LimsConformity.Storage;
using Microsoft.Extensions.Hosting;

namespace LimsConformity.Hosting;

/// <summary>
/// When a host starts, it takes up every reissue that is not finished. One that was ordered from the command line has
/// no message in the inbox, and the messages of a killed node are handed on only once that node is missed.
/// </summary>
internal sealed class ReissueResumer(Store store, IHostApplicationLifetime lifetime) : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await lifetime.AwaitStartAsync(stoppingToken);
        while (!await TryResumeAsync(stoppingToken))
            await Task.Delay(TimeSpan.FromSeconds(1), stoppingToken);
    }

    private async Task<bool> TryResumeAsync(CancellationToken cancellation)
    {
        try
        {
            await using Db db = await store.BeginAsync(cancellation);
            var outbox = new Outbox(store);
            await outbox.AddAsync(
                db,
                await db.ListAsync<object>(
                    "SELECT id FROM conformity.previews JOIN conformity.mt_streams USING (id) WHERE version = 1",
                    row => new ContinueRecalculation { Id = row.GetGuid(0), By = Telemetry.Name }
                )
            );
            await db.CommitAsync();
            await outbox.SendAsync();
            return true;
        }
        catch (Exception fault)
            when (!cancellation.IsCancellationRequested && StoreUnavailableException.FindCause(fault) is not null)
        {
            return false;
        }
    }
}
