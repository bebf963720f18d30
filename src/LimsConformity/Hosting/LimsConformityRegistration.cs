using LimsConformity.Feed;
using LimsConformity.Hosting;
using LimsConformity.Storage;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Npgsql;
using Wolverine;
using Wolverine.Runtime;

namespace LimsConformity;

/// <summary>The entry point for a LIMS.</summary>
public static class LimsConformityRegistration
{
    /// <summary>
    /// Adds the module. The host calls <c>UseWolverine</c> itself, and may or may not have a Marten store of its own.
    /// </summary>
    /// <exception cref="ArgumentException">A setting is missing or wrong.</exception>
    public static IServiceCollection AddLimsConformity(
        this IServiceCollection services,
        Action<LimsConformityOptions> configure
    ) => services.AddLimsConformity(Configured(configure));

    /// <summary>
    /// Adds the module with the settings in a section of the configuration, named as in
    /// <see cref="LimsConformityOptions"/>.
    /// </summary>
    /// <exception cref="ArgumentException">A setting is missing, unknown or wrong.</exception>
    public static IServiceCollection AddLimsConformity(this IServiceCollection services, IConfiguration section)
    {
        ArgumentNullException.ThrowIfNull(section);
        var options = new LimsConformityOptions();
        try
        {
            section.WithoutEmpty().Bind(options, binding => binding.ErrorOnUnknownConfiguration = true);
        }
        catch (InvalidOperationException fault)
        {
            string cause = (fault.InnerException as InvalidOperationException ?? fault).Message;
            throw new ArgumentException($"LimsConformity cannot start: {cause}", nameof(section), fault);
        }

        return services.AddLimsConformity(options);
    }

    /// <summary>
    /// Adds the module on the host's own data source, in place of a connection string. It never disposes it.
    /// </summary>
    /// <exception cref="ArgumentException">A setting is missing or wrong.</exception>
    public static IServiceCollection AddLimsConformity(
        this IServiceCollection services,
        NpgsqlDataSource dataSource,
        Action<LimsConformityOptions> configure
    )
    {
        ArgumentNullException.ThrowIfNull(dataSource);
        return services.AddLimsConformity(_ => dataSource, configure);
    }

    /// <summary>Adds the module on a data source that is among the host's services. It never disposes it.</summary>
    /// <exception cref="ArgumentException">A setting is missing or wrong.</exception>
    public static IServiceCollection AddLimsConformity(
        this IServiceCollection services,
        Func<IServiceProvider, NpgsqlDataSource> dataSource,
        Action<LimsConformityOptions> configure
    )
    {
        ArgumentNullException.ThrowIfNull(dataSource);
        NpgsqlDataSource? found = null;
        return services.AddLimsConformity(Configured(configure), dataSource: host => found ??= dataSource(host));
    }

    internal static IServiceCollection AddLimsConformity(
        this IServiceCollection services,
        LimsConformityOptions options,
        string messageSchema = StoreSetup.MessageSchema,
        Func<IServiceProvider, NpgsqlDataSource>? dataSource = null
    )
    {
        Icu.Require();
        if (services.Any(service => service.ServiceType == typeof(Store)))
            throw new InvalidOperationException("AddLimsConformity() was called twice. A host has one store.");
        if (options.Check(hasDataSource: dataSource is not null) is { } refusal)
            throw new ArgumentException($"LimsConformity cannot start: {refusal}", nameof(options));

        OwnMartenStore.Add(services, options.ConnectionString, dataSource, messageSchema);
        services.AddSingleton(host => new Store(
            options,
            new(host.GetRequiredService<IConformityDocumentStore>),
            host.GetRequiredService<IWolverineRuntime>,
            dataSource?.Invoke(host)
        )
        {
            WriteListeners = ListenersOf(host),
        });
        services.AddSingleton<IWolverineExtension>(host => new ConformityMessaging(
            host.GetRequiredService<Store>(),
            services
        ));

        AddOverStore(store => new OrderReader(store));
        AddOverStore(store => new StatementReader(store));
        AddOverStore(store => new SampleReader(store));
        AddOverStore(store => new CatalogueReader(store));
        AddOverStore(store => new Ledger(store));
        AddOverStore(store => new Replayer(store));

        services.AddSingleton(host => new EventFeed(
            host.GetRequiredService<Store>(),
            host.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping
        ));
        AddBackgroundWork(services);
        return services;

        void AddOverStore<T>(Func<Store, T> create)
            where T : class => services.AddSingleton(host => create(host.GetRequiredService<Store>()));
    }

    private static LimsConformityOptions Configured(Action<LimsConformityOptions> configure)
    {
        ArgumentNullException.ThrowIfNull(configure);
        var options = new LimsConformityOptions();
        configure(options);
        return options;
    }

    /// <summary>Found at each use: Wolverine asks for the store while the host's own may not be ready.</summary>
    private static IEnumerable<IWriteListener> ListenersOf(IServiceProvider host)
    {
        foreach (IWriteListener listener in host.GetServices<IWriteListener>())
            yield return listener;
    }

    private static void AddBackgroundWork(IServiceCollection services)
    {
        services.AddSingleton<ServerCheck>();
        services.AddHostedService<StartupCheck>();
        services.AddHostedService<ReissueResumer>();
        services.AddSingleton<FaultLog>();
        services.AddSingleton<Announcer>();
        services.AddSingleton<IRoutine, SealingRoutine>();
        services.AddSingleton<IRoutine>(host => new FollowingRoutine(
            host.GetRequiredService<Store>(),
            "Statements and releases are not being announced",
            host.GetRequiredService<Announcer>().AnnounceNextAsync
        ));
        services.AddSingleton<BackgroundWork>();
        services.AddHostedService(host => host.GetRequiredService<BackgroundWork>());
        services.AddHealthChecks().AddCheck<ConformityHealth>("lims-conformity");
    }
}
