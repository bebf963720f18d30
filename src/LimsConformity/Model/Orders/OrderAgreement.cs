using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using LimsConformity.Messages;
using LimsConformity.Model;

namespace LimsConformity;

/// <summary>A decision rule as it is agreed for an order: the terms, with whom, when and why.</summary>
public record OrderAgreement : Agreement
{
    /// <summary>Creates one whose terms are set by an initializer.</summary>
    public OrderAgreement() { }

    [SetsRequiredMembers]
    internal OrderAgreement(Agreement terms, string agreedWith)
        : base(terms) => AgreedWith = agreedWith;

    /// <summary>Who agreed for the client.</summary>
    public required string AgreedWith { get; init; }

    /// <summary>When, as an ISO 8601 date or time. The default is when it is recorded.</summary>
    public string? AgreedOn { get; init; }

    /// <summary>Why the rule changes. Every agreement after an order's first needs one.</summary>
    public string? Reason { get; init; }

    /// <summary>
    /// The name of a published specification, which gives the limits for results that come without any. Left out, the
    /// order keeps the one that it has.
    /// </summary>
    public string? Specification { get; init; }

    /// <summary>
    /// Gives up the order's specification, so that later results have only the limits that come with them.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool DropSpecification { get; init; }

    internal void Check(InputCheck check)
    {
        check.RequiredText("policy", Policy, UserText.MaxName);
        check.RequiredText("agreedWith", AgreedWith, UserText.MaxName);
        check.Text("reason", Reason, UserText.MaxProse);
        check.Text("specification", Specification, UserText.MaxName);
        if (DropSpecification && !string.IsNullOrWhiteSpace(Specification))
            check.Add("dropSpecification", OrderMessages.SpecificationNamedAndDropped);
        Moment.Check(check, "agreedOn", AgreedOn);
    }
}

/// <summary>An agreement on record, with its defaults filled in.</summary>
public sealed record AgreementView : OrderAgreement
{
    private readonly Unseen<AgreedRule> agreed;

    /// <summary>Creates one whose members are set by an initializer.</summary>
    public AgreementView() { }

    [SetsRequiredMembers]
    private AgreementView(Agreement terms, string agreedWith)
        : base(terms, agreedWith) { }

    /// <summary>The version of the policy that was agreed. Later versions do not reach it.</summary>
    public int PolicyVersion { get; init; }

    /// <summary>The <see cref="Policy.Hash"/> of that version.</summary>
    public string PolicyHash { get; init; } = "";

    /// <summary>Whether the policy counts this rule as an extra paid service.</summary>
    public bool Surcharge { get; init; }

    /// <summary>Who recorded it.</summary>
    public string RecordedBy { get; init; } = "";

    /// <summary>When it was recorded.</summary>
    public DateTimeOffset RecordedAt { get; init; }

    internal AgreedRule Agreed
    {
        get => agreed.Value;
        private init => agreed = new(value);
    }

    internal static AgreementView Of(DecisionRuleAgreed agreed) =>
        new(agreed.Rule, agreed.AgreedWith)
        {
            AgreedOn = agreed.AgreedOn,
            Reason = agreed.Reason,
            Specification = agreed.Specification,
            PolicyVersion = agreed.Rule.PolicyVersion,
            PolicyHash = agreed.Rule.PolicyHash,
            Surcharge = agreed.Rule.Offer.Surcharge,
            RecordedBy = agreed.By,
            RecordedAt = agreed.At,
            Agreed = agreed.Rule,
        };
}
