using System.Text.Json;

namespace LimsConformity.Web;

/// <summary>A policy as programs read it. <paramref name="File"/> is what `policies show` prints.</summary>
internal sealed record PolicyView(
    string Id,
    int Version,
    string Hash,
    IReadOnlyList<Problem> Warnings,
    JsonElement File
)
{
    public static PolicyView Of(Policy policy) =>
        new(policy.Id, policy.Version, policy.Hash, policy.Warnings, JsonElement.Parse(policy.Text));
}
