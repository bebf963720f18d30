using System.Text.Json.Serialization;
using LimsConformity.Decisions.Serialization;

namespace LimsConformity.Decisions.Engines;

/// <summary>
/// Each way in which a released engine answered otherwise than today's. The old behaviour stays in the code, behind
/// <see cref="Engine.Has"/>, so that its statements reproduce. docs/replay.md lists these by their codes.
/// </summary>
[JsonConverter(typeof(CodeConverter<Erratum>))]
internal enum Erratum
{
    /// <summary>
    /// A negative guard band that was an amount was taken to grow with the result, and the statement was withheld.
    /// </summary>
    AmountTakenAsGrowingBand,

    /// <summary>A rule that was recorded after a verdict had no finding if it claimed an earlier date.</summary>
    LateAgreementUnmarked,

    /// <summary>
    /// A limit that a reissue replaced had no finding, and the sentence could still name the old one.
    /// </summary>
    RevisedLimitUnmarked,

    /// <summary>A version of a specification that was not in force had no finding when a reissue applied it.</summary>
    VersionNotInForceUnmarked,

    /// <summary>A correction that replaced a revised uncertainty or limit had no finding.</summary>
    OverriddenRevisionUnmarked,

    /// <summary>A result that came back after its withdrawal had no finding.</summary>
    ReturnFromWithdrawalUnmarked,

    /// <summary>
    /// The sentence did not name a published specification, and could name a limit in the other language.
    /// </summary>
    SpecificationUnnamed,

    /// <summary>
    /// Other spellings of a unit, such as MG/L or ppb beside ppm, did not convert, and KBE, UFC and NPP were no counts.
    /// </summary>
    UnitSpellingUnknown,
}
