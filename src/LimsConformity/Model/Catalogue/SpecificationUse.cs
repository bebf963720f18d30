using System.Globalization;
using System.Text.Json.Serialization;
using LimsConformity.Messages;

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

    internal bool IsUnmatched => Parameter is null && !RequirementOverridden;

    internal Bilingual NoneInForce =>
        CatalogueMessages.NoVersionInForce(Name, Day.ToString("O", CultureInfo.InvariantCulture));

    /// <summary>Fills in what the entry lacks. What the entry gives always wins.</summary>
    internal static (Requirement? Requirement, MeasurementResult Result, SpecificationUse? Use) Apply(
        string name,
        Specification? specification,
        ResultEntry entry,
        (DateOnly Day, DateSource Source) when,
        Engine engine
    )
    {
        SpecificationLimit? limit = specification?.Find(entry.Parameter);
        MeasurementResult result = limit is null ? entry.Result : Complete(entry.Result, limit, engine);
        return (
            entry.Requirement ?? limit?.Requirement,
            result,
            new()
            {
                Name = name,
                Version = specification?.Version,
                Day = when.Day,
                DayFrom = when.Source,
                Parameter = limit?.Parameter,
                Accredited = limit?.Accredited,
                RequirementOverridden = entry.Requirement is not null,
                GaveRange = result.Range != entry.Result.Range,
                GaveUncertainty = result.Uncertainty != entry.Result.Uncertainty,
            }
        );
    }

    /// <summary>The method's figures are converted to the result's unit, and left out if they cannot be.</summary>
    private static MeasurementResult Complete(MeasurementResult result, SpecificationLimit limit, Engine engine)
    {
        string? unit = UserText.Tidy(limit.Unit ?? limit.Requirement?.Unit);
        string? resultUnit = UserText.Tidy(result.Unit ?? limit.Requirement?.Unit);
        if (
            result.Value?.Trim() is not [var first, ..]
            || char.IsLetter(first)
            || !UserText.IsPrintable(resultUnit)
            || (unit is null || resultUnit is null ? 0 : Units.PowerBetween(unit, resultUnit, engine)) is not { } power
        )
        {
            return result;
        }

        // An amount is the uncertainty of measured values, not of a bound; a percentage is taken of either.
        bool hasOwn = result is not { Uncertainty: null, StandardUncertainty: null, Budget: null };
        bool takesUncertainty =
            !hasOwn
            && limit.Uncertainty is not null
            && (IsPercentage(limit.Uncertainty) || first is not ('<' or '>' or '≤' or '≥'));
        return result with
        {
            Uncertainty = takesUncertainty ? Convert(limit.Uncertainty) : result.Uncertainty,
            K = takesUncertainty ? limit.K : result.K ?? (hasOwn ? null : limit.K),
            Range = result.Range
                ?? (
                    limit.Range is not { } range || result.ReferenceValue is not null
                        ? null
                        : new()
                        {
                            Lower = Convert(range.Lower),
                            Upper = Convert(range.Upper),
                            LowerUncertainty = Convert(range.LowerUncertainty),
                            UpperUncertainty = Convert(range.UpperUncertainty),
                        }
                ),
        };

        // A figure that no longer fits stays in its exponent form, and the decision then refuses it by name.
        string? Convert(string? figure) =>
            figure is null || power == 0 || IsPercentage(figure) ? figure
            : $"{DecimalText.Known(figure.Trim())}e{power}" is var shifted && DecimalText.Parse(shifted) is { } exact
                ? exact.ToString()
            : shifted;
    }

    private static bool IsPercentage(string figure) => figure.TrimEnd().EndsWith('%');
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
