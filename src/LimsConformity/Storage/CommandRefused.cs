using System.Text.Json.Serialization;
using LimsConformity.Storage;

namespace LimsConformity;

/// <summary>
/// A command that was sent as a message was refused, and stored nothing. A host that has a handler for this gets it at
/// least once. Without one, the command goes to Wolverine's dead letters.
/// </summary>
/// <typeparam name="TCommand">The command's type, such as <c>RecordResults</c>.</typeparam>
public sealed record CommandRefused<TCommand>
{
    /// <summary>The command as it was sent.</summary>
    public required TCommand Command { get; init; }

    /// <summary>Why it was refused.</summary>
    [JsonConverter(typeof(WholeRefusalConverter))]
    public required Refusal Refusal { get; init; }
}
