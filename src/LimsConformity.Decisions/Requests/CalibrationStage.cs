using System.Text.Json.Serialization;
using LimsConformity.Decisions.Serialization;

namespace LimsConformity.Decisions;

/// <summary>
/// When a point was measured, for an instrument that was adjusted or repaired (ISO/IEC 17025, 7.8.4.1 d).
/// </summary>
[JsonConverter(typeof(CodeConverter<CalibrationStage>))]
public enum CalibrationStage
{
    /// <summary>Before the adjustment.</summary>
    AsFound,

    /// <summary>After it.</summary>
    AsLeft,
}
