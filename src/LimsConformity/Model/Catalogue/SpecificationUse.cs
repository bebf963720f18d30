using System.Globalization;
using System.Text.Json.Serialization;
using LimsConformity.Messages;
using LimsConformity.Model;

namespace LimsConformity;

/// <summary>How a statement used the specification that its agreement names.</summary>
public sealed record SpecificationUse
{
    /// <summary>The specification.</summary>
    public required string Name { get; init; }

    /// <summary>The version that applied, or null if none was in force yet.</summary>
    public int? Version { get; init; }

    /// <summary>The day for which the version was chosen.</summary>
    public required DateOnly Day { get; init; }

    /// <summary>Where that day comes from.</summary>
    public required DateSource DayFrom { get; init; }

    /// <summary>The specification's row that matched, or null.</summary>
    public string? Parameter { get; init; }

    /// <summary>Whether the result came with a requirement of its own, which won.</summary>
    public bool RequirementOverridden { get; init; }

    /// <summary>Whether the measuring range is the specification's.</summary>
    public bool GaveRange { get; init; }

    /// <summary>Whether the uncertainty is the specification's.</summary>
    public bool GaveUncertainty { get; init; }

    /// <summary>Whether the row's method is accredited, if the specification says.</summary>
    public bool? Accredited { get; init; }

    /// <summary>The row's method whose range and uncertainty applied, if it lists methods.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Method { get; init; }

    /// <summary>
    /// If the uncertainty that it gave depends on the level: its formula or steps, in the row's unit.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? UncertaintyByLevel { get; init; }

    internal bool IsUnmatched => Parameter is null && !RequirementOverridden;

    internal Bilingual NoneInForce =>
        CatalogueMessages.NoVersionInForce(Name, Day.ToString("O", CultureInfo.InvariantCulture));

    /// <summary>Fills in what the entry lacks. What the entry gives always wins.</summary>
    internal static (Requirement? Requirement, MeasurementResult Result, SpecificationUse? Use) Apply(
        string name,
        Specification? specification,
        ResultEntry entry,
        (DateOnly Day, DateSource Source) when,
        Engine engine,
        UncertaintyBasis? uncertaintyAt = null
    )
    {
        SpecificationLimit? limit = specification?.Find(entry.Parameter);
        MethodFigures? figures = limit?.FiguresOf(entry.Method);
        Requirement? published = entry.Result.ReferenceValue is null
            ? limit?.Requirement
            : WorkedLimits.OnSizeOfError(limit?.Requirement);
        Requirement? requirement = entry.Requirement ?? published;
        Requirement? atLimits = uncertaintyAt == UncertaintyBasis.Limit ? requirement : null;
        MeasurementResult result = limit is null
            ? entry.Result
            : MethodDefaults.Complete(entry.Result, limit, figures!, atLimits, engine);
        bool gaveUncertainty = result.UncertaintyForms > entry.Result.UncertaintyForms;
        return (
            requirement,
            result,
            new()
            {
                Name = name,
                Version = specification?.Version,
                Day = when.Day,
                DayFrom = when.Source,
                Parameter = limit?.Parameter,
                Accredited = figures?.Accredited ?? limit?.Accredited,
                RequirementOverridden = entry.Requirement is not null,
                GaveRange = result.Range != entry.Result.Range,
                GaveUncertainty = gaveUncertainty,
                Method = UserText.Tidy(figures?.Method),
                UncertaintyByLevel = gaveUncertainty && figures!.IsByLevel ? figures.Uncertainty : null,
            }
        );
    }
}

/// <summary>
/// Where the day that selects a specification's version comes from: the first of these that is known.
/// </summary>
[JsonConverter(typeof(CodeConverter<DateSource>))]
public enum DateSource
{
    /// <summary>When the sample was taken.</summary>
    Sampled,

    /// <summary>When it was measured.</summary>
    Measured,

    /// <summary>When the result was first recorded.</summary>
    Recorded,
}
