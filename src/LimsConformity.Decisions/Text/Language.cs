using System.Text.Json.Serialization;
using LimsConformity.Decisions.Serialization;

namespace LimsConformity.Decisions;

/// <summary>The languages that laboratories read.</summary>
[JsonConverter(typeof(CodeConverter<Language>))]
public enum Language
{
    /// <summary>Polish.</summary>
    Pl,

    /// <summary>English.</summary>
    En,
}
