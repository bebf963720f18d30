using System.Text.Json.Serialization;

namespace LimsConformity.Verifying;

/// <summary>What a check of a report's file found. Of a file that fails, it repeats nothing.</summary>
internal sealed record ReportVerification
{
    public VerificationOutcome Outcome =>
        this switch
        {
            { Failure: not null } => VerificationOutcome.Faulty,
            { Engines.NotRecomputed: > 0 } => VerificationOutcome.NewerEngine,
            _ => VerificationOutcome.Verified,
        };

    [JsonIgnore]
    public Message? Failure { get; init; }

    /// <summary>The stable code of the <see cref="Failure"/>.</summary>
    public string? Cause => Failure?.Code;

    /// <summary>The particulars, where evidence does not hold.</summary>
    public IReadOnlyList<Fault> Faults { get; init; } = [];

    /// <summary>The hash of the file, as its release and the public page give it.</summary>
    public string? Sha256 { get; init; }

    public ReportHeading? Report { get; init; }

    /// <summary>
    /// The verifier key whose seal the file bears. Null for a file that only its order's evidence vouches for.
    /// </summary>
    public string? SealedBy { get; init; }

    public PdfSignature? Signature { get; init; }

    /// <summary>The events whose proofs were checked.</summary>
    public long Events { get; init; }

    public IReadOnlyList<StatementView> Statements { get; init; } = [];

    /// <summary>Empty for a report of release 1.0.0, which recorded none.</summary>
    public IReadOnlyList<SampleConclusion> Conclusions { get; init; } = [];

    public EngineCounts Engines { get; init; } = new();

    /// <summary>What the order's evidence file shows to have become of the report. Null without that file.</summary>
    public ReportFate? Fate { get; init; }

    public static ReportVerification Failed(Message cause, IReadOnlyList<Fault>? faults = null) =>
        new() { Failure = cause, Faults = faults ?? [] };
}

/// <param name="ReplacedBy">The printed number of the report that replaced it.</param>
/// <param name="IsOutdated">Whether it differs from the order as that stood when the evidence file was written.</param>
/// <param name="WronglyConforming">The samples that release 1.0.0 called conforming, and should not have.</param>
internal sealed record ReportFate(string? ReplacedBy, bool IsOutdated, IReadOnlyList<string> WronglyConforming);
