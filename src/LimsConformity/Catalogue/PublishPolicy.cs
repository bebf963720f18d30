using Wolverine.Attributes;

namespace LimsConformity;

/// <summary>Publishes a version of a laboratory's own policy. Orders that agreed an earlier version keep it.</summary>
[MessageIdentity("lims-conformity.publish-policy")]
public sealed record PublishPolicy : ConformityCommand<Policy>
{
    /// <summary>The policy file.</summary>
    public required string Text { get; init; }

    private protected override void Check(InputCheck check) => check.RequiredText("policy", Text, Policy.MaxLength);

    private protected override Task<Outcome<Policy>> HandleAsync(Store store, CancellationToken cancellation) =>
        Policy
            .Parse(Text)
            .ThenAsync(policy =>
                store.WriteAsync(
                    NamedIds.Catalogue,
                    By,
                    async (db, changes) => Decide(policy, await store.Catalogue.LoadAsync(db), changes),
                    cancellation
                )
            );

    private static Outcome<Policy> Decide(Policy policy, Catalogue catalogue, Changes changes)
    {
        Policy? latest = catalogue.FindPolicy(policy.Id);
        if (catalogue.FindPolicy(policy.Id, policy.Version) is { } same && same.Hash == policy.Hash)
            return same;
        if (latest is not null && Policy.BuiltIn.Contains(latest))
            return Refusal.Conflict("id", CatalogueMessages.PolicyIsBuiltIn(policy.Id));
        if (latest?.Version >= policy.Version)
        {
            return Refusal.Conflict(
                "version",
                CatalogueMessages.PolicyVersionTaken(latest.Version, policy.Id, latest.Version + 1)
            );
        }

        changes.Append(
            new PolicyPublished
            {
                Policy = policy.Id,
                PolicyVersion = policy.Version,
                Hash = policy.Hash,
                Text = policy.Text,
            }
        );
        return policy;
    }
}

internal sealed record PolicyPublished : ConformityEvent
{
    public required string Policy { get; init; }

    public required int PolicyVersion { get; init; }

    public required string Hash { get; init; }

    /// <summary>The file as it was published. As text, it keeps its layout and its numbers' digits.</summary>
    public required string Text { get; init; }
}
