using LimsConformity.Storage;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Wolverine.Runtime;

namespace LimsConformity.Hosting;

/// <summary>
/// Stops a host that could not work, if possible before Wolverine touches the database and before any request arrives.
/// </summary>
internal sealed class StartupCheck(Store store, IServiceProviderIsService registered) : IHostedLifecycleService
{
    public Task StartingAsync(CancellationToken cancellationToken) =>
        registered.IsService(typeof(IWolverineRuntime))
            ? ConformitySchema.CheckAsync(store, cancellationToken)
            : throw new InvalidOperationException(
                "LimsConformity needs Wolverine: call UseWolverine() on the host builder."
            );

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StartedAsync(CancellationToken cancellationToken)
    {
        SubscriberPolicy.CheckRoutes(store.Messaging!);
        return Task.CompletedTask;
    }

    public Task StoppingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppedAsync(CancellationToken cancellationToken) => Task.CompletedTask;
}
