using System.Text.Json;
using System.Text.Json.Nodes;

namespace LimsConformity.Web;

/// <summary>Two members of an object, of which the first says what the second holds.</summary>
/// <param name="Name">The component's name.</param>
/// <param name="Description">What the document says of it.</param>
/// <param name="Tag">The member that holds a code.</param>
/// <param name="Payload">The member whose type follows from that code.</param>
/// <param name="Usage">How the payload is written. One that is an answer is null until it is ready.</param>
/// <param name="Cases">The payload's type for each code.</param>
internal sealed record TaggedUnion(
    string Name,
    string Description,
    string Tag,
    string Payload,
    Usage Usage,
    IReadOnlyDictionary<string, Type> Cases
)
{
    public static TaggedUnion Events { get; } =
        new(
            "TypedEvent",
            "An event's type with its data. One type has a name for each of its shapes, of which the later only add members. Skip a name that you do not know.",
            "type",
            "data",
            Usage.Event,
            EventTypes.ByName
        );

    public static TaggedUnion Jobs { get; } =
        new(
            "JobResult",
            "A job's kind with its result, which is null until the job is done.",
            "kind",
            "result",
            Usage.Answer,
            new Dictionary<string, Type>
            {
                [JobKind.Verify.Code()] = typeof(Verification),
                [JobKind.Replay.Code()] = typeof(Reproduction),
                [JobKind.WhatIf.Code()] = typeof(Preview),
                [JobKind.Rebuild.Code()] = typeof(Rebuilt),
            }
        );

    /// <summary>The union that a type's members make, or null.</summary>
    public static TaggedUnion? In(Type type)
    {
        if (type == typeof(Job))
            return Jobs;
        bool holdsAnEvent =
            type.GetProperty(nameof(EventView.Type)) is not null
            && type.GetProperty(nameof(EventView.Data))?.PropertyType == typeof(JsonElement);
        return holdsAnEvent ? Events : null;
    }

    public JsonObject Describe(ApiSchemas schemas)
    {
        IEnumerable<JsonObject> cases = Cases
            .OrderBy(pair => pair.Key, StringComparer.Ordinal)
            .GroupBy(pair => pair.Value, pair => pair.Key)
            .Select(codes => Case(codes, schemas.Of(codes.Key, Usage)));
        return new JsonObject { ["oneOf"] = new JsonArray([.. cases]) }.Described(Description);
    }

    private JsonObject Case(IEnumerable<string> codes, JsonObject payload) =>
        new()
        {
            ["type"] = "object",
            ["required"] = Schema.Texts([Tag, Payload]),
            ["properties"] = new JsonObject
            {
                [Tag] = Schema.Codes(codes),
                [Payload] = Usage == Usage.Answer ? payload.OrNull() : payload,
            },
        };
}
