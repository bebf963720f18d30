using System.Text.Json.Serialization;

namespace LimsConformity;

/// <summary>What a report says of an order and its client (ISO/IEC 17025, 7.8.2.1). Every field is optional.</summary>
public record OrderDetails
{
    /// <summary>The client's name.</summary>
    public string? Client { get; init; }

    /// <summary>The client's address.</summary>
    public string? ClientAddress { get; init; }

    /// <summary>A person, a telephone number or an e-mail address.</summary>
    public string? ClientContact { get; init; }

    /// <summary>What the work is for.</summary>
    public string? Purpose { get; init; }

    /// <summary>Whether it is a test or a calibration.</summary>
    public OrderKind? Kind { get; init; }

    /// <summary>The LIMS's own reference for the order.</summary>
    public string? OrderReference { get; init; }

    /// <summary>The LIMS's own reference for the client.</summary>
    public string? ClientReference { get; init; }
}

/// <summary>The kinds of work that ISO/IEC 17025 reports on.</summary>
[JsonConverter(typeof(CodeConverter<OrderKind>))]
public enum OrderKind
{
    /// <summary>Samples are tested.</summary>
    Test,

    /// <summary>Instruments are calibrated.</summary>
    Calibration,
}
