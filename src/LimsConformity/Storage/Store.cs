using System.Data;
using Marten;
using Npgsql;
using Wolverine.Runtime;

namespace LimsConformity;

/// <summary>What every use case works with: the database, the settings and, in a host, Wolverine.</summary>
internal sealed class Store(
    LimsConformityOptions options,
    Lazy<IDocumentStore> documents,
    Func<IWolverineRuntime>? messaging = null
) : IDisposable
{
    // Every lock, setting and temporary table here ends with its transaction, so a connection needs no reset.
    private readonly NpgsqlDataSource source = NpgsqlDataSource.Create(
        new NpgsqlConnectionStringBuilder(StoreSetup.WithDefaults(options.ConnectionString)) { NoResetOnClose = true }
    );

    public LimsConformityOptions Options => options;

    public TimeZoneInfo Zone { get; } = TimeZoneInfo.FindSystemTimeZoneById(options.TimeZone);

    public IDocumentStore Documents => documents.Value;

    /// <summary>Null in a command that runs once and has no subscribers.</summary>
    public IWolverineRuntime? Messaging => messaging?.Invoke();

    public CatalogueCache Catalogue { get; } = new();

    public AgreementCache Agreements { get; } = new();

    public StreamTurns Turns { get; } = new();

    /// <summary>
    /// A store without a host. Marten is set up at the first write, so a command that only reads starts sooner.
    /// </summary>
    public static Store Open(LimsConformityOptions options)
    {
        string connectionString = options.ConnectionString;
        return new(options, new(() => StoreSetup.Open(connectionString)));
    }

    public Task<Db> ConnectAsync(CancellationToken cancellation) => Db.OpenAsync(source, null, cancellation);

    /// <summary>
    /// Each statement sees what was committed before it began, such as the work of the writer whose lock it waited for.
    /// </summary>
    public Task<Db> BeginAsync(CancellationToken cancellation) =>
        Db.OpenAsync(source, IsolationLevel.ReadCommitted, cancellation);

    /// <summary>Every statement sees the store as it was at the first.</summary>
    public Task<Db> SnapshotAsync(CancellationToken cancellation) =>
        Db.OpenAsync(source, IsolationLevel.RepeatableRead, cancellation);

    public void Dispose()
    {
        source.Dispose();
        if (messaging is null && documents.IsValueCreated)
            documents.Value.Dispose();
    }
}
