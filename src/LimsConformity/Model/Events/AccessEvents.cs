namespace LimsConformity.Model;

/// <summary>A change to who may use the standalone service. The key itself is in no event.</summary>
internal abstract record AccessKeyChanged : ConformityEvent
{
    public required string Name { get; init; }

    public required string Role { get; init; }

    /// <summary>The holder's stable identifier.</summary>
    public string? PersonId { get; init; }

    /// <summary>The start of the key's hash, which tells one holder's keys apart.</summary>
    public required string Fingerprint { get; init; }
}

internal sealed record AccessKeyAdded : AccessKeyChanged;

internal sealed record AccessKeyRevoked : AccessKeyChanged;
