namespace LimsConformity;

/// <summary>
/// What a report says of a sample or an instrument (ISO/IEC 17025, 7.8.2.1, 7.8.4 and 7.8.5). Every field is optional.
/// </summary>
public record SampleDetails
{
    /// <summary>What it is.</summary>
    public string? Description { get; init; }

    /// <summary>Its condition at receipt.</summary>
    public string? Condition { get; init; }

    /// <summary>When the laboratory received it, as an ISO 8601 date or time.</summary>
    public string? ReceivedAt { get; init; }

    /// <summary>Who took it.</summary>
    public string? SampledBy { get; init; }

    /// <summary>
    /// When it was taken, as an ISO 8601 date or time. It selects the specification's version for later results that
    /// give no such date.
    /// </summary>
    public string? SampledAt { get; init; }

    /// <summary>Where it was taken.</summary>
    public string? SamplingPlace { get; init; }

    /// <summary>The method or plan of sampling.</summary>
    public string? SamplingMethod { get; init; }

    /// <summary>Where it was tested or calibrated.</summary>
    public string? TestingPlace { get; init; }

    /// <summary>Additions to, deviations from or exclusions from the methods.</summary>
    public string? Deviations { get; init; }

    /// <summary>Which of these details the client supplied.</summary>
    public string? SuppliedByClient { get; init; }

    /// <summary>An instrument's serial number.</summary>
    public string? SerialNumber { get; init; }

    /// <summary>The conditions of a calibration.</summary>
    public string? AmbientConditions { get; init; }

    /// <summary>How the measurements are metrologically traceable.</summary>
    public string? Traceability { get; init; }
}
