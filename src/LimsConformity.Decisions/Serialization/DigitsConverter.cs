using System.Buffers;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace LimsConformity.Decisions.Serialization;

/// <summary>Takes a JSON number by its digits, so that 0.10 never passes through binary floating point.</summary>
internal sealed class DigitsConverter : JsonConverter<string>
{
    public override string? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.TokenType switch
        {
            JsonTokenType.String => reader.GetString(),
            JsonTokenType.Number => Encoding.UTF8.GetString(
                reader.HasValueSequence ? reader.ValueSequence.ToArray() : reader.ValueSpan
            ),
            _ => throw new NotDigitsException(),
        };

    public override void Write(Utf8JsonWriter writer, string value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value);
}

/// <summary>Marks a string that holds a number, and so may arrive as a JSON number.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class DigitsAttribute : JsonConverterAttribute
{
    public override JsonConverter CreateConverter(Type typeToConvert) => new DigitsConverter();
}
