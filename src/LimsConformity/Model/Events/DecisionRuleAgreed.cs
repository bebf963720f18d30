using System.Text.Json;
using System.Text.Json.Nodes;

namespace LimsConformity.Model;

internal sealed record DecisionRuleAgreed : ConformityEvent
{
    public required AgreedRule Rule { get; init; }

    public required string AgreedWith { get; init; }

    public string? AgreedOn { get; init; }

    public string? Reason { get; init; }

    public string? Specification { get; init; }

    /// <summary>The zone in which this agreement's dates are compared, so that a replay anywhere agrees.</summary>
    public required string TimeZone { get; init; }

    internal TimeZoneInfo Zone => TimeZoneInfo.FindSystemTimeZoneById(TimeZone);

    /// <summary>
    /// Whether this adds nothing to the other. Only a reason moves an order to a later version of its policy.
    /// </summary>
    public bool Repeats(DecisionRuleAgreed current) =>
        Rule.ToTerms() == current.Rule.ToTerms()
        && (AgreedWith, Specification) == (current.AgreedWith, current.Specification)
        && (AgreedOn is null || AgreedOn == current.AgreedOn)
        && (Reason is null || (Reason, Rule.PolicyHash) == (current.Reason, current.Rule.PolicyHash));

    /// <summary>The names of the fields that this gives otherwise than the other.</summary>
    public IEnumerable<string> DifferencesFrom(DecisionRuleAgreed current)
    {
        var (proposed, standing) = (Fields(this, AgreedOn ?? current.AgreedOn), Fields(current, current.AgreedOn));
        return proposed
            .Concat(standing)
            .Select(field => field.Key)
            .Distinct()
            .Where(name => !JsonNode.DeepEquals(proposed[name], standing[name]));

        static JsonObject Fields(DecisionRuleAgreed agreed, string? agreedOn) =>
            JsonSerializer
                .SerializeToNode(
                    new OrderAgreement(agreed.Rule.ToTerms(), agreed.AgreedWith)
                    {
                        AgreedOn = agreedOn,
                        Specification = agreed.Specification,
                    },
                    ConformityJson.Stored
                )!
                .AsObject();
    }
}
