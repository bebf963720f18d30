using System.Text.Json;
using System.Text.Json.Nodes;

namespace LimsConformity.Cli;

/// <summary>
/// The inputs of a decision as people read them: the main figure, and then every other member by its name, so that a
/// trace leaves nothing out.
/// </summary>
internal static class InputLines
{
    public static string Of(MeasurementResult result) =>
        Line($"{result.Value} {result.Unit}".TrimEnd(), result, "value", "unit");

    /// <summary>Words, formulas and plans have more to them than their short form shows.</summary>
    public static string Of(Requirement requirement) =>
        Line(
            Notation.LimitsWithUnit(requirement, Language.En),
            requirement,
            requirement is { Expected: null, Plan: null, MaximumPermissibleError: null, Nominal: null }
                ? ["lower", "upper", "lowerExclusive", "upperExclusive", "unit"]
                : []
        );

    public static string Of(SpecificationUse specification) => Line(specification.Name, specification, "name");

    private static string Line<T>(string lead, T input, params string[] inLead)
    {
        JsonObject members = JsonSerializer.SerializeToNode(input, ConformityJson.Stored)!.AsObject();
        return string.Join("; ", Named(members.ExceptBy(inLead, member => member.Key)).Prepend(lead));
    }

    /// <summary>A flag stands as its name alone, and only if it is set.</summary>
    private static IEnumerable<string> Named(IEnumerable<KeyValuePair<string, JsonNode?>> members) =>
        from member in members
        let kind = member.Value?.GetValueKind()
        where kind is not (null or JsonValueKind.False)
        let name = JsonNamingPolicy.KebabCaseLower.ConvertName(member.Key).Replace('-', ' ')
        select kind == JsonValueKind.True ? name : $"{name}: {Words(member.Value)}";

    private static string Words(JsonNode? value) =>
        value switch
        {
            JsonObject members => $"({string.Join(", ", Named(members))})",
            JsonArray items => string.Join(", ", items.Select(Words)),
            _ => $"{value}",
        };
}
