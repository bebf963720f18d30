using JasperFx.Events;
using LimsConformity.Storage;
using Marten;
using Marten.Events.Projections;

namespace LimsConformity.ReadModels;

/// <summary>
/// Marten's inline projection of the read models: a statement is listed as soon as it is acknowledged.
/// </summary>
internal sealed class ReadModelProjection : IProjection
{
    public Task ApplyAsync(IDocumentOperations operations, IReadOnlyList<IEvent> events, CancellationToken cancellation)
    {
        var rows = new ReadModelRows();
        foreach (IEvent wrapper in events)
            rows.Apply(wrapper.StreamId, wrapper.Version, (ConformityEvent)wrapper.Data);
        foreach (var (sql, json) in rows.Writes(StoreSetup.Schema, "?"))
            operations.QueueSqlCommand(sql, json);
        return Task.CompletedTask;
    }
}
