namespace LimsConformity;

/// <summary>Turns a decided statement into events.</summary>
internal static class Issuing
{
    public static StandingResult Issue(Statement decided, Cited<ResultEvent> result, Changes changes)
    {
        Statement statement = decided with { StatementId = changes.NextStatementId() };
        Cited<ConformityEvent> made = changes.Append<ConformityEvent>(
            statement.Decision.Verdict is null
                ? new ConformityStatementWithheld { Statement = statement }
                : new ConformityStatementIssued { Statement = statement }
        );
        return new(
            new StoredStatement(
                (IStatementEvent)made.Event,
                made.Version,
                StatementStatus.Current,
                EndedVersion: null,
                EndedAt: null
            ),
            result
        );
    }

    /// <summary>A statement that was withdrawn stays withdrawn; its successor only names it.</summary>
    public static StandingResult Supersede(
        StandingResult earlier,
        Statement decided,
        Cited<ResultEvent> result,
        SupersedingCause cause,
        string? reason,
        Changes changes,
        Guid? recalculation = null
    )
    {
        Statement old = earlier.Statement;
        StandingResult issued = Issue(
            decided with
            {
                Supersedes = new()
                {
                    StatementId = old.StatementId,
                    Cause = cause,
                    Reason = reason,
                    Recalculation = recalculation,
                },
            },
            result,
            changes
        );
        if (earlier.Stored.Status == StatementStatus.Current)
        {
            changes.Append(
                new ConformityStatementSuperseded
                {
                    StatementId = old.StatementId,
                    OrderId = old.OrderId,
                    Key = old.Key,
                    SupersededBy = issued.Statement.StatementId,
                    Reason = reason,
                }
            );
        }

        return issued;
    }
}
