namespace LimsConformity.Documents;

/// <summary>One point of a certificate. Without a <see cref="Value"/> it is a result that could not be read.</summary>
internal sealed record DccPoint(string Sample, string Parameter, CalibrationStage? Stage)
{
    public string? SerialNumber { get; init; }

    /// <summary>The error, or a measured value. Every figure but the limits is in its unit.</summary>
    public DccAmount? Value { get; init; }

    public ExactDecimal? Reference { get; init; }

    public ExactDecimal? Indication { get; init; }

    public ExactDecimal? Uncertainty { get; init; }

    public ExactDecimal? StandardUncertainty { get; init; }

    public string? K { get; init; }

    public DccLimit? Lower { get; init; }

    public DccLimit? Upper { get; init; }

    /// <summary>The certificate's own verdict.</summary>
    public string? Conformity { get; init; }
}

internal sealed record DccLimit(DccAmount Amount, bool IsExclusive);

/// <summary>What the reading of one certificate has to tell.</summary>
internal sealed class DccRemarks
{
    public List<Problem> Problems { get; } = [];

    /// <summary>The results whose acceptance limits serve as their limits.</summary>
    public List<string> WithoutTolerance { get; } = [];

    public List<string> Unread { get; } = [];

    public List<string> Unused { get; } = [];

    public List<string> Distributions { get; } = [];

    public Bilingual[] Notes =>
        [
            .. Note(WithoutTolerance, DccMessages.DccAcceptanceLimitsServe),
            .. Note(Unread, DccMessages.DccResultsUnread),
            .. Note(Unused, DccMessages.DccPartsUnused),
            .. Note(Distributions, DccMessages.DccDistributionsUnused),
        ];

    private static Bilingual[] Note(List<string> names, Func<string, Message> message) =>
        new FirstNames(names.Distinct().Select(UserText.Quote)).Note(message);
}
