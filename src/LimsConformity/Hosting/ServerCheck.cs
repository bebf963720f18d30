using LimsConformity.Storage;
using Microsoft.Extensions.Logging;

namespace LimsConformity.Hosting;

/// <summary>Stops a host on a server that it cannot work with, and warns of one that may lose records.</summary>
internal sealed partial class ServerCheck(Store store, ILogger<ServerCheck> logger)
{
    public async Task RunAsync(CancellationToken cancellation)
    {
        store.Troubles.Warn = warning => Warn(logger, warning);
        if (store.MayChangeSession && !await Poolers.KeepsSessionsAsync(store, cancellation))
            throw new StoreUnavailableException(
                "The connection goes through a pooler in transaction mode, such as PgBouncer with pool_mode = transaction. "
                    + "Nodes elect their leader by a lock that needs a session of its own: connect to PostgreSQL directly, or through a pool in session mode."
            );
        store.MayChangeSession = false;

        ServerState server = await ServerState.LoadAsync(store, cancellation);
        if (!server.Fsync)
            Warn(logger, ServerState.NoFsync);
    }

    [LoggerMessage(LogLevel.Warning, "{Warning}")]
    private static partial void Warn(ILogger logger, string warning);
}
