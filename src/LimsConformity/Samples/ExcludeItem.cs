using Wolverine.Attributes;

namespace LimsConformity;

/// <summary>Takes an open parameter out of a sample's scope, and answers with the sample's conclusion.</summary>
[MessageIdentity("lims-conformity.exclude-item")]
public sealed record ExcludeItem : ConformityCommand<SampleConclusion>
{
    /// <summary>The order.</summary>
    public required Guid OrderId { get; init; }

    /// <summary>The exclusion.</summary>
    public required Exclusion Exclusion { get; init; }

    private protected override void Check(InputCheck check)
    {
        check.RequiredText("sample", Exclusion?.Sample, UserText.MaxName);
        check.RequiredText("parameter", Exclusion?.Parameter, UserText.MaxName);
        check.RequiredText("reason", Exclusion?.Reason, UserText.MaxProse);
    }
}
