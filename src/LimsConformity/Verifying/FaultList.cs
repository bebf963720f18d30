using LimsConformity.Storage;

namespace LimsConformity.Verifying;

/// <summary>
/// Collects faults in bounded memory. An event is named once, for the first fault that is found in it.
/// </summary>
internal sealed class FaultList
{
    public const int MaxListed = 1000;

    private readonly List<Fault> listed = [];
    private readonly HashSet<(Guid?, long?)> named = [];

    public long Count { get; private set; }

    public IReadOnlyList<Fault> Listed => listed;

    public void Add(FaultKind kind, Message detail, Guid? stream = null, long? version = null) =>
        Add(
            new Fault
            {
                Kind = kind,
                Detail = detail.English,
                DetailInPolish = detail.Polish,
                Stream = stream,
                Version = version,
            }
        );

    /// <summary>For a fault of a file, which only the tool and the library report.</summary>
    public void Add(FaultKind kind, string detail, Guid? stream = null, long? version = null) =>
        Add(
            new Fault
            {
                Kind = kind,
                Detail = detail,
                Stream = stream,
                Version = version,
            }
        );

    /// <summary>Adds a fault for each stream and version that the query gives.</summary>
    public async Task FindAsync(Db db, FaultKind kind, Message detail, string sql) => await db.ListAsync(sql, row =>
        {
            Add(kind, detail, row.OrDefault<Guid?>(0), row.OrDefault<long?>(1));
            return true;
        });

    private void Add(Fault fault)
    {
        if (fault.Version is not null && named.Contains((fault.Stream, fault.Version)))
            return;
        if (++Count > MaxListed)
            return;

        named.Add((fault.Stream, fault.Version));
        listed.Add(fault);
    }
}
