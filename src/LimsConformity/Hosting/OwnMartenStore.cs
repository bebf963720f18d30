using JasperFx;
using JasperFx.CommandLine.Descriptions;
using JasperFx.Events;
using LimsConformity.ReadModels;
using LimsConformity.Storage;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using Weasel.Core.Migrations;
using Wolverine.Marten;

namespace LimsConformity.Hosting;

/// <summary>Registers the module's Marten store beside any that the host has.</summary>
internal static class OwnMartenStore
{
    public static void Add(
        IServiceCollection services,
        string connectionString,
        Func<IServiceProvider, NpgsqlDataSource>? dataSource,
        string messageSchema
    )
    {
        HashSet<ServiceDescriptor> ofTheHost = [.. services];
        var store = services.AddMartenStore<IConformityDocumentStore>(host =>
        {
            var marten = new StoreOptions();
            if (dataSource is null)
                marten.Connection(StoreSetup.WithDefaults(connectionString));
            else
                marten.Connection(dataSource(host));
            StoreSetup.Configure(marten, new ReadModelProjection());
            return marten;
        });
        foreach (ServiceDescriptor offer in services.Except(ofTheHost).Where(OffersStoreForUpkeep).ToList())
            services.Remove(offer);

        store.IntegrateWithWolverine(messages =>
            (messages.SchemaName, messages.AutoCreate) = (messageSchema, AutoCreate.CreateOrUpdate)
        );
    }

    /// <summary>
    /// Through these, a host's <c>AddResourceSetupOnStartup()</c> and its <c>resources</c>, <c>db-apply</c> and
    /// <c>projections</c> commands would migrate, clear or rebuild the store, even under <c>AutoCreate.None</c>.
    /// </summary>
    private static bool OffersStoreForUpkeep(ServiceDescriptor service) =>
        service.ServiceType == typeof(ISystemPart)
            ? service.ImplementationType?.GenericTypeArguments.Contains(typeof(IConformityDocumentStore)) == true
            : service.ServiceType == typeof(IDatabaseSource) || service.ServiceType == typeof(IEventStore);
}
