using System.Text.Json.Nodes;

namespace LimsConformity.Cli;

/// <summary>What the tool prints of a calibration point.</summary>
internal static class PointLines
{
    /// <summary>To follow a result's name. Empty for a result that is no calibration point.</summary>
    public static string Of(MeasurementResult result, Language language) =>
        PointWords.InFull(result, language) is { } point ? $" ({point})" : "";

    /// <summary>
    /// An answer of <c>decide</c> with the point's figures, and the limits that were worked out for it.
    /// </summary>
    public static JsonObject WithPoint(JsonObject answer, Statement statement)
    {
        Requirement? worked = statement.Requirement?.IsWorkedOut() == true ? statement.Requirement : null;
        (string Name, string? Value)[] members =
        [
            ("referenceValue", statement.Result.ReferenceValue),
            ("indication", statement.Result.Indication),
            ("stage", statement.Result.Stage?.Code()),
            ("maximumPermissibleError", worked?.MaximumPermissibleError),
            ("nominal", worked?.Nominal),
            ("lower", worked?.Lower),
            ("upper", worked?.Upper),
        ];
        foreach (var (name, value) in members.Where(member => member.Value is not null))
            answer[name] = value;
        return answer;
    }
}
