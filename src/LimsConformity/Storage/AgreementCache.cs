using LimsConformity.Model;

namespace LimsConformity.Storage;

/// <summary>Agreements that were read lately. They are large, needed for every result, and never change.</summary>
internal sealed class AgreementCache
{
    private readonly Recent<(Guid Order, long Version), Cited<DecisionRuleAgreed>> known = new(capacity: 500);

    public async ValueTask<Cited<DecisionRuleAgreed>?> GetAsync(Db db, Guid order, long? version)
    {
        if (version is not { } wanted)
            return null;
        if (known.Find((order, wanted)) is { } agreed)
            return agreed;

        Cited<DecisionRuleAgreed>? read = await db.FirstAsync(
            "SELECT version, type, data FROM conformity.mt_events WHERE stream_id = $1 AND version = $2",
            row => row.Cited<DecisionRuleAgreed>(),
            order,
            wanted
        );
        return known.Keep((order, wanted), read ?? throw StoreFaultException.Unreadable());
    }
}
