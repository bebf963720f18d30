using Wolverine.Attributes;

namespace LimsConformity;

/// <summary>Records a sample with what was ordered for it, or amends one.</summary>
[MessageIdentity("lims-conformity.register-sample")]
public sealed record RegisterSample : ConformityCommand<SampleView>
{
    /// <summary>The order.</summary>
    public required Guid OrderId { get; init; }

    /// <summary>The sample.</summary>
    public required SampleEntry Sample { get; init; }

    private protected override void Check(InputCheck check)
    {
        if (Sample is null)
            check.Missing("sample");
        else
            Sample.Check(check);
    }
}
