using LimsConformity.Model;

namespace LimsConformity;

/// <summary>
/// A new value for a recorded result. The result is replaced whole; every other field that is left out stays as it was.
/// </summary>
public sealed record Correction
{
    /// <summary>The key under which the result was recorded.</summary>
    public required string Key { get; init; }

    /// <summary>Why it is corrected (ISO/IEC 17025, 7.5.2).</summary>
    public required string Reason { get; init; }

    /// <summary>
    /// The value and its uncertainty. If it gives no uncertainty, one that a reissue revised is kept.
    /// So are a calibration point's stage and, in the same unit, its reference value, span and resolution.
    /// </summary>
    public required MeasurementResult Result { get; init; }

    /// <summary>Other limits.</summary>
    public Requirement? Requirement { get; init; }

    /// <summary>Another sample.</summary>
    public string? Sample { get; init; }

    /// <summary>Another parameter.</summary>
    public string? Parameter { get; init; }

    /// <summary>Another method.</summary>
    public string? Method { get; init; }

    /// <summary>Another time of sampling.</summary>
    public string? SampledAt { get; init; }

    /// <summary>Another time of measuring.</summary>
    public string? MeasuredAt { get; init; }

    /// <summary>
    /// The statement that the caller saw. If another has taken its place meanwhile, the correction is refused. Needed
    /// to make an earlier correction again.
    /// </summary>
    public Guid? Supersedes { get; init; }

    /// <summary>Whether the result is within the laboratory's accreditation.</summary>
    public bool? Accredited { get; init; }

    /// <summary>Another external provider; empty for none.</summary>
    public string? Provider { get; init; }

    internal ResultEntry ApplyTo(ResultEntry entry) =>
        entry with
        {
            Result = CorrectedPoint.Keep(entry.Result, Result),
            Accredited = Accredited ?? entry.Accredited,
            Provider = Provider ?? entry.Provider,
            Requirement = Requirement ?? entry.Requirement,
            Sample = Sample ?? entry.Sample,
            Parameter = Parameter ?? entry.Parameter,
            Method = Method ?? entry.Method,
            SampledAt = SampledAt ?? entry.SampledAt,
            MeasuredAt = MeasuredAt ?? entry.MeasuredAt,
        };
}
