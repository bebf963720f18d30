using LimsConformity.Model;

namespace LimsConformity.Reports;

/// <summary>One result in a report, with its latest statement.</summary>
/// <param name="View">The statement, which stands or was withdrawn.</param>
/// <param name="Entry">The result as it was recorded.</param>
/// <param name="RecordedAt">When it was first recorded.</param>
/// <param name="Agreed">The agreement that it was decided under.</param>
/// <param name="ChangeReason">
/// Why it was withdrawn, or else why it differs from the report that this one amends: empty for a new result.
/// </param>
internal sealed record ReportLine(
    StatementView View,
    ResultEntry Entry,
    DateTimeOffset RecordedAt,
    DecisionRuleAgreed? Agreed,
    string? ChangeReason
)
{
    public bool IsWithdrawn => View.Status == StatementStatus.Withdrawn;

    public Verdict? Verdict => IsWithdrawn ? null : View.Verdict;

    public bool IsOpinion => !IsWithdrawn && View.Kind == StatementKind.Opinion;

    public bool IsAccredited => (Entry.Accredited ?? View.Statement.Specification?.Accredited) != false;

    /// <summary>
    /// Whether its sample's date of sampling, as it is now on record, calls for another version of the specification.
    /// </summary>
    public bool IsMisdated { get; init; }

    /// <summary>What the releaser must acknowledge of it.</summary>
    public IEnumerable<Finding> Findings =>
        IsWithdrawn ? [] : View.Findings.Union(IsMisdated ? [Finding.SpecificationNotInForce] : []);
}
