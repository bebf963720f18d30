namespace LimsConformity;

/// <summary>Collects faults in bounded memory. An event is named once, for the first fault that is found in it.</summary>
internal sealed class FaultList
{
    public const int MaxListed = 1000;

    private readonly List<Fault> listed = [];
    private readonly HashSet<(Guid?, long?)> named = [];

    public long Count { get; private set; }

    public IReadOnlyList<Fault> Listed => listed;

    public static Bilingual Describe(FaultKind kind) => kind switch
    {
        FaultKind.Edited => new("edited", "zmienione"),
        FaultKind.Backdated => new("backdated", "antydatowane"),
        FaultKind.Reattributed => new("re-attributed", "przypisane innej osobie"),
        FaultKind.Deleted => new("deleted", "usunięte"),
        FaultKind.Inserted => new("inserted", "dopisane"),
        FaultKind.Ledger => new("ledger damaged", "uszkodzony rejestr"),
        FaultKind.History => new("history replaced", "podmieniona historia"),
        FaultKind.ReadModel => new("read model differs", "niezgodny model odczytu"),
        FaultKind.Document => new("report file differs", "zmieniony plik sprawozdania"),
        _ => new("statement not reproduced", "stwierdzenie nieodtworzone"),
    };

    public void Add(FaultKind kind, string detail, Guid? stream = null, long? version = null)
    {
        if (version is not null && named.Contains((stream, version)))
            return;
        if (++Count > MaxListed)
            return;
        named.Add((stream, version));
        listed.Add(new() { Kind = kind, Detail = detail, Stream = stream, Version = version });
    }
}
