using System.Text.Json;
using System.Text.Json.Nodes;

namespace LimsConformity.Web;

/// <summary>Edits a policy's file, checks it, and publishes it once that is confirmed.</summary>
internal sealed record PublishPolicyPage(Policy? Checked = null, Refusal? Faults = null)
{
    private const string Field = "policyText";

    private static readonly JsonSerializerOptions Readable = new(ConformityJson.Output)
    {
        WriteIndented = true,
        NewLine = "\n",
    };

    /// <summary>Not under /policies, where any name may be a policy's id.</summary>
    public static void Map(PageRoutes routes) => routes.Form("/policy-editor", Right.Manage, LoadAsync, SubmitAsync);

    private static async Task<Outcome<PublishPolicyPage>> LoadAsync(Visit visit) =>
        (
            await visit.Call.Catalogue.GetPolicyAsync(
                visit.Call.Query.Text("policy") ?? "ilac-g8",
                null,
                visit.Call.Cancellation
            )
        ).Select(start =>
        {
            visit.Suggest(Field, NextOf(start, visit.Language));
            return new PublishPolicyPage();
        });

    /// <summary>A copy of a built-in policy needs an id of its own.</summary>
    private static string NextOf(Policy policy, Language language)
    {
        JsonNode file = JsonNode.Parse(policy.Text)!;
        file["version"] = policy.Version + 1;
        if (PolicyWords.IsBuiltIn(policy))
            (file["id"], file["version"], file["title"]) = (
                $"own-{policy.Id}",
                1,
                language.Say("Our own policy", "Nasz zbiór zasad")
            );

        return file.ToJsonString(Readable);
    }

    /// <summary>The faults name members of the file, which is what their reader must find.</summary>
    private static async Task<Outcome<Reply>> SubmitAsync(Visit visit, PublishPolicyPage page)
    {
        string text = visit.Fields.Required(Field).ReplaceLineEndings("\n");
        if (visit.Fields.Check.Failed)
            return visit.Fields.Check.Refusal;

        Outcome<Policy> policy = Policy.Parse(text);
        bool isConfirmed = !policy.IsRefused && visit.Fields.Text("confirm") == policy.Value.Hash;
        if (isConfirmed)
            policy = await visit.Call.ExecuteAsync(new PublishPolicy { By = visit.Call.By, Text = text });

        if (policy.IsRefused)
            return Reply.Show(page with { Faults = policy.Refusal }, status: Failures.StatusOf(policy.Refusal));

        return isConfirmed
            ? Reply.GoTo(visit.Link($"/policies/{policy.Value.Id}"))
            : Reply.Show(page with { Checked = policy.Value });
    }
}
