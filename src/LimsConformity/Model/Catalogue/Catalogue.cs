using LimsConformity.Messages;

namespace LimsConformity.Model;

/// <summary>
/// The policies and specifications that were published up to some moment, beside the built-in policies.
/// </summary>
internal sealed class Catalogue
{
    private readonly Lazy<Vocabulary> allTerms;

    private Catalogue(
        IReadOnlyList<Published<Policy>> policies,
        IReadOnlyList<Published<Specification>> specifications,
        IReadOnlyList<TableProfileSaved> profiles,
        long version
    )
    {
        (Policies, Specifications, Profiles, Version) = (policies, specifications, profiles, version);
        allTerms = new(() => Vocabulary.Union([.. LatestPolicies.Select(policy => policy.Sheet.Terms)]));
    }

    public static Catalogue Empty { get; } = new([], [], [], 0);

    public IReadOnlyList<Published<Policy>> Policies { get; }

    public IReadOnlyList<Published<Specification>> Specifications { get; }

    /// <summary>The latest table profile of each name.</summary>
    public IReadOnlyList<TableProfileSaved> Profiles { get; }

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

    public Catalogue With(IReadOnlyList<Cited<ConformityEvent>> events)
    {
        if (events is [])
            return this;

        List<Published<Policy>> policies = [.. Policies];
        List<Published<Specification>> specifications = [.. Specifications];
        List<TableProfileSaved> profiles = [.. Profiles];
        foreach (var (version, happened) in events)
        {
            switch (happened)
            {
                case PolicyPublished policy:
                    policies.Add(new(version, Policy.Restore(policy.Text), happened.At));
                    break;
                case SpecificationPublished limits:
                    specifications.Add(new(version, limits.Specification, happened.At));
                    break;
                case TableProfileSaved profile:
                    profiles.RemoveAll(earlier => IsSameName(earlier.Name, profile.Name));
                    profiles.Add(profile);
                    break;
            }
        }

        return new(policies, specifications, profiles, events[^1].Version);
    }

    public TableProfileSaved? FindProfile(string name) =>
        Profiles.FirstOrDefault(profile => IsSameName(profile.Name, name));

    /// <summary>
    /// A laboratory's own policy comes first, so a built-in one that a later release adds cannot displace it.
    /// </summary>
    public Policy? FindPolicy(string? id, int? version = null) =>
        Policies
            .LastOrDefault(cited => cited.Event.Id == id && (version ?? cited.Event.Version) == cited.Event.Version)
            ?.Event
        ?? Policy.FindBuiltIn(id, version);

    public Outcome<AgreedRule> Resolve(Agreement? agreement, int? policyVersion = null)
    {
        if (FindPolicy(agreement?.Policy, policyVersion) is { } policy)
            return AgreementReader.Resolve(agreement, policy);
        if (FindPolicy(agreement?.Policy) is null)
            return Policy.Unknown(agreement?.Policy);
        return Refusal.Invalid(
            "policyVersion",
            CatalogueMessages.NoSuchPolicyVersion(agreement!.Policy, policyVersion)
        );
    }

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
    public Specification? SpecificationInForce(string name, DateOnly day, DateTimeOffset? knownAt = null) =>
        VersionsOf(name, knownAt)
            .Where(specification => specification.InForceFrom <= day)
            .MaxBy(specification => (specification.InForceFrom, specification.Version));

    public IEnumerable<Specification> VersionsOf(string name, DateTimeOffset? knownAt = null) =>
        Specifications
            .Where(published => IsSameName(published.Event.Name, name) && (knownAt is null || published.At < knownAt))
            .Select(published => published.Event);

    private static bool IsSameName(string left, string right) =>
        string.Equals(left, right, StringComparison.OrdinalIgnoreCase);
}

/// <summary>What an event of the catalogue published, with that event's place and time.</summary>
internal sealed record Published<T>(long Version, T Event, DateTimeOffset At);
