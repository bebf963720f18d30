using System.Text.Json.Serialization;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Serialization;

namespace LimsConformity.Decisions;

/// <summary>A measured value with its uncertainty. Numbers are decimal strings, and keep the digits typed.</summary>
public sealed record MeasurementResult
{
    // Equality goes by the value that counts, so a result whose error was worked out equals the one read from its JSON.
    private readonly Unseen<string?> given;
    private readonly string counted = "";

    /// <summary>
    /// A number ("0.2"), a bound ("&lt;0.010", "&gt;=500") or a word from the policy's list ("nie wykryto").
    /// Beside a <see cref="ReferenceValue"/> it is the error, and may be left out if there is an
    /// <see cref="Indication"/>.
    /// </summary>
    [Digits]
    public string Value
    {
        get => counted;
        init
        {
            given = new(value);
            counted = GivenOrError();
        }
    }

    /// <summary>The expanded uncertainty U, in the result's unit ("0.1") or as a percentage ("12%").</summary>
    [Digits]
    public string? Uncertainty { get; init; }

    /// <summary>The standard uncertainty u, in place of <see cref="Uncertainty"/>.</summary>
    [Digits]
    public string? StandardUncertainty { get; init; }

    /// <summary>Independent contributions, in place of <see cref="Uncertainty"/>: U = k·√Σ(c·u)².</summary>
    public IReadOnlyList<UncertaintyContribution>? Budget
    {
        get;
        init => field = Lists.Copy(value);
    }

    /// <summary>The ends of a coverage interval, in place of <see cref="Uncertainty"/>: 280 [85; 930].</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public CoverageInterval? Interval { get; init; }

    /// <summary>
    /// U in decimal logarithms, in place of <see cref="Uncertainty"/>. The interval's ends are 10^(log y ± U).
    /// </summary>
    [Digits]
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? LogUncertainty { get; init; }

    /// <summary>The coverage factor. The default is 2.</summary>
    [Digits]
    public string? K { get; init; }

    /// <summary>The unit of the value, of its uncertainty and of the range.</summary>
    public string? Unit { get; init; }

    /// <summary>The method's measuring range.</summary>
    public MeasuringRange? Range { get; init; }

    /// <summary>How the true value is distributed around the result. The default is normal.</summary>
    public ResultDistribution? Distribution { get; init; }

    /// <summary>For Student's t.</summary>
    [Digits]
    public string? DegreesOfFreedom { get; init; }

    /// <summary>
    /// In a calibration: the value of the standard. An uncertainty in percent is taken of it, and not of the error.
    /// </summary>
    [Digits]
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? ReferenceValue
    {
        get;
        init
        {
            field = value;
            counted = GivenOrError();
        }
    }

    /// <summary>What the instrument showed at the <see cref="ReferenceValue"/>.</summary>
    [Digits]
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Indication
    {
        get;
        init
        {
            field = value;
            counted = GivenOrError();
        }
    }

    /// <summary>The instrument's range, for a maximum permissible error with a percentage of it.</summary>
    [Digits]
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Span { get; init; }

    /// <summary>
    /// What the instrument's last digit is worth, for a maximum permissible error that counts digits.
    /// </summary>
    [Digits]
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Resolution { get; init; }

    /// <summary>Whether it was measured before or after the instrument was adjusted.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public CalibrationStage? Stage { get; init; }

    /// <summary>A result from numbers, which keep the digits of their scale.</summary>
    /// <param name="value">What was measured.</param>
    /// <param name="uncertainty">The expanded uncertainty U, in the same unit.</param>
    /// <param name="unit">The unit.</param>
    /// <param name="k">The coverage factor of U.</param>
    public static MeasurementResult Of(
        decimal value,
        decimal? uncertainty = null,
        string? unit = null,
        decimal? k = null
    ) =>
        new()
        {
            Value = ConformityText.Number(value),
            Uncertainty = ConformityText.Number(uncertainty),
            Unit = unit,
            K = ConformityText.Number(k),
        };

    /// <summary>See <see cref="Reading.Floor"/>. It is worked out with the sum, and is not stored.</summary>
    internal ExactDecimal? Floor { get; init; }

    /// <summary>The number of forms in which it gives an uncertainty. More than one is an error.</summary>
    internal int UncertaintyForms =>
        (Uncertainty is null ? 0 : 1)
        + (StandardUncertainty is null ? 0 : 1)
        + (Budget is null ? 0 : 1)
        + (Interval is null ? 0 : 1)
        + (LogUncertainty is null ? 0 : 1);

    internal bool HasUncertainty => UncertaintyForms > 0;

    /// <summary>With this U, or none, in place of its uncertainty in whatever form.</summary>
    internal MeasurementResult WithUncertainty(string? uncertainty) =>
        this with
        {
            Uncertainty = uncertainty,
            StandardUncertainty = null,
            Budget = null,
            Interval = null,
            LogUncertainty = null,
        };

    private string GivenOrError() =>
        string.IsNullOrEmpty(given.Value) ? DecimalText.Difference(Indication, ReferenceValue) ?? "" : given.Value;
}

/// <summary>
/// An interval that holds the true value with the coverage of k, and need not be symmetric about the result.
/// </summary>
public sealed record CoverageInterval
{
    /// <summary>The lower end.</summary>
    [Digits]
    public required string Lower { get; init; }

    /// <summary>The upper end.</summary>
    [Digits]
    public required string Upper { get; init; }
}

/// <summary>One line of an uncertainty budget.</summary>
public sealed record UncertaintyContribution
{
    /// <summary>Its source.</summary>
    public required string Name { get; init; }

    /// <summary>The standard uncertainty of that input quantity, or a percentage of the result ("14.5%").</summary>
    [Digits]
    public required string StandardUncertainty { get; init; }

    /// <summary>The sensitivity coefficient. The default is 1.</summary>
    [Digits]
    public string? Sensitivity { get; init; }
}

/// <summary>
/// The range in which a method gives numbers. Outside it a result is reported as a bound, and gets an opinion.
/// </summary>
public sealed record MeasuringRange
{
    /// <summary>The lower end.</summary>
    [Digits]
    public string? Lower { get; init; }

    /// <summary>The upper end.</summary>
    [Digits]
    public string? Upper { get; init; }

    /// <summary>The expanded uncertainty at the lower end.</summary>
    [Digits]
    public string? LowerUncertainty { get; init; }

    /// <summary>The expanded uncertainty at the upper end.</summary>
    [Digits]
    public string? UpperUncertainty { get; init; }
}

/// <summary>The distributions of a true value around a result.</summary>
[JsonConverter(typeof(CodeConverter<ResultDistribution>))]
public enum ResultDistribution
{
    /// <summary>With deviation u.</summary>
    Normal,

    /// <summary>Student's t with scale u.</summary>
    T,

    /// <summary>Rectangular with deviation u.</summary>
    Uniform,

    /// <summary>
    /// With the result as its median, and the relative standard uncertainty as the deviation of the logarithm.
    /// </summary>
    Lognormal,
}
