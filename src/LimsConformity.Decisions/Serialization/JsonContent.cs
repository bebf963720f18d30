using System.Text.Json;

namespace LimsConformity.Decisions.Serialization;

/// <summary>JSON as a field of a public record. It equals other JSON that says the same.</summary>
internal sealed record JsonContent(JsonElement Element)
{
    public static JsonContent Empty { get; } = new(JsonElement.Parse("{}"));

    public bool Equals(JsonContent? other) => other is not null && JsonElement.DeepEquals(Element, other.Element);

    public override int GetHashCode() => (int)Element.ValueKind;
}
