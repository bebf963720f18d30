using LimsConformity.ReadModels;
using LimsConformity.Storage;
using Marten;

namespace LimsConformity.Hosting;

/// <summary>The module without a host, for a command that runs once.</summary>
internal static class Standalone
{
    extension(Store)
    {
        /// <summary>Marten is set up at the first write, so a command that only reads starts sooner.</summary>
        public static Store Open(LimsConformityOptions options)
        {
            string connectionString = options.ConnectionString;
            return new(options, new(() => OpenMarten(connectionString)));
        }
    }

    public static DocumentStore OpenMarten(string connectionString) =>
        DocumentStore.For(marten =>
        {
            marten.Connection(StoreSetup.WithDefaults(connectionString));
            StoreSetup.Configure(marten, new ReadModelProjection());
        });
}
