using LimsConformity.Messages;
using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity;

/// <summary>Finds policies and specifications, and decides under them without storing anything.</summary>
public sealed class CatalogueReader
{
    private readonly Store store;

    internal CatalogueReader(Store store) => this.store = store;

    /// <summary>The latest version of each built-in and each published policy.</summary>
    public async Task<IReadOnlyList<Policy>> ListPoliciesAsync(CancellationToken cancellation = default) =>
        [.. (await LoadAsync(cancellation)).LatestPolicies];

    /// <summary>One version of a policy; by default the latest.</summary>
    public async Task<Outcome<Policy>> GetPolicyAsync(
        string id,
        int? version = null,
        CancellationToken cancellation = default
    ) =>
        (await LoadAsync(cancellation)).FindPolicy(id, version) is { } policy
            ? policy
            : Refusal.NotFound("policy", CatalogueMessages.PolicyNotFound);

    /// <summary>Every version of every specification, in the order of publication.</summary>
    public async Task<IReadOnlyList<Specification>> ListSpecificationsAsync(CancellationToken cancellation = default) =>
        [.. (await LoadAsync(cancellation)).Specifications.Select(cited => cited.Event)];

    /// <summary>One version of a specification; by default the last published.</summary>
    public async Task<Outcome<Specification>> GetSpecificationAsync(
        string name,
        int? version = null,
        CancellationToken cancellation = default
    ) =>
        (await LoadAsync(cancellation)).FindSpecification(UserText.Tidy(name) ?? "", version) is { } specification
            ? specification
            : Refusal.NotFound("specification", CatalogueMessages.SpecificationNotFound);

    /// <summary>Decides under a built-in or a published policy.</summary>
    public async Task<Outcome<Decision>> DecideAsync(DecisionRequest request, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(request);
        return Decider.Decide(request, (await LoadAsync(cancellation)).Resolve(request.Agreement));
    }

    /// <summary>Compares the rules of a built-in or a published policy.</summary>
    public async Task<Outcome<IReadOnlyList<RuleAdvice>>> AdviseAsync(
        AdviceRequest request,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(request);
        return (await LoadAsync(cancellation)).FindPolicy(request.Policy) is { } policy
            ? Adviser.Compare(request, policy)
            : Policy.Unknown(request.Policy);
    }

    internal async Task<Catalogue> LoadAsync(CancellationToken cancellation)
    {
        await using Db db = await store.ConnectAsync(cancellation);
        return await store.Catalogue.LoadAsync(db);
    }
}
