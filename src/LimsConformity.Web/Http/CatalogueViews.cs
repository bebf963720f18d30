using System.Text.Json;

namespace LimsConformity.Web;

/// <summary>A policy as programs read it. <paramref name="File"/> is what `policies show` prints.</summary>
internal sealed record PolicyView(string Id, int Version, string Hash, IReadOnlyList<Problem> Warnings, JsonElement File)
{
    public static PolicyView Of(Policy policy) => new(policy.Id, policy.Version, policy.Hash, policy.Warnings, JsonElement.Parse(policy.Text));
}

internal static class SpecificationFile
{
    /// <summary>Reads a specification's table with the field <c>language</c> and the table options.</summary>
    public static Outcome<SpecificationTable> Read(TableFile file, Fields fields, string name, DateOnly from, Catalogue catalogue)
    {
        Language language = fields.Code<Language>("language") ?? Language.Pl;
        return fields.TableOptions().Then(options => SpecificationTable.Read(file, options, name, from, catalogue.AllTerms, language));
    }
}
