using System.Buffers.Binary;
using System.Security.Cryptography;

namespace LimsConformity.Storage;

/// <summary>
/// PostgreSQL's advisory locks, by which nodes take turns. Each ends with its transaction or connection, so a crash
/// holds none.
/// </summary>
internal static class Locks
{
    // The first half of each two-part key spells "LIMS", to keep clear of a host's own locks.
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
}
