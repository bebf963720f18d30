using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace LimsConformity.Cli;

/// <summary>
/// An agreement from <c>--agreement FILE</c>, from options, or from both where they do not contradict each other.
/// </summary>
internal static class AgreementInputs
{
    private static readonly string[] Names =
    [
        "policy",
        "rule",
        "multiplier",
        "guardBand",
        "description",
        "maxRisk",
        "language",
        "agreedWith",
        "agreedOn",
        "reason",
    ];

    public static Symbol[] Symbols =>
        [
            Inputs.Text(
                "policy",
                "ID",
                $"The laboratory's policy: {string.Join(", ", Policy.BuiltIn.Select(policy => policy.Id))}, or its own"
            ),
            Inputs.Text(
                "rule",
                "RULE",
                $"The decision rule: {string.Join(", ", DecisionRules.ByName.Keys.Order(StringComparer.Ordinal))}"
            ),
            Inputs.Text("multiplier", "R", "The guard band as a multiple of U"),
            Inputs.Text("guard-band", "W", "The guard band of a client's rule"),
            Inputs.Text("description", "TEXT", "A client's rule in words"),
            Inputs.Text("max-risk", "P", "The risk that a rule is solved for: 0.01 is 1%"),
            Inputs.Text("agreement", "FILE", "A whole agreement, as JSON"),
        ];

    public static Outcome<OrderAgreement> Read(Fields fields, string agreedWith, string? policyId = null) =>
        (fields.Text("agreement") is { } path ? Files.ReadJson<JsonObject>(path) : new JsonObject()).Then(terms =>
        {
            foreach (string name in Names)
                Set(name, name == "policy" ? policyId ?? fields.Text(name) : fields.Text(name));
            Set("specification", fields.Text("limits"));
            if (fields.Flag("dropLimits"))
                terms["dropSpecification"] = true;
            terms["agreedWith"] ??= agreedWith;
            foreach (string name in ((string[])["policy", "rule"]).Where(name => terms[name] is null))
                fields.Check.Add(name, ToolMessages.OptionRequired(name));
            return fields
                .Checked(terms)
                .Then(whole => ConformityJson.Read<OrderAgreement>(JsonSerializer.SerializeToUtf8Bytes(whole)));

            void Set(string name, string? given)
            {
                if (given is not null && terms[name] is { } filed && filed.ToString() != given)
                    fields.Check.Add(name, ToolMessages.OptionContradictsFile);
                else if (given is not null)
                    terms[name] = given;
            }
        });

    /// <summary>
    /// The policy in a file that <c>--policy</c> names, so that one can be tried before it is published. Null for an
    /// id.
    /// </summary>
    public static Outcome<Policy?> ReadPolicyFile(Fields fields) =>
        fields.Text("policy") is { } path && path.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
            ? Files.ReadText(path).Then(Policy.Parse).Select<Policy?>(policy => policy)
            : (Policy?)null;

    public static Outcome<Policy> FindPolicy(string? id, Policy? own) =>
        (own?.Id == id ? own : Policy.FindBuiltIn(id)) is { } policy ? policy : Policy.Unknown(id);
}
