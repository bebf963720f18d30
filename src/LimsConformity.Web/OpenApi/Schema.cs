using System.Text.Json.Nodes;

namespace LimsConformity.Web;

/// <summary>The pieces of JSON Schema that the document is made of.</summary>
internal static class Schema
{
    public static JsonObject AnyObject => new() { ["type"] = "object", ["additionalProperties"] = true };

    public static JsonObject Plain(string type, string? format = null) =>
        format is null ? new() { ["type"] = type } : new() { ["type"] = type, ["format"] = format };

    public static JsonObject Codes(IEnumerable<string> codes) => new() { ["type"] = "string", ["enum"] = Texts(codes) };

    public static JsonObject Reference(string name) => new() { ["$ref"] = $"#/components/schemas/{name}" };

    public static JsonArray Texts(IEnumerable<string> texts) => [.. texts.Select(text => JsonValue.Create(text))];

    public static JsonObject OrNull(this JsonObject schema)
    {
        if (schema["type"] is not { } type)
            return new() { ["oneOf"] = new JsonArray(schema, Plain("null")) };

        IEnumerable<string> types = type is JsonArray several ? several.GetValues<string>() : [(string)type!];
        schema["type"] = Texts(types.Append("null"));
        return schema;
    }

    public static JsonObject Described(this JsonObject schema, string? description)
    {
        if (description is not null)
            schema["description"] = description;
        return schema;
    }
}
