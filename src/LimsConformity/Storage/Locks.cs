using System.Buffers.Binary;
using System.Security.Cryptography;

namespace LimsConformity.Storage;

/// <summary>
/// PostgreSQL's advisory locks, by which nodes take turns. Each ends with its transaction, so neither a crash nor a
/// pooler holds one.
/// </summary>
internal static class Locks
{
    // The first half of each two-part key spells "LIMS", to keep clear of a host's own locks. The procedures that
    // grant rights take number 5.
    public const string Migration = "1279872339, 1";
    public const string Sealer = "1279872339, 2";
    public const string ReportNumbers = "1279872339, 3";

    /// <summary>Shared by writers, and held alone by a rebuild.</summary>
    public const string ReadModels = "1279872339, 4";

    /// <summary>Held by the node that is announcing.</summary>
    public const string Announcer = "1279872339, 12";

    public const string WriterSql = $"SELECT pg_advisory_xact_lock_shared({ReadModels}), pg_advisory_xact_lock($1)";

    public static long KeyOf(Guid stream) =>
        BinaryPrimitives.ReadInt64BigEndian(SHA256.HashData(stream.ToByteArray(bigEndian: true)));

    /// <summary>Waits until whoever is writing to the stream has committed, and keeps later writers out.</summary>
    public static Task AwaitWritersAsync(this Db db, Guid stream) =>
        db.ExecuteAsync("SELECT pg_advisory_xact_lock_shared($1)", KeyOf(stream));

    public static Task LockAsync(this Db db, string key) => db.ExecuteAsync($"SELECT pg_advisory_xact_lock({key})");

    public static Task LockAsync(this Db db, long key) => db.ExecuteAsync("SELECT pg_advisory_xact_lock($1)", key);

    /// <summary>The server process that holds a lock, or null.</summary>
    public static Task<int?> FindHolderAsync(this Db db, string key) =>
        db.ScalarAsync<int?>(
            $"""
            SELECT pid FROM pg_locks JOIN pg_database d ON d.oid = database
            WHERE datname = current_database() AND locktype = 'advisory' AND granted AND objsubid = 2 AND (classid, objid) = ({key})
            """
        );
}
