using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace LimsConformity.Web;

/// <summary>Where a type occurs, which says what can be relied on to be there.</summary>
[Flags]
internal enum Usage
{
    /// <summary>Only what the type demands must be sent.</summary>
    Request = 1,

    /// <summary>Every member is written, null or not.</summary>
    Answer = 2,

    /// <summary>Nulls are left out.</summary>
    Event = 4,
}

/// <summary>Describes types as the API's own serializer sees them, and collects them as named components.</summary>
internal sealed class ApiSchemas
{
    private static readonly Dictionary<Type, (string Type, string? Format)> PlainTypes = new()
    {
        [typeof(string)] = ("string", null),
        [typeof(Figure)] = ("string", null),
        [typeof(Guid)] = ("string", "uuid"),
        [typeof(DateOnly)] = ("string", "date"),
        [typeof(DateTimeOffset)] = ("string", "date-time"),
        [typeof(byte[])] = ("string", "byte"),
        [typeof(bool)] = ("boolean", null),
        [typeof(int)] = ("integer", "int32"),
        [typeof(long)] = ("integer", "int64"),
        [typeof(double)] = ("number", "double"),
    };

    private readonly Dictionary<Type, Usage> usages = [];
    private readonly Dictionary<string, JsonObject> unions = [];

    /// <summary>An object or a code is a reference to its component.</summary>
    public JsonObject Of(Type type, Usage usage)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (PlainTypes.TryGetValue(type, out var plain))
            return Schema.Plain(plain.Type, plain.Format);
        if (type == typeof(JsonElement) || type == typeof(JsonObject))
            return Schema.AnyObject;

        JsonTypeInfo info = ConformityJson.Output.GetTypeInfo(type);
        if (info.Kind == JsonTypeInfoKind.Enumerable)
            return new() { ["type"] = "array", ["items"] = Of(info.ElementType!, usage) };
        if (info.Kind == JsonTypeInfoKind.Dictionary)
            return new() { ["type"] = "object", ["additionalProperties"] = Of(info.ElementType!, usage) };

        Note(type, usage);
        return Schema.Reference(NameOf(type));
    }

    /// <summary>Call it last, when every use of every type is known. Two types with one name are an error.</summary>
    public JsonObject Components() =>
        new(
            usages
                .ToList()
                .Select(used => KeyValuePair.Create(NameOf(used.Key), Component(used.Key, used.Value)))
                .Concat(unions)
                .OrderBy(component => component.Key, StringComparer.Ordinal)
                .Select(component => KeyValuePair.Create(component.Key, (JsonNode?)component.Value))
        );

    private static string NameOf(Type type) =>
        string.Concat(type.GenericTypeArguments.Select(argument => argument.Name)) + type.Name.Split('`')[0];

    private static IEnumerable<JsonPropertyInfo> MembersOf(Type type) =>
        ConformityJson.Output.GetTypeInfo(type).Properties.Where(member => member.Get is not null);

    private static PropertyInfo SourceOf(JsonPropertyInfo member) => (PropertyInfo)member.AttributeProvider!;

    private static bool IsNullable(JsonPropertyInfo member) =>
        new NullabilityInfoContext().Create(SourceOf(member)).ReadState == NullabilityState.Nullable;

    /// <summary>Whether the member is there wherever its type occurs.</summary>
    private static bool IsRequired(JsonPropertyInfo member, Usage usage)
    {
        if (usage.HasFlag(Usage.Request) && !member.IsRequired)
            return false;
        if (usage.HasFlag(Usage.Event) && IsNullable(member))
            return false;
        return SourceOf(member).GetCustomAttribute<JsonIgnoreAttribute>()
            is null
                or { Condition: JsonIgnoreCondition.Never };
    }

    private void Note(Type type, Usage usage)
    {
        Usage known = usages.GetValueOrDefault(type);
        if (known.HasFlag(usage))
            return;

        usages[type] = known | usage;
        if (type.IsEnum)
            return;
        foreach (JsonPropertyInfo member in MembersOf(type))
            Of(member.PropertyType, usage);
        if (TaggedUnion.In(type) is { } union)
            unions[union.Name] = union.Describe(this);
    }

    private JsonObject Component(Type type, Usage usage)
    {
        if (type.IsEnum)
        {
            IEnumerable<string> codes = Enum.GetValues(type)
                .Cast<object>()
                .Select(value => JsonSerializer.SerializeToElement(value, ConformityJson.Output).ToString());
            return Schema.Codes(codes).Described(DocComments.OfCodes(type));
        }

        TaggedUnion? union = TaggedUnion.In(type);
        JsonPropertyInfo[] members = [.. MembersOf(type).Where(member => member.Name != union?.Payload)];
        JsonObject schema = Schema.Plain("object").Described(DocComments.Of(type));
        schema["required"] = Schema.Texts(
            members.Where(member => IsRequired(member, usage)).Select(member => member.Name)
        );
        schema["properties"] = new JsonObject(
            members.Select(member => KeyValuePair.Create(member.Name, (JsonNode?)Member(member, usage)))
        );
        if (union is not null)
            schema["allOf"] = new JsonArray(Schema.Reference(union.Name));
        return schema;
    }

    private JsonObject Member(JsonPropertyInfo member, Usage usage)
    {
        JsonObject schema =
            member.CustomConverter is DigitsConverter && usage.HasFlag(Usage.Request)
                ? new() { ["type"] = Schema.Texts(["string", "number"]) }
                : Of(member.PropertyType, usage);
        bool takesNull = IsNullable(member) && usage != Usage.Event;
        return (takesNull ? schema.OrNull() : schema).Described(DocComments.Of(SourceOf(member)));
    }
}
