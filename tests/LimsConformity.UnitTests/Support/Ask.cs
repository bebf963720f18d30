using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace LimsConformity.UnitTests;

/// <summary>
/// Writes requests briefly: "zpd guard-band multiplier=3", "upper=50 unit=mg/l", "45 uncertainty=5 range.lower=1". An
/// underscore is a space.
/// </summary>
internal static class Ask
{
    public static Outcome<Decision> For(string agreement, string requirement, string result) =>
        Read(Json(agreement, requirement, result)).Then(Decider.Decide);

    public static Decision Decide(string agreement, string requirement, string result) =>
        For(agreement, requirement, result).Value;

    public static DecisionRequest Request(string agreement, string requirement, string result) =>
        Read(Json(agreement, requirement, result)).Value;

    public static Outcome<DecisionRequest> Read(string json) =>
        ConformityJson.Read<DecisionRequest>(Encoding.UTF8.GetBytes(json));

    /// <summary>The code of the verdict, or of the reason why there is none.</summary>
    public static string Code(this Decision decision) => decision.Verdict?.Code() ?? decision.Withheld!.Value.Code();

    public static string FindingCodes(this Decision decision) =>
        string.Join(' ', decision.Findings.Select(finding => finding.Code()));

    public static JsonElement ToJson(this Decision decision) =>
        JsonSerializer.SerializeToElement(decision, ConformityJson.Output);

    public static decimal Number(string? text) =>
        decimal.Parse(text!, NumberStyles.Float, CultureInfo.InvariantCulture);

    public static string Text(this decimal number) => number.ToString(CultureInfo.InvariantCulture);

    public static void AssertClose(double expected, double? actual, double relative) =>
        Assert.Equal(expected, Assert.NotNull(actual), Math.Abs(expected) * relative);

    private static string Json(string agreement, string requirement, string result) =>
        new JsonObject
        {
            ["agreement"] = Part(agreement, "policy", "rule"),
            ["requirement"] = Part($"rozporządzeniem_X {requirement}", "specification"),
            ["result"] = Part(result, "value"),
        }.ToJsonString();

    private static JsonObject Part(string text, params string[] leading)
    {
        JsonObject part = [];
        foreach (var (index, word) in text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Index())
        {
            string[] pair = index < leading.Length ? [leading[index], word] : word.Split('=', 2);
            string[] path = pair[0].Split('.');
            (path.Length == 1 ? part : part[path[0]] ??= new JsonObject())[path[^1]] =
                pair.Length == 1 ? true : pair[1].Replace('_', ' ');
        }

        return part;
    }
}
