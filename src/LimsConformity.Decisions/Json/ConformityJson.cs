using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using LimsConformity.Decisions.Messages;

namespace LimsConformity.Decisions.Json;

/// <summary>The JSON that the product reads and writes, whatever a host has configured for its own.</summary>
internal static class ConformityJson
{
    /// <summary>
    /// Answers for programs: absent values are explicit nulls. Not safe inside HTML, and never put there.
    /// </summary>
    public static JsonSerializerOptions Output { get; } =
        new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            TypeInfoResolver = new DefaultJsonTypeInfoResolver(),
        };

    /// <summary>Events. Nulls are left out, so a field that is added later changes no stored shape.</summary>
    public static JsonSerializerOptions Stored { get; } =
        new(Output) { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull };

    /// <summary>
    /// Input from users. A misspelt or repeated field is an error, because ignoring it could change a verdict.
    /// </summary>
    public static JsonSerializerOptions Input { get; } =
        new(Output)
        {
            UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
            AllowDuplicateProperties = false,
            NumberHandling = JsonNumberHandling.AllowReadingFromString,
            RespectNullableAnnotations = true,
            MaxDepth = 32,
        };

    /// <summary>
    /// Whether two values would be stored alike. Record equality would compare their lists by reference.
    /// </summary>
    public static bool Same<T>(T left, T right) =>
        JsonSerializer
            .SerializeToUtf8Bytes(left, Stored)
            .AsSpan()
            .SequenceEqual(JsonSerializer.SerializeToUtf8Bytes(right, Stored));

    public static Outcome<T> Read<T>(ReadOnlySpan<byte> utf8)
        where T : class
    {
        try
        {
            return JsonSerializer.Deserialize<T>(utf8.StartsWith("\uFEFF"u8) ? utf8[3..] : utf8, Input) is { } value
                ? value
                : Refusal.Invalid("", JsonMessages.JsonIsNull);
        }
        catch (JsonException fault)
        {
            return Refusal.Invalid([JsonFaults.Explain(fault)]);
        }
    }
}
