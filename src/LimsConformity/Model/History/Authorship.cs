namespace LimsConformity.Model;

/// <summary>Whose work an order's results are. Nobody releases their own (ISO/IEC 17025, 7.8.1.1).</summary>
internal static class Authorship
{
    /// <summary>
    /// A reissue is a manager's decision on someone else's results, unless it makes a verdict better.
    /// </summary>
    public static Person[] AuthorsOf(OrderHistory history) =>
        [.. history.Lives.All.SelectMany(life => Recorders(life).Concat(Improvers(life))).Distinct()];

    private static IEnumerable<Person> Recorders(ResultLife life) =>
        life
            .Entries.Select(entry => entry.Event)
            .Where(entry => entry is not (ResultCombined or MeasurementResultCorrected { Recalculation: not null }))
            .Select(entry => entry.Person);

    private static IEnumerable<Person> Improvers(ResultLife life) =>
        life
            .Statements.Zip(life.Statements.Skip(1))
            .Where(step => IsImprovingReissue(step.First.Statement, step.Second.Statement))
            .Select(step => new Person(step.Second.Made.By, step.Second.Made.ById));

    private static bool IsImprovingReissue(Statement before, Statement after) =>
        after.Supersedes?.Cause == SupersedingCause.Recalculation && Rank(after) < Rank(before);

    /// <summary>
    /// A withheld statement lies between passing and failing, as an incomplete sample does. One without a requirement
    /// holds nothing up.
    /// </summary>
    private static Conclusion Rank(Statement statement) =>
        statement.Decision.Verdict switch
        {
            Verdict.Pass => Conclusion.Pass,
            Verdict.ConditionalPass => Conclusion.ConditionalPass,
            Verdict.ConditionalFail => Conclusion.ConditionalFail,
            Verdict.Fail => Conclusion.Fail,
            _ when statement is { Requirement: null, Specification.Parameter: not null } => Conclusion.ConditionalPass,
            _ => Conclusion.Incomplete,
        };
}
