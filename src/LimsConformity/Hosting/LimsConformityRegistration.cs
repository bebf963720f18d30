using JasperFx;
using LimsConformity.Hosting;
using LimsConformity.ReadModels;
using LimsConformity.Storage;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using Wolverine;
using Wolverine.Marten;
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
    )
    {
        ArgumentNullException.ThrowIfNull(configure);
        var options = new LimsConformityOptions();
        configure(options);
        return services.AddLimsConformity(options);
    }

    internal static IServiceCollection AddLimsConformity(
        this IServiceCollection services,
        LimsConformityOptions options,
        string messageSchema = StoreSetup.MessageSchema
    )
    {
        if (services.Any(service => service.ServiceType == typeof(Store)))
            throw new InvalidOperationException("AddLimsConformity() was called twice. A host has one store.");
        if (options.Check() is { } refusal)
            throw new ArgumentException($"LimsConformity cannot start: {refusal}", nameof(options));

        services
            .AddMartenStore<IConformityDocumentStore>(
                (StoreOptions marten) =>
                    StoreSetup.Configure(marten, options.ConnectionString, new ReadModelProjection())
            )
            .IntegrateWithWolverine(messages =>
                (messages.SchemaName, messages.AutoCreate) = (messageSchema, AutoCreate.CreateOrUpdate)
            );
        services.AddSingleton(host => new Store(
            options,
            new(host.GetRequiredService<IConformityDocumentStore>),
            host.GetRequiredService<IWolverineRuntime>
        ));
        services.AddSingleton<IWolverineExtension, ConformityMessaging>();

        AddOverStore(store => new OrderReader(store));
        AddOverStore(store => new StatementReader(store));
        AddOverStore(store => new SampleReader(store));
        AddOverStore(store => new CatalogueReader(store));
        AddOverStore(store => new Ledger(store));
        AddOverStore(store => new Replayer(store));

        services.AddHostedService<StartupCheck>();
        services.AddHostedService<ReissueResumer>();
        services.AddSingleton<FaultLog>();
        services.AddSingleton<BackgroundSealer>();
        services.AddHostedService(host => host.GetRequiredService<BackgroundSealer>());
        services.AddHealthChecks().AddCheck<SealingHealth>("lims-conformity");
        return services;

        void AddOverStore<T>(Func<Store, T> create)
            where T : class => services.AddSingleton(host => create(host.GetRequiredService<Store>()));
    }
}
