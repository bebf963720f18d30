using LimsConformity.Messages;

namespace LimsConformity.Model;

/// <summary>A statement's event, and what has become of it since.</summary>
internal sealed record StoredStatement(IStatementEvent Made, long Version)
{
    public static Refusal NotFound => Refusal.NotFound("statementId", ListMessages.StatementNotFound);

    public StatementStatus Status { get; init; }

    /// <summary>The version of the event that superseded or withdrew it.</summary>
    public long? EndedVersion { get; init; }

    public DateTimeOffset? EndedAt { get; init; }

    public DateTimeOffset? VoidedAt { get; init; }

    /// <summary>
    /// Whether it is a sum or a plan that ended only because of its results, and not by a manager's word.
    /// </summary>
    public bool HasLapsed { get; init; }

    public Statement Statement => Made.Statement;

    public Guid Id => Statement.StatementId;

    public StoredStatement AsOf(DateTimeOffset? instant)
    {
        if (EndedAt > instant)
            return new(Made, Version);
        return VoidedAt > instant ? this with { Status = StatementStatus.Withdrawn, VoidedAt = null } : this;
    }

    public StatementView ToView() => new(this);
}
