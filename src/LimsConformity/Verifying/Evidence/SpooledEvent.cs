using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using LimsConformity.Storage;

namespace LimsConformity.Verifying;

/// <summary>
/// A <see cref="ProvenEvent"/> that moves its content to a spool as soon as it is read. It cannot be checked then, since
/// a file's members may come in any order.
/// </summary>
internal sealed class SpooledEvent : IJsonOnDeserialized
{
    // The serializer has no other way to hand one call's state to the objects that it makes.
    private static readonly AsyncLocal<Spool> Current = new();

    private int record;

    public required JsonElement Event { get; set; }

    public required long Leaf { get; init; }

    public required IReadOnlyList<string> Proof { get; set; }

    /// <summary>Reads JSON, and sends each of its events to the spool.</summary>
    public static async Task<T?> DeserializeAsync<T>(
        Stream json,
        JsonSerializerOptions options,
        Spool spool,
        CancellationToken cancellation
    )
    {
        Current.Value = spool;
        return await JsonSerializer.DeserializeAsync<T>(json, options, cancellation);
    }

    public ProvenEvent ReadFrom(Spool spool) =>
        new()
        {
            Event = JsonElement.Parse(spool.Read(record)),
            Leaf = Leaf,
            Proof = JsonSerializer.Deserialize<string[]>(spool.Read(record + 1), ConformityJson.Output)!,
        };

    public void OnDeserialized()
    {
        // The serializer finds that a member is missing only after this call.
        if (Event.ValueKind == JsonValueKind.Undefined)
            return;

        Spool spool = Current.Value!;
        record = spool.Add(JsonMarshal.GetRawUtf8Value(Event));
        spool.Add(JsonSerializer.SerializeToUtf8Bytes(Proof, ConformityJson.Output));
        (Event, Proof) = (default, []);
    }
}
