using LimsConformity.Messages;

namespace LimsConformity.Model;

/// <summary>
/// Every way in which a result changes its state. Each appends its events and returns the life after them.
/// <code>
///   unknown, void      Await     pending
///   unknown, pending   Record    current
///   current            Change    current, with a new statement
///   current            Redecide  current, with a new statement
///   current            Withdraw  withdrawn
///   withdrawn          Change    current if the value is another; otherwise as it was
///   void               Change    current if the value or a name is another, or it is restored on purpose
///   any but unknown    Void      void
/// </code>
/// A sum or a sampling plan has the same states. <see cref="Combining"/> moves it between them, by Restate and Lapse.
/// </summary>
internal sealed record Transitions(Order Order, Catalogue Catalogue, Changes Changes)
{
    /// <summary>The date of sampling of each sample that has one on record, by the sample's key.</summary>
    private Dictionary<string, string?> SampleDates { get; init; } = [];

    /// <summary>With the records, oldest first, of the samples whose results are about to be decided.</summary>
    public Transitions Knowing(IEnumerable<SampleRegistered> samples) =>
        this with
        {
            SampleDates = samples
                .GroupBy(sample => sample.Key)
                .ToDictionary(records => records.Key, records => records.Last().Details.SampledAt),
        };

    /// <summary>
    /// A row without a value never takes a result away, and one that was made void does not keep it from being awaited.
    /// </summary>
    public ResultLife Await(ResultLife life, Func<ResultAwaited> row) =>
        life is { State: ResultState.Unknown } or { State: ResultState.Void, IsAwaited: false }
            ? Append(life, row())
            : life;

    public Outcome<ResultLife> Record(ResultLife life, ResultEntry entry, SourceRow? source)
    {
        ResultLife recorded = Append(
            life,
            new MeasurementResultRecorded
            {
                Entry = entry,
                Source = source,
                SampleDate = SampleDateOf(entry),
            }
        );
        Outcome<Statement> decided = BasisOf(recorded).DecideOrRefuse();
        return decided.IsRefused ? decided.Refusal : Issue(recorded, decided.Value);
    }

    /// <summary>Replaces the entry. The new statement is decided under the order's latest agreement.</summary>
    public Outcome<ResultLife> Change(ResultLife life, MeasurementResultCorrected correction, bool restores = false)
    {
        if (Doubled(life) is { } doubled)
            return doubled;

        ResultLife corrected = Append(life, correction with { SampleDate = SampleDateOf(correction.Entry) });
        Outcome<Statement> decided = BasisOf(corrected).DecideOrRefuse();
        if (decided.IsRefused)
            return decided.Refusal;

        Statement before = life.Latest!.Statement;
        if (LostUnit.Find(before, decided.Value) is { } lost)
            return lost;

        bool isMeant = life.State == ResultState.Void && (restores || !correction.Entry.HasNamesOf(life.Entry));
        bool staysEnded =
            life.State != ResultState.Current
            && !isMeant
            && !Values.Differ(before, decided.Value, Order.Agreed?.Event.Rule.Terms ?? Catalogue.AllTerms);
        return staysEnded
            ? corrected
            : Supersede(corrected, decided.Value, SupersedingCause.Correction, correction.Reason);
    }

    /// <summary>Gives a result that was waiting for the order's first rule its statement.</summary>
    public ResultLife Redecide(ResultLife life) =>
        Supersede(life, BasisOf(life).Decide().Statement, SupersedingCause.Agreement, Order.Agreed!.Event.Reason);

    /// <summary>
    /// Applies a what-if. A revised limit or uncertainty goes on record as a correction, so that the statement replays
    /// like any other.
    /// </summary>
    public ResultLife Redecide(ResultLife life, Proposal proposal, string reason, Guid recalculation)
    {
        if (proposal.Revision is { } revision)
            life = Append(life, revision with { Reason = reason, Recalculation = recalculation });
        Statement decided = proposal.Statement with { ResultVersion = life.Result.Version };
        return Supersede(life, decided, SupersedingCause.Recalculation, reason, recalculation);
    }

    public Outcome<ResultLife> Withdraw(ResultLife life, StoredStatement stored, string reason)
    {
        if (stored.Status == StatementStatus.Superseded)
            return Refusal.Conflict("statementId", RecordingMessages.StatementIsSuperseded);
        if (stored.Status != StatementStatus.Current)
            return life;

        return Append(
            life,
            new ConformityStatementWithdrawn
            {
                StatementId = stored.Id,
                OrderId = Order.Id,
                Key = life.Key,
                Reason = reason,
            }
        );
    }

    /// <summary>
    /// A statement is withdrawn first, so that whoever knows only withdrawals still hears that it ended.
    /// </summary>
    public Outcome<ResultLife> Void(ResultLife life, StoredStatement stored, string reason)
    {
        if (life.IsCombined)
            return Refusal.Conflict("enteredInError", CombinedMessages.CombinedIsNotEntered);
        if (stored.Status == StatementStatus.Void)
            return life;
        if (life.Statements.Any(later => later.Statement.Supersedes?.StatementId == stored.Id))
            return Refusal.Conflict("statementId", RecordingMessages.StatementIsSuperseded);

        Outcome<ResultLife> withdrawn = Withdraw(life, stored, reason);
        if (withdrawn.IsRefused)
            return withdrawn;
        return Append(
            withdrawn.Value,
            new ResultVoided
            {
                Key = life.Key,
                StatementId = stored.Id,
                Reason = reason,
            }
        );
    }

    /// <summary>Voids the row that promised a result.</summary>
    public ResultLife Void(ResultLife life, string reason) =>
        life.IsAwaited ? Append(life, new ResultVoided { Key = life.Key, Reason = reason }) : life;

    /// <summary>Gives a sum or a plan its first or its next statement.</summary>
    public ResultLife Restate(ResultLife life, Statement decided, string? reason, Guid? recalculation)
    {
        SupersedingCause cause = recalculation is null ? SupersedingCause.Component : SupersedingCause.Recalculation;
        return life.Latest is null ? Issue(life, decided) : Supersede(life, decided, cause, reason, recalculation);
    }

    /// <summary>
    /// Withdraws a sum or a plan that its results no longer support. Unless one of them may come back, it is then void.
    /// </summary>
    public ResultLife Lapse(ResultLife life, string reason, bool isForGood)
    {
        if (life.State == ResultState.Current)
            life = Append(
                life,
                new ConformityStatementWithdrawn
                {
                    StatementId = life.Latest!.Id,
                    OrderId = Order.Id,
                    Key = life.Key,
                    Reason = reason,
                    FollowsComponents = true,
                }
            );

        return isForGood && life.State == ResultState.Withdrawn
            ? Append(
                life,
                new ResultVoided
                {
                    Key = life.Key,
                    StatementId = life.Latest!.Id,
                    Reason = reason,
                }
            )
            : life;
    }

    public ResultLife Append(ResultLife life, ConformityEvent happened) => life.Evolve(Changes.Append(happened));

    /// <summary>A history that broke an invariant is not built on, since nobody can say which of its statements was meant.
    /// </summary>
    public static Refusal? Doubled(ResultLife life)
    {
        bool standsOnLastEntry =
            life.State != ResultState.Current || life.Latest!.Statement.ResultVersion == life.Result.Version;
        return life.Standing.Count() > 1 || !standsOnLastEntry
            ? Refusal.Conflict("key", RecordingMessages.KeyRecordedTwice(life.Key))
            : null;
    }

    private string? SampleDateOf(ResultEntry entry) =>
        entry.SampledAt is null && SampleDates.Count > 0
            ? SampleDates.GetValueOrDefault(SampleNames.KeyOf(entry.Sample))
            : null;

    private Basis BasisOf(ResultLife life) => new Basis(Order, life, Catalogue, Changes.At).WithDueVersion();

    private ResultLife Issue(ResultLife life, Statement decided)
    {
        Sharing repeated = Changes.Repeated;
        Statement statement = decided with
        {
            StatementId = Changes.NextStatementId(),
            Agreement = repeated.Of(decided.Agreement),
            Requirement = repeated.Of(decided.Requirement),
            Decision = decided.Decision with { Text = repeated.Of(decided.Decision.Text) },
        };
        return statement.Decision.Verdict is null
            ? Append(life, new ConformityStatementWithheld { Statement = statement })
            : Append(life, new ConformityStatementIssued { Statement = statement });
    }

    /// <summary>A statement that was withdrawn stays withdrawn; its successor only names it.</summary>
    private ResultLife Supersede(
        ResultLife life,
        Statement decided,
        SupersedingCause cause,
        string? reason,
        Guid? recalculation = null
    )
    {
        StoredStatement earlier = life.Latest!;
        var supersession = new Supersession
        {
            StatementId = earlier.Id,
            Cause = cause,
            Reason = reason,
            Recalculation = recalculation,
        };
        ResultLife issued = Issue(life, decided with { Supersedes = supersession });
        if (earlier.Status != StatementStatus.Current)
            return issued;

        return Append(
            issued,
            new ConformityStatementSuperseded
            {
                StatementId = earlier.Id,
                OrderId = Order.Id,
                Key = life.Key,
                SupersededBy = issued.Latest!.Id,
                Reason = reason,
            }
        );
    }
}
