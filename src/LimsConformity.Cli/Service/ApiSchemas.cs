using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Microsoft.OpenApi;

namespace LimsConformity.Cli;

/// <summary>
/// Describes types as the API's own serializer sees them. ASP.NET Core's generator cannot see through the converters of
/// codes and digits.
/// </summary>
internal static class ApiSchemas
{
    private static readonly Dictionary<Type, (JsonSchemaType Type, string? Format)> Plain = new()
    {
        [typeof(string)] = (JsonSchemaType.String, null),
        [typeof(Guid)] = (JsonSchemaType.String, "uuid"),
        [typeof(DateOnly)] = (JsonSchemaType.String, "date"),
        [typeof(DateTimeOffset)] = (JsonSchemaType.String, "date-time"),
        [typeof(byte[])] = (JsonSchemaType.String, "byte"),
        [typeof(bool)] = (JsonSchemaType.Boolean, null),
        [typeof(int)] = (JsonSchemaType.Integer, "int32"),
        [typeof(long)] = (JsonSchemaType.Integer, "int64"),
        [typeof(double)] = (JsonSchemaType.Number, "double"),
        [typeof(JsonElement)] = (JsonSchemaType.Object, null),
        [typeof(System.Text.Json.Nodes.JsonObject)] = (JsonSchemaType.Object, null),
    };

    /// <summary>Objects and codes become named components of the document.</summary>
    public static IOpenApiSchema Of(Type type, OpenApiDocument document)
    {
        if (Plain.TryGetValue(type, out var plain))
            return new OpenApiSchema { Type = plain.Type, Format = plain.Format };

        JsonTypeInfo info = ConformityJson.Output.GetTypeInfo(type);
        if (info.Kind == JsonTypeInfoKind.Enumerable)
            return new OpenApiSchema { Type = JsonSchemaType.Array, Items = Of(info.ElementType!, document) };
        if (info.Kind == JsonTypeInfoKind.Dictionary)
            return new OpenApiSchema
            {
                Type = JsonSchemaType.Object,
                AdditionalProperties = Of(info.ElementType!, document),
            };

        string name =
            string.Concat(type.GenericTypeArguments.Select(argument => argument.Name)) + type.Name.Split('`')[0];
        var schema = new OpenApiSchema { Type = type.IsEnum ? JsonSchemaType.String : JsonSchemaType.Object };
        if (document.Components?.Schemas?.ContainsKey(name) != true)
        {
            document.AddComponent<IOpenApiSchema>(name, schema);
            schema.Enum = type.IsEnum
                ?
                [
                    .. Enum.GetValues(type)
                        .Cast<object>()
                        .Select(value => JsonSerializer.SerializeToNode(value, ConformityJson.Output)!),
                ]
                : null;
            schema.Properties = info.Properties.ToDictionary(
                property => property.Name,
                property => Of(property, document)
            );
            schema.Required = info
                .Properties.Where(property => property.IsRequired)
                .Select(property => property.Name)
                .ToHashSet();
        }

        return new OpenApiSchemaReference(name, document);
    }

    private static IOpenApiSchema Of(JsonPropertyInfo property, OpenApiDocument document)
    {
        IOpenApiSchema schema =
            property.CustomConverter is DigitsConverter
                ? new OpenApiSchema { Type = JsonSchemaType.String | JsonSchemaType.Number }
                : Of(Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType, document);
        if (
            new NullabilityInfoContext().Create((PropertyInfo)property.AttributeProvider!).ReadState
            != NullabilityState.Nullable
        )
            return schema;
        if (schema is not OpenApiSchema inline)
            return new OpenApiSchema { OneOf = [schema, new OpenApiSchema { Type = JsonSchemaType.Null }] };
        inline.Type |= JsonSchemaType.Null;
        return inline;
    }
}
