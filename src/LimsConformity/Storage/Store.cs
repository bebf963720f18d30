using System.Data;
using AsyncKeyedLock;
using Marten;
using Npgsql;
using Wolverine.Runtime;

namespace LimsConformity.Storage;

/// <summary>What every use case works with: the database, the settings and, in a host, Wolverine.</summary>
internal sealed class Store(
    LimsConformityOptions options,
    Lazy<IDocumentStore> documents,
    Func<IWolverineRuntime>? messaging = null,
    NpgsqlDataSource? hostsSource = null
) : IDisposable
{
    // Every lock, setting and temporary table here ends with its transaction, so a connection needs no reset.
    private readonly NpgsqlDataSource source = hostsSource
        ?? NpgsqlDataSource.Create(
            new NpgsqlConnectionStringBuilder(StoreSetup.WithDefaults(options.ConnectionString))
            {
                NoResetOnClose = true,
            }
        );

    public LimsConformityOptions Options => options;

    public TimeZoneInfo Zone { get; } = TimeZoneInfo.FindSystemTimeZoneById(options.TimeZone);

    public IDocumentStore Documents => documents.Value;

    /// <summary>Null in a command that runs once and has no subscribers.</summary>
    public IWolverineRuntime? Messaging => messaging?.Invoke();

    /// <summary>A host's inline projections.</summary>
    public IEnumerable<IWriteListener> WriteListeners { get; init; } = [];

    public SealingNews Sealing { get; } = new();

    public Troubles Troubles { get; } = new();

    /// <summary>Set by the check at start, when a pooler stands before the server.</summary>
    public bool MayChangeSession { get; set; }

    public CatalogueCache Catalogue { get; } = new();

    public AgreementCache Agreements { get; } = new();

    /// <summary>
    /// Queues this process's writers to one stream before they take a connection. The database's lock alone is correct,
    /// but writers waiting behind a long import would hold the whole pool and stall every other order.
    /// </summary>
    public AsyncKeyedLocker<Guid> Turns { get; } = new();

    /// <summary>
    /// The conclusions of orders that were listed lately, by version, so that each further page is not folded anew.
    /// </summary>
    public Recent<(Guid Order, long Version), IReadOnlyList<SampleConclusion>> Conclusions { get; } = new(capacity: 16);

    public Task<Db> ConnectAsync(CancellationToken cancellation) => OpenAsync(null, cancellation);

    /// <summary>
    /// Each statement sees what was committed before it began, such as the work of the writer whose lock it waited for.
    /// </summary>
    public Task<Db> BeginAsync(CancellationToken cancellation) => OpenAsync(IsolationLevel.ReadCommitted, cancellation);

    /// <summary>Every statement sees the store as it was at the first.</summary>
    public Task<Db> SnapshotAsync(CancellationToken cancellation) =>
        OpenAsync(IsolationLevel.RepeatableRead, cancellation);

    public void Dispose()
    {
        if (hostsSource is null)
            source.Dispose();
        Turns.Dispose();
        if (messaging is null && documents.IsValueCreated)
            documents.Value.Dispose();
    }

    private async Task<Db> OpenAsync(IsolationLevel? isolation, CancellationToken cancellation)
    {
        Db db = await Db.OpenAsync(source, isolation, cancellation);
        db.MayChangeSession = MayChangeSession;

        // A host's data source has a time limit for the host's own queries, which a writer's wait for its turn can
        // pass.
        if (hostsSource is not null)
            db.TimeoutSeconds = 0;
        return db;
    }
}
