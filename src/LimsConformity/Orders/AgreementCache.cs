using System.Collections.Concurrent;

namespace LimsConformity;

/// <summary>Agreements that were read lately. They are large, needed for every result, and never change.</summary>
internal sealed class AgreementCache
{
    private const int Capacity = 500;

    private readonly ConcurrentDictionary<(Guid Order, long Version), Cited<DecisionRuleAgreed>> known = new();

    public async ValueTask<Cited<DecisionRuleAgreed>?> GetAsync(Db db, Guid order, long? version)
    {
        if (version is not { } wanted)
            return null;
        if (known.TryGetValue((order, wanted), out Cited<DecisionRuleAgreed>? agreed))
            return agreed;

        agreed = await db.FirstAsync(
            "SELECT version, type, data FROM conformity.mt_events WHERE stream_id = $1 AND version = $2",
            row => row.Cited<DecisionRuleAgreed>(),
            order,
            wanted
        );
        if (known.Count >= Capacity)
            known.Clear();
        return known[(order, wanted)] = agreed ?? throw StoreFaultException.Unreadable();
    }
}
