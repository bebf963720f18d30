using System.Text.Json;

namespace LimsConformity.UnitTests;

/// <summary>A line of a case file: the fields that must be equal, and those that must lie within a tolerance.</summary>
internal sealed record Case(
    string Id,
    JsonElement Request,
    Dictionary<string, JsonElement> Expect,
    Dictionary<string, double[]> Near
)
{
    public static Case[] ReadAll(string name) =>
        [
            .. File.ReadLines(Repository.Case(name))
                .Select(line => JsonSerializer.Deserialize<Case>(line, JsonSerializerOptions.Web)!),
        ];

    public Outcome<Decision> Decide() => Ask.Read(Request.GetRawText()).Then(Decider.Decide);

    public IEnumerable<string> Faults(Outcome<Decision> outcome)
    {
        if (outcome.IsRefused || Expect.ContainsKey("error"))
            return outcome.IsRefused == Expect.ContainsKey("error")
                ? []
                : [$"{Id}: {outcome.Refusal?.ToString() ?? "was not refused"}"];

        JsonElement answer = outcome.Value.ToJson();
        return Expect
            .Where(field => !IsSame(field.Key, field.Value, answer.GetProperty(field.Key)))
            .Select(field => Fault(field.Key, field.Value.ToString()))
            .Concat(
                Near.Where(field => !(Math.Abs(Figure(answer, field.Key) - field.Value[0]) <= field.Value[1]))
                    .Select(field => Fault(field.Key, $"{field.Value[0]} ± {field.Value[1]}"))
            );

        string Fault(string field, string wanted) =>
            $"{Id}: {field} should be {wanted}, but is {answer.GetProperty(field)}";
    }

    /// <summary>A limit is a string and a risk is a number.</summary>
    public static double Figure(JsonElement answer, string field) =>
        answer.GetProperty(field).Deserialize<double?>(JsonSerializerOptions.Web) ?? double.NaN;

    private static bool IsSame(string field, JsonElement wanted, JsonElement got) =>
        field switch
        {
            "findings" => wanted.Deserialize<HashSet<string>>()!.SetEquals(got.Deserialize<string[]>()!),
            "uncertainty"
            or "acceptanceLower"
            or "acceptanceUpper" when wanted.GetString() is { } number && got.GetString() is { } own => Ask.Number(
                number
            ) == Ask.Number(own),
            _ => JsonElement.DeepEquals(wanted, got),
        };
}
