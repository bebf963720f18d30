namespace LimsConformity.Storage;

/// <summary>Adds work to the transaction of every command that stores events. If it fails, nothing is stored.</summary>
internal interface IWriteListener
{
    /// <summary>The stream is locked, and its new events can be read through <paramref name="db"/>.</summary>
    Task BeforeCommitAsync(Db db, Guid stream);
}
