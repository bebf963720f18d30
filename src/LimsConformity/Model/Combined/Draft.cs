namespace LimsConformity.Model;

/// <summary>What a sum or a plan would come to now. Nothing is on record yet.</summary>
/// <param name="Life">Its life so far.</param>
/// <param name="Results">The results that bear on it, withdrawn ones too.</param>
internal sealed record Draft(ResultLife Life, IReadOnlyList<ResultLife> Results)
{
    /// <summary>The event that names and dates it, unless the last one still holds.</summary>
    public ResultCombined? Definition { get; init; }

    /// <summary>Null if nothing can be worked out, or a result stands under the sum's own name.</summary>
    public Proposal? Worked { get; init; }

    /// <summary>
    /// The statement that should stand. While results are missing, only a failure or an exceedance is one.
    /// </summary>
    public Proposal? Due =>
        Worked?.Statement is { Decision: { Verdict: null } decision } statement
        && IsShort(statement)
        && !decision.Findings.Contains(Finding.OutsideTolerance)
            ? null
            : Worked;

    /// <summary>Whether a withdrawn result could still come back and complete it.</summary>
    public bool MayComeBack => Results.Any(life => life.State == ResultState.Withdrawn);

    /// <summary>
    /// What a preview shows in place of the statement that stands: the next one, or that there would be none.
    /// </summary>
    public Proposal Shown
    {
        get
        {
            if (Worked is not null)
                return Worked;

            Statement standing = Life.Latest!.Statement;
            var none = new Decision
            {
                Withheld = WithheldReason.NoRequirement,
                Reported = standing.Decision.Reported,
                Unit = standing.Decision.Unit,
            };
            return new(standing with { Decision = none }, Revision: null, IsAgreed: true);
        }
    }

    private static bool IsShort(Statement statement) =>
        statement.Combination!.Missing is not null
        || statement.Combination.Components.Count < statement.Requirement?.Plan?.Units;
}
