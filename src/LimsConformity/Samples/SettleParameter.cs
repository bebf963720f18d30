using LimsConformity.Messages;
using Wolverine.Attributes;

namespace LimsConformity;

/// <summary>Settles an unmatched name, and answers with the conclusions of the samples that it touches.</summary>
[MessageIdentity("lims-conformity.settle-parameter")]
public sealed record SettleParameter : ConformityCommand<IReadOnlyList<SampleConclusion>>
{
    /// <summary>The order.</summary>
    public required Guid OrderId { get; init; }

    /// <summary>The settlement.</summary>
    public required Settlement Settlement { get; init; }

    private protected override void Check(InputCheck check)
    {
        check.RequiredText("parameter", Settlement?.Parameter, UserText.MaxName);
        check.Text("means", Settlement?.Means, UserText.MaxName);
        check.RequiredText("reason", Settlement?.Reason, UserText.MaxProse);
        if (Settlement is not null && string.IsNullOrWhiteSpace(Settlement.Means) != Settlement.NoRequirement)
            check.Add("means", SampleMessages.MeansOrNoRequirement);
    }
}
