using System.Security.Cryptography;

namespace LimsConformity.Model;

/// <summary>All the laboratory's details, as they stand from now on.</summary>
internal sealed record LaboratoryDescribed : ConformityEvent
{
    public required LaboratoryDetails Details { get; init; }

    /// <summary>How they differ from the last record, so that the event explains itself.</summary>
    public required IReadOnlyList<DetailChange> Changed { get; init; }

    public string? Reason { get; init; }
}

/// <summary>The picture is in the event, so the ledger seals it like everything else that a report shows.</summary>
internal sealed record LaboratoryLogoChanged : ConformityEvent
{
    /// <summary>Null if the logo was removed.</summary>
    public Logo? Logo { get; init; }
}

internal sealed record Logo(string MediaType, byte[] Content)
{
    public string Sha256() => Convert.ToHexStringLower(SHA256.HashData(Content));
}
