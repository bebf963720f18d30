using LimsConformity.Messages;

namespace LimsConformity.Model;

/// <summary>
/// A side without a unit takes the other's. In a correction that would silently turn 0.03 mg/l into 0.03 µg/l.
/// </summary>
internal static class LostUnit
{
    public static Refusal? Find(Statement before, Statement after) =>
        after.Requirement is null
            ? null
            : Check(
                "result.unit",
                before.Result.Unit,
                after.Result.Unit,
                after.Requirement.Unit ?? before.Requirement?.Unit
            )
                ?? Check(
                    "requirement.unit",
                    before.Requirement?.Unit,
                    after.Requirement.Unit,
                    after.Result.Unit ?? before.Result.Unit
                );

    private static Refusal? Check(string field, string? before, string? after, string? otherSide) =>
        UserText.Tidy(after) is null
        && UserText.Tidy(before) is { } lost
        && UserText.Tidy(otherSide) is { } assumed
        && Units.PowerBetween(lost, assumed) != 0
            ? Refusal.Invalid(field, RecordingMessages.UnitLost(lost, assumed))
            : null;
}
