using Wolverine.Attributes;

namespace LimsConformity;

/// <summary>Publishes a version of a laboratory's own policy. Orders that agreed an earlier version keep it.</summary>
[MessageIdentity("lims-conformity.publish-policy")]
public sealed record PublishPolicy : ConformityCommand<Policy>
{
    /// <summary>The policy file.</summary>
    public required string Text { get; init; }

    private protected override void Check(InputCheck check) => check.RequiredText("policy", Text, Policy.MaxLength);
}
