using LimsConformity.Messages;

namespace LimsConformity.Model;

/// <summary>
/// What holds in every order, whatever its commands were. It is given one order's events, oldest first, and names each
/// event that breaks a rule: <list type="number"> <item>A key has at most one current statement.</item> <item>A
/// statement cites the agreement that was the latest, unless a reissue cites its predecessor's.</item> <item>An ending
/// follows the statement that it ends.</item> <item>Time never runs backward, and neither does the engine's
/// version.</item> <item>A sum or a plan stands only on current statements of its own order.</item> </list>
/// </summary>
internal sealed class Invariants(Action<long, Message> report)
{
    // Only what the rules need is kept, because a check of the store follows many orders at once.
    private readonly Dictionary<Guid, Made> statements = [];
    private DateTimeOffset lastTime;
    private long? lastAgreement;
    private string? lastEngine;

    /// <summary><paramref name="happened"/> may be null for an event that only holds a result.</summary>
    public void Follow(long version, DateTimeOffset time, ConformityEvent? happened)
    {
        if (time < lastTime)
            report(version, FaultMessages.TimeRunsBack);
        lastTime = time;

        switch (happened)
        {
            case DecisionRuleAgreed:
                lastAgreement = version;
                break;
            case IStatementEvent made:
                FollowStatement(version, made.Statement);
                break;
            case IStatementEnding ending:
                End(
                    version,
                    ending.StatementId,
                    ending.Key,
                    StatementStatus.Current,
                    ending is ConformityStatementWithdrawn ? StatementStatus.Withdrawn : StatementStatus.Superseded
                );
                break;
            case ResultVoided { StatementId: { } id } voided:
                End(version, id, voided.Key, StatementStatus.Withdrawn, StatementStatus.Void);
                break;
        }
    }

    /// <summary>
    /// Call after the last event. A doubled key is mended by withdrawing a statement, so only the end shows whether it
    /// stands.
    /// </summary>
    public void Finish()
    {
        HashSet<string> keys = [];
        foreach (Made made in statements.Values.Where(made => made.Status == StatementStatus.Current))
        {
            if (!keys.Add(made.Key))
                report(made.Version, FaultMessages.KeyStandsTwice(UserText.Quote(made.Key)));
            if (made.Components?.All(IsCurrent) == false)
                report(made.Version, FaultMessages.StandsOnChangedResult);
        }
    }

    private void FollowStatement(long version, Statement statement)
    {
        bool keepsPredecessors =
            statement.Supersedes is { Cause: SupersedingCause.Recalculation } reissue
            && statements.TryGetValue(reissue.StatementId, out Made earlier)
            && earlier.AgreementVersion == statement.AgreementVersion;
        if (statement.AgreementVersion != lastAgreement && !keepsPredecessors)
            report(version, FaultMessages.AgreementNotLatest);

        if (statement.Engine != lastEngine && Engine.IsLater(lastEngine, than: statement.Engine))
            report(version, FaultMessages.EngineRunsBack(statement.Engine, lastEngine));
        else
            lastEngine = statement.Engine;

        Guid[]? components = statement.Combination?.Components.Select(component => component.StatementId).ToArray();
        if (components?.All(IsCurrent) == false)
            report(version, FaultMessages.CitesEndedStatement);

        if (
            !statements.TryAdd(
                statement.StatementId,
                new(statement.Key, version, statement.AgreementVersion, StatementStatus.Current, components)
            )
        )
            report(version, FaultMessages.StatementIdDoubled);
    }

    private bool IsCurrent(Guid id) =>
        statements.TryGetValue(id, out Made made) && made.Status == StatementStatus.Current;

    private void End(long version, Guid id, string key, StatementStatus from, StatementStatus to)
    {
        if (statements.TryGetValue(id, out Made made) && made.Key == key && made.Status == from)
            statements[id] = made with { Status = to };
        else
            report(
                version,
                from == StatementStatus.Current ? FaultMessages.EndsNoCurrent : FaultMessages.EndsNoWithdrawn
            );
    }

    private readonly record struct Made(
        string Key,
        long Version,
        long? AgreementVersion,
        StatementStatus Status,
        Guid[]? Components
    );
}
