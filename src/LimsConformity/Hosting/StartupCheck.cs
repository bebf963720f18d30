using JasperFx.Events.Projections;
using LimsConformity.Feed;
using LimsConformity.Storage;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;
using Npgsql;
using Wolverine;
using Wolverine.Runtime;

namespace LimsConformity.Hosting;

/// <summary>
/// Stops a host that could not work, if possible before Wolverine touches the database and before any request arrives.
/// </summary>
internal sealed class StartupCheck(
    Store store,
    ServerCheck server,
    Announcer announcer,
    IServiceProviderIsService registered,
    IOptions<HostOptions> host
) : IHostedLifecycleService
{
    private bool hasFinished;

    public async Task StartingAsync(CancellationToken cancellationToken)
    {
        if (!registered.IsService(typeof(IWolverineRuntime)))
            throw new InvalidOperationException(
                "LimsConformity needs Wolverine: call UseWolverine() on the host builder."
            );
        await ConformitySchema.CheckAsync(store, cancellationToken);
        await server.RunAsync(cancellationToken);
        if (MartenFit.Loaded != MartenFit.Frozen)
            await MartenFit.RehearseAsync(store, cancellationToken);
        CheckOwnStore();
    }

    /// <summary>
    /// The web server starts after this, so where Wolverine was added first, no request gets in before.
    /// </summary>
    public Task StartAsync(CancellationToken cancellationToken) =>
        !host.Value.ServicesStartConcurrently && HasWolverineStarted()
            ? FinishAsync(cancellationToken)
            : Task.CompletedTask;

    public Task StartedAsync(CancellationToken cancellationToken) =>
        hasFinished ? Task.CompletedTask : FinishAsync(cancellationToken);

    public Task StoppingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    private bool HasWolverineStarted()
    {
        try
        {
            store.Messaging!.AssertHasStarted();
            return true;
        }
        catch (WolverineHasNotStartedException)
        {
            return false;
        }
    }

    /// <summary>What needs Wolverine's routes and tables.</summary>
    private async Task FinishAsync(CancellationToken cancellation)
    {
        await ServiceRights.AdoptMessageTablesAsync(store, cancellation);
        SubscriberCheck.Run(store.Messaging!);
        announcer.FindRoutes();
        foreach (HostProjection inline in store.WriteListeners.OfType<HostProjection>())
            await CheckInlineAsync(inline, cancellation);
        hasFinished = true;
    }

    /// <summary>No daemon runs on the module's store, so such a projection would wait for ever.</summary>
    private void CheckOwnStore()
    {
        var projections = ((DocumentStore)store.Documents).Options.Projections.All;
        if (projections.Find(projection => projection.Lifecycle == ProjectionLifecycle.Async) is { } waiting)
            throw new InvalidOperationException(
                $"The projection {waiting.Name} was added to the module's own Marten store, where it cannot run. Add it with AddLimsConformityProjection()."
            );
    }

    private async Task CheckInlineAsync(HostProjection inline, CancellationToken cancellation)
    {
        try
        {
            await inline.RehearseInlineAsync(store, cancellation);
        }
        catch (Exception fault) when (fault.GetBaseException() is PostgresException { IsTransient: false })
        {
            throw new InvalidOperationException(
                $"The inline projection {inline.Name} cannot run ({fault.GetBaseException().Message}). "
                    + "The host's Marten store must be in the module's database, and the module's login must be able to write to it. Otherwise make the projection asynchronous.",
                fault
            );
        }
    }
}
