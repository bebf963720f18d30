namespace LimsConformity;

/// <summary>
/// The policies and specifications that were published up to some moment, beside the built-in policies.
/// </summary>
internal sealed class Catalogue
{
    private readonly Lazy<Vocabulary> allTerms;

    private Catalogue(
        IReadOnlyList<Cited<Policy>> policies,
        IReadOnlyList<Cited<Specification>> specifications,
        long version
    )
    {
        (Policies, Specifications, Version) = (policies, specifications, version);
        allTerms = new(() => Vocabulary.Union([.. LatestPolicies.Select(policy => policy.Sheet.Terms)]));
    }

    public static Catalogue Empty { get; } = new([], [], 0);

    public IReadOnlyList<Cited<Policy>> Policies { get; }

    public IReadOnlyList<Cited<Specification>> Specifications { get; }

    /// <summary>The version of the last event that it knows.</summary>
    public long Version { get; }

    public IEnumerable<Policy> LatestPolicies =>
        Policies
            .Select(cited => cited.Event)
            .Reverse()
            .Concat(Policy.BuiltIn)
            .DistinctBy(policy => policy.Id)
            .OrderBy(policy => policy.Id, StringComparer.Ordinal);

    public Vocabulary AllTerms => allTerms.Value;

    public static Refusal UnknownSpecification(string field, string name) =>
        Refusal.Invalid(field, CatalogueMessages.SpecificationNotPublished(name));

    public Catalogue With(IReadOnlyList<Cited<ConformityEvent>> events) =>
        events.Count == 0
            ? this
            : new(
                [
                    .. Policies,
                    .. events
                        .Where(cited => cited.Event is PolicyPublished)
                        .Select(cited => new Cited<Policy>(
                            cited.Version,
                            Policy.Restore(((PolicyPublished)cited.Event).Text)
                        )),
                ],
                [
                    .. Specifications,
                    .. events
                        .Where(cited => cited.Event is SpecificationPublished)
                        .Select(cited => new Cited<Specification>(
                            cited.Version,
                            ((SpecificationPublished)cited.Event).Specification
                        )),
                ],
                events[^1].Version
            );

    /// <summary>
    /// A laboratory's own policy comes first, so a built-in one that a later release adds cannot displace it.
    /// </summary>
    public Policy? FindPolicy(string? id, int? version = null) =>
        Policies
            .LastOrDefault(cited => cited.Event.Id == id && (version ?? cited.Event.Version) == cited.Event.Version)
            ?.Event
        ?? Policy.FindBuiltIn(id, version);

    public Outcome<AgreedRule> Resolve(Agreement? agreement, int? policyVersion = null) =>
        FindPolicy(agreement?.Policy, policyVersion) is { } policy ? AgreementReader.Resolve(agreement, policy)
        : FindPolicy(agreement?.Policy) is null ? Policy.Unknown(agreement?.Policy)
        : Refusal.Invalid("policyVersion", CatalogueMessages.NoSuchPolicyVersion(agreement!.Policy, policyVersion));

    /// <summary>
    /// Without a reason, terms that are sent again mean what they meant under the version of the policy that the order
    /// agreed.
    /// </summary>
    public Outcome<AgreedRule> ResolveBeside(OrderAgreement agreement, AgreedRule? standing) =>
        agreement.Reason is null
        && standing?.Policy == agreement.Policy
        && Resolve(agreement, standing?.PolicyVersion) is { IsRefused: false } kept
            ? kept
            : Resolve(agreement);

    public Specification? FindSpecification(string name, int? version = null) =>
        VersionsOf(name).LastOrDefault(specification => (version ?? specification.Version) == specification.Version);

    /// <summary>
    /// The version with the latest start on or before the day; of two with the same start, the later one.
    /// </summary>
    public Specification? SpecificationInForce(string name, DateOnly day) =>
        VersionsOf(name)
            .Where(specification => specification.InForceFrom <= day)
            .MaxBy(specification => (specification.InForceFrom, specification.Version));

    public IEnumerable<Specification> VersionsOf(string name) =>
        Specifications
            .Select(cited => cited.Event)
            .Where(specification => string.Equals(specification.Name, name, StringComparison.OrdinalIgnoreCase));
}
