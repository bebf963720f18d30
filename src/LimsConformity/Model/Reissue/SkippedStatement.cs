using System.Text.Json.Serialization;

namespace LimsConformity;

/// <summary>A statement that a reissue left as it is.</summary>
/// <param name="StatementId">The statement.</param>
/// <param name="Cause">Why.</param>
public sealed record SkippedStatement(Guid StatementId, ReissueOutcome Cause);

/// <summary>What a reissue did with one statement.</summary>
[JsonConverter(typeof(CodeConverter<ReissueOutcome>))]
public enum ReissueOutcome
{
    /// <summary>It was superseded as the preview showed.</summary>
    Reissued,

    /// <summary>
    /// Skipped: it was corrected, withdrawn or reissued since the preview, or would now come out otherwise.
    /// </summary>
    ChangedMeanwhile,

    /// <summary>Skipped: the client has not agreed the new rule for its order.</summary>
    NeedsAgreement,
}
