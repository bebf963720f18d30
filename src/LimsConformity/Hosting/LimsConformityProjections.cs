using JasperFx.Events.Projections;
using LimsConformity.Feed;
using LimsConformity.Hosting;
using LimsConformity.Storage;
using Marten;
using Marten.Events.Projections;
using Microsoft.Extensions.DependencyInjection;

namespace LimsConformity;

/// <summary>
/// Runs a host's own Marten projections on the module's statements and releases. Their documents go into the store that
/// the host adds with <c>AddMarten</c>. Each event is applied once, whoever wrote it, from the first that is stored.
/// </summary>
public static class LimsConformityProjections
{
    /// <summary>Adds a single-stream, multi-stream or event projection. A stream is an order.</summary>
    /// <param name="services">The host's services.</param>
    /// <param name="projection">The projection. Its progress is kept under its name.</param>
    /// <param name="lifecycle">
    /// <c>Async</c> follows the feed. <c>Inline</c> also runs in the transaction of each command of this host, and
    /// fails the command if it throws.
    /// </param>
    public static IServiceCollection AddLimsConformityProjection(
        this IServiceCollection services,
        IProjectionSource<IDocumentOperations, IQuerySession> projection,
        ProjectionLifecycle lifecycle
    )
    {
        ArgumentNullException.ThrowIfNull(projection);
        if (lifecycle is not (ProjectionLifecycle.Inline or ProjectionLifecycle.Async))
            throw new ArgumentOutOfRangeException(nameof(lifecycle), "The lifecycle must be Inline or Async.");
        (projection as ProjectionBase)?.AssembleAndAssertValidity();
        string name = projection.Name;
        if (services.Any(service => service.ServiceType == typeof(HostProjection) && name.Equals(service.ServiceKey)))
            throw new InvalidOperationException(
                $"A projection named {name} was added before. Each needs a name of its own."
            );

        services.ConfigureMarten(marten =>
        {
            marten.Schema.For<ProjectionMark>().DocumentAlias(ProjectionMark.Alias);
            marten.RegisterDocumentTypes(projection.PublishedTypes());
        });
        services.AddKeyedSingleton(name, (host, _) =>
            new HostProjection(name, projection.BuildForInline(), StoreOf(host))
        );
        services.AddSingleton(Find);
        services.AddSingleton<IRoutine>(host => Follow(host.GetRequiredService<Store>(), Find(host)));
        if (lifecycle == ProjectionLifecycle.Inline)
            services.AddSingleton<IWriteListener>(Find);
        return services;

        HostProjection Find(IServiceProvider host) => host.GetRequiredKeyedService<HostProjection>(name);
    }

    /// <summary>Adds a projection that is given the events as they are.</summary>
    /// <param name="services">The host's services.</param>
    /// <param name="projection">The projection. Its progress is kept under the name of its type.</param>
    /// <param name="lifecycle"><c>Async</c> or <c>Inline</c>, as for any other projection.</param>
    public static IServiceCollection AddLimsConformityProjection(
        this IServiceCollection services,
        IProjection projection,
        ProjectionLifecycle lifecycle
    )
    {
        ArgumentNullException.ThrowIfNull(projection);
        IProjectionSource<IDocumentOperations, IQuerySession> source = new ProjectionWrapper<
            IDocumentOperations,
            IQuerySession
        >(projection, lifecycle);
        return services.AddLimsConformityProjection(source, lifecycle);
    }

    private static IDocumentStore StoreOf(IServiceProvider host) =>
        host.GetService<IDocumentStore>()
        ?? throw new InvalidOperationException(
            "A projection keeps its documents in the host's own Marten store: call AddMarten()."
        );

    private static FollowingRoutine Follow(Store store, HostProjection projection) =>
        new(store, $"The projection {projection.Name} has stopped", cancellation =>
            projection.FollowAsync(store, cancellation)
        );
}
