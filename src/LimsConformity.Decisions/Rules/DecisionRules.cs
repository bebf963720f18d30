using LimsConformity.Decisions.Agreements;
using LimsConformity.Decisions.Messages;
using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Rules;

/// <summary>Every rule that the engine knows.</summary>
internal static class DecisionRules
{
    public static IReadOnlyDictionary<string, IDecisionRule> ByName { get; } =
        typeof(IDecisionRule)
            .Assembly.GetTypes()
            .Where(type => type.IsClass && type.IsAssignableTo(typeof(IDecisionRule)))
            .Select(type => (IDecisionRule)Activator.CreateInstance(type)!)
            .ToDictionary(rule => rule.Name, StringComparer.Ordinal);

    public static Message MustBeKnown =>
        InputMessages.NotOneOf(string.Join(", ", ByName.Keys.Order(StringComparer.Ordinal)));

    extension(AgreedRule rule)
    {
        public IDecisionRule Definition => ByName[rule.Rule];

        public bool HasFourOutcomes => rule.Definition.HasFourOutcomes(rule);
    }
}
