using System.Collections.Frozen;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace LimsConformity.Decisions.Serialization;

/// <summary>
/// The codes by which enumerations travel and are stored: <c>ConditionalPass</c> is "conditional-pass".
/// </summary>
internal static class Codes
{
    public static string Code<T>(this T value)
        where T : struct, Enum =>
        Table<T>.Names.GetValueOrDefault(value)
        ?? throw new ArgumentOutOfRangeException(nameof(value), $"{value} is not a value of {typeof(T).Name}.");

    public static T? Parse<T>(string? code)
        where T : struct, Enum => code is not null && Table<T>.Values.TryGetValue(code, out T value) ? value : null;

    public static IEnumerable<string> All<T>()
        where T : struct, Enum => Enum.GetValues<T>().Select(Code);

    private static class Table<T>
        where T : struct, Enum
    {
        public static readonly FrozenDictionary<T, string> Names = Enum.GetValues<T>()
            .ToFrozenDictionary(value => value, value => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString()));

        public static readonly FrozenDictionary<string, T> Values = Names.ToFrozenDictionary(
            pair => pair.Value,
            pair => pair.Key
        );
    }
}

/// <summary>
/// Reads and writes <see cref="Codes"/>. Unlike the stock converter it takes no numbers or lists, and names the
/// choices.
/// </summary>
internal sealed class CodeConverter<T> : JsonConverter<T>
    where T : struct, Enum
{
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Codes.Parse<T>(
            reader.TokenType is JsonTokenType.String or JsonTokenType.PropertyName ? reader.GetString() : null
        ) ?? throw new UnknownCodeException(Codes.All<T>());

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.Code());

    public override T ReadAsPropertyName(
        ref Utf8JsonReader reader,
        Type typeToConvert,
        JsonSerializerOptions options
    ) => Read(ref reader, typeToConvert, options);

    public override void WriteAsPropertyName(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WritePropertyName(value.Code());
}
