using LimsConformity.Messages;
using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Publishing;

internal sealed class PublishPolicyHandler(Store store) : CommandHandler<PublishPolicy, Policy>(store)
{
    protected override async Task<Outcome<Policy>> HandleAsync(PublishPolicy command, CancellationToken cancellation)
    {
        Outcome<Policy> policy = Policy.Parse(command.Text);
        if (policy.IsRefused)
            return policy;
        return await Store.WriteAsync(
            NamedIds.Catalogue,
            command.Person,
            async (db, changes) => Decide(policy.Value, await Store.Catalogue.LoadAsync(db), changes),
            cancellation
        );
    }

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
