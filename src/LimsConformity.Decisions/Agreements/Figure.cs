using System.Text.Json;
using System.Text.Json.Serialization;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Serialization;

namespace LimsConformity.Decisions.Agreements;

/// <summary>
/// A positive number in a list of a policy file. It may be typed as a string or a number, and is written as a string.
/// </summary>
[JsonConverter(typeof(Converter))]
internal readonly record struct Figure(ExactDecimal Value)
{
    public override string ToString() => Value.ToString();

    private sealed class Converter : JsonConverter<Figure>
    {
        private static readonly DigitsConverter Digits = new();

        public override Figure Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            DecimalText.Parse(Digits.Read(ref reader, typeof(string), options)) is { Sign: > 0 } value
                ? new(value)
                : throw new NotPositiveException();

        public override void Write(Utf8JsonWriter writer, Figure value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.ToString());
    }
}
