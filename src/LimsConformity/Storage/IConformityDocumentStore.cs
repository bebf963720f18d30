using Marten;

namespace LimsConformity;

/// <summary>
/// The module's own Marten store, apart from any that the host has. It is public only because Marten derives a proxy
/// from it.
/// </summary>
[System.ComponentModel.EditorBrowsable(System.ComponentModel.EditorBrowsableState.Never)]
public interface IConformityDocumentStore : IDocumentStore;
