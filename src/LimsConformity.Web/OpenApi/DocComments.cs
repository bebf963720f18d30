using System.Reflection;
using System.Text.Json;
using System.Xml.Linq;

namespace LimsConformity.Web;

/// <summary>The summaries of the module's doc comments, as Markdown with members named as JSON names them.</summary>
internal static class DocComments
{
    private static readonly Dictionary<string, string> ById = typeof(DocComments)
        .Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith("comments/", StringComparison.Ordinal))
        .SelectMany(Read)
        .DistinctBy(comment => comment.Key)
        .ToDictionary();

    public static string? Of(Type type) => ById.GetValueOrDefault($"T:{IdOf(type)}");

    public static string? Of(PropertyInfo member) =>
        ById.GetValueOrDefault($"P:{IdOf(member.DeclaringType!)}.{member.Name}");

    /// <summary>An enumeration's summary, and a list of what its codes mean.</summary>
    public static string? OfCodes(Type type)
    {
        IEnumerable<string> meanings =
            from name in Enum.GetNames(type)
            let meaning = ById.GetValueOrDefault($"F:{IdOf(type)}.{name}")
            where meaning is not null
            select $"- `{JsonNamingPolicy.KebabCaseLower.ConvertName(name)}`: {meaning}";
        string whole = $"{Of(type)}\n\n{string.Join('\n', meanings)}".Trim();
        return whole is "" ? null : whole;
    }

    private static string IdOf(Type type) =>
        (type.IsGenericType ? type.GetGenericTypeDefinition() : type).FullName!.Replace('+', '.');

    private static IEnumerable<KeyValuePair<string, string>> Read(string resource)
    {
        using Stream file = typeof(DocComments).Assembly.GetManifestResourceStream(resource)!;
        return
        [
            .. from member in XDocument.Load(file, LoadOptions.PreserveWhitespace).Descendants("member")
            from summary in member.Elements("summary")
            let words = string.Concat(summary.Nodes().Select(TextOf))
                .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            select KeyValuePair.Create(member.Attribute("name")!.Value, string.Join(' ', words)),
        ];
    }

    private static string TextOf(XNode node) =>
        node switch
        {
            XText text => text.Value,
            XElement link when link.FirstAttribute is { } target => $"`{NameOf(target.Value)}`",
            XElement code => $"`{code.Value}`",
            _ => "",
        };

    private static string NameOf(string target)
    {
        string name = target.Split('(')[0].Split('.')[^1].Split('`')[0];
        return target.StartsWith("T:", StringComparison.Ordinal) ? name : JsonNamingPolicy.CamelCase.ConvertName(name);
    }
}
