using System.Text.Json.Nodes;

namespace LimsConformity.IntegrationTests;

/// <summary>A seventh laboratory's policy, edited from a built-in one as a quality manager would.</summary>
internal static class EditedPolicy
{
    public const string Id = "own-lab";

    public static string Text(int version, string passLabel = "spełnia")
    {
        JsonNode file = JsonNode.Parse(Policy.FindBuiltIn("food-lab")!.Text)!;
        (file["id"], file["version"]) = (Id, version);
        file["wording"]!["pl"]!["labels"]!["pass"] = passLabel;
        return file.ToJsonString();
    }
}
