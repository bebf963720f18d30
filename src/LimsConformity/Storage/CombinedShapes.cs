using LimsConformity.Model;

namespace LimsConformity.Storage;

/// <summary>
/// Tells the events that have a member for sums, sampling plans, intervals or methods, which release 1.2.0 added.
/// </summary>
internal static class CombinedShapes
{
    public static bool HasMembers(ConformityEvent happened) =>
        happened switch
        {
            ResultCombined or ConformityStatementWithdrawn { FollowsComponents: true } => true,
            MeasurementResultCorrected { Row: { } row } when HasMembers(row.Requirement, row.Result) => true,
            ResultEvent { Entry: var entry } => HasMembers(entry.Requirement, entry.Result),
            IStatementEvent { Statement: var statement } => HasMembers(statement),
            SpecificationPublished { Specification.Limits: var limits } => limits.Any(HasMembers),
            _ => false,
        };

    private static bool HasMembers(Statement statement) =>
        statement
            is { Combination: not null }
                or { Specification: { Method: not null } or { UncertaintyByLevel: not null } }
        || HasMembers(statement.Requirement, statement.Result);

    private static bool HasMembers(Requirement? requirement, MeasurementResult result) =>
        requirement?.Plan is not null || result is { Interval: not null } or { LogUncertainty: not null };

    private static bool HasMembers(SpecificationLimit limit) =>
        limit is { Formula: not null } or { Methods: not null } or { Requirement.Plan: not null }
        || limit.FiguresOf(method: null) is { IsByLevel: true } or { LogUncertainty: not null };
}
