using System.Text.Json.Serialization;

namespace LimsConformity;

/// <summary>What a check of the store or of an evidence file found.</summary>
public sealed record Verification
{
    /// <summary>The verdict on the whole.</summary>
    public VerificationOutcome Outcome =>
        this switch
        {
            { FaultCount: > 0 } => VerificationOutcome.Faulty,
            { Engines.NotRecomputed: > 0 } => VerificationOutcome.NewerEngine,
            { Pending: > 0 } => VerificationOutcome.NotSealedYet,
            _ => VerificationOutcome.Verified,
        };

    /// <summary>The sealed events that were checked.</summary>
    public long Sealed { get; init; }

    /// <summary>The events that no checkpoint covers yet. Nothing is known of them.</summary>
    public long Pending { get; init; }

    /// <summary>For an evidence file: the statements that were decided again.</summary>
    public long Statements { get; init; }

    /// <summary>For an evidence file: the conclusions of released reports that were worked out again.</summary>
    public long Conclusions { get; init; }

    /// <summary>For an evidence file: what was found of earlier and later engines.</summary>
    public EngineCounts Engines { get; init; } = new();

    /// <summary>For an evidence file: its order's number.</summary>
    public string? OrderNumber { get; init; }

    /// <summary>
    /// The sizes of the checkpoints that the laboratory gave up when it restored an older backup. Events that they
    /// covered are gone, and whoever holds one will find that the history was replaced.
    /// </summary>
    public IReadOnlyList<long> AbandonedCheckpoints
    {
        get;
        init => field = Lists.Copy(value);
    } = [];

    /// <summary>
    /// The text of the latest checkpoint that the events were found to match, or null if there is none.
    /// </summary>
    public string? Checkpoint { get; init; }

    /// <summary>The verifier key under which that checkpoint's signature holds.</summary>
    public string? Key { get; init; }

    /// <summary>
    /// Whether the caller gave the keys to trust. Otherwise they are the store's own, from its key folder.
    /// </summary>
    public bool AreKeysGiven { get; init; }

    /// <summary>The text of the checkpoint that was kept elsewhere, if the caller gave one.</summary>
    public string? KeptCheckpoint { get; init; }

    /// <summary>The number of faults.</summary>
    public long FaultCount { get; init; }

    /// <summary>The first 1,000 of them.</summary>
    public IReadOnlyList<Fault> Faults
    {
        get;
        init => field = Lists.Copy(value);
    } = [];
}

/// <summary>The verdicts of a <see cref="Verification"/>.</summary>
[JsonConverter(typeof(CodeConverter<VerificationOutcome>))]
public enum VerificationOutcome
{
    /// <summary>Every event is sealed and unchanged.</summary>
    Verified,

    /// <summary>The sealed events are unchanged, but others are not sealed yet.</summary>
    NotSealedYet,

    /// <summary>Something was changed.</summary>
    Faulty,

    /// <summary>The history holds, but a newer engine decided in it, so its arithmetic was not checked.</summary>
    NewerEngine,
}

/// <summary>One change that a check found.</summary>
public sealed record Fault
{
    /// <summary>What sort of change.</summary>
    public FaultKind Kind { get; init; }

    /// <summary>The stream that it touches: for an order, the order's id.</summary>
    public Guid? Stream { get; init; }

    /// <summary>That order's number.</summary>
    public string? OrderNumber { get; init; }

    /// <summary>The event's place in the stream.</summary>
    public long? Version { get; init; }

    /// <summary>The event's id, if it is still there.</summary>
    public Guid? EventId { get; init; }

    /// <summary>The event's stored type, if it is still there.</summary>
    public string? EventType { get; init; }

    /// <summary>The particulars, in English.</summary>
    public string Detail { get; init; } = "";

    /// <summary>The same in Polish, for a fault of the store.</summary>
    public string? DetailInPolish { get; init; }
}

/// <summary>The sorts of <see cref="Fault"/>.</summary>
[JsonConverter(typeof(CodeConverter<FaultKind>))]
public enum FaultKind
{
    /// <summary>An event's content differs from what was sealed.</summary>
    Edited,

    /// <summary>Its time differs.</summary>
    Backdated,

    /// <summary>Its actor differs.</summary>
    Reattributed,

    /// <summary>It is gone.</summary>
    Deleted,

    /// <summary>It was never sealed, and does not wait to be.</summary>
    Inserted,

    /// <summary>The tree, a proof or a signature does not hold.</summary>
    Ledger,

    /// <summary>
    /// The history does not go on from a checkpoint that was kept elsewhere, or from the last one in the key folder.
    /// </summary>
    History,

    /// <summary>A read model disagrees with the events.</summary>
    ReadModel,

    /// <summary>The file of a released report differs from what was released.</summary>
    Document,

    /// <summary>A statement does not follow from its recorded inputs.</summary>
    Statement,

    /// <summary>An order's events contradict one another, such as two current statements under one key.</summary>
    Invariant,

    /// <summary>A conclusion that a release recorded does not follow from the order's events.</summary>
    Conclusion,
}
