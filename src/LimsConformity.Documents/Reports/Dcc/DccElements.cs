using System.Text.Json;
using System.Xml.Linq;

namespace LimsConformity.Documents;

/// <summary>The elements from which a certificate is built.</summary>
internal static class DccElements
{
    public static readonly XNamespace Dcc = "https://ptb.de/dcc";
    public static readonly XNamespace Si = "https://ptb.de/si";

    /// <summary>The schema's strings may not begin or end with white space.</summary>
    public static XElement E(string name, params object?[] content) =>
        new(Dcc + name, content.Select(item => item is string text ? UserText.OneLine(text).Trim() : item));

    public static XAttribute Kind(string refType) => new("refType", refType);

    public static XElement? Conformity(Verdict? verdict) =>
        verdict is null ? null : E("conformity", JsonNamingPolicy.CamelCase.ConvertName(verdict.Value.ToString()));

    public static XElement Paragraphs(Language language, string name, string?[] paragraphs) =>
        E(
            name,
            paragraphs
                .Where(text => !string.IsNullOrWhiteSpace(text))
                .DefaultIfEmpty("-")
                .Select(text => E("content", new XAttribute("lang", language.Code()), text))
        );
}
