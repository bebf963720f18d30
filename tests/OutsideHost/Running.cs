using Wolverine;

namespace OutsideHost;

/// <summary>A started host, which is stopped when it is disposed or fails to start.</summary>
internal sealed class Running(IHost host) : IAsyncDisposable
{
    public IServiceProvider Services => host.Services;

    public IMessageBus Bus => host.MessageBus();

    public static async Task<Running> StartAsync(IHost host)
    {
        var running = new Running(host);
        try
        {
            await host.StartAsync();
            return running;
        }
        catch
        {
            await running.DisposeAsync();
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        await host.StopAsync();
        host.Dispose();
    }
}
