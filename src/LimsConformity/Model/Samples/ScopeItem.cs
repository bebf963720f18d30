using System.Text.Json.Serialization;

namespace LimsConformity;

/// <summary>
/// One thing that a sample's conclusion rests on: a result, a row without a value, or a parameter that was ordered.
/// </summary>
public sealed record ScopeItem
{
    private readonly Unseen<string?> row;
    private readonly Unseen<bool> isOutsideTolerance;

    /// <summary>The parameter.</summary>
    public required string Parameter { get; init; }

    /// <summary>The version, in the order's history, of the event that made it what it is.</summary>
    public required long Version { get; init; }

    /// <summary>The key of its result or row; null for a parameter that was only ordered.</summary>
    public string? Key { get; init; }

    /// <summary>Its latest statement, if it has one.</summary>
    public Guid? StatementId { get; init; }

    /// <summary>
    /// The verdict that counts. With neither this nor <see cref="Open"/>, the parameter has no requirement, or is part
    /// of a plan.
    /// </summary>
    public Verdict? Verdict { get; init; }

    /// <summary>Why it has no verdict although it should.</summary>
    public OpenCause? Open { get; init; }

    /// <summary>The reason for which it was taken out of the scope, if it was.</summary>
    public string? ExcludedBecause { get; init; }

    /// <summary>For an unmatched name: the nearest names of the specification.</summary>
    public IReadOnlyList<string> NearestNames
    {
        get;
        init => field = Lists.Copy(value);
    } = [];

    /// <summary>The stage of a calibration point.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public CalibrationStage? Stage { get; init; }

    /// <summary>
    /// For a point as found: the statement on that point as left. That one counts in the conclusion, and this one only
    /// in <see cref="SampleConclusion.AsFound"/>.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public Guid? ReplacedBy { get; init; }

    /// <summary>Whether it is one unit of a sampling plan, which counts through the plan's own item.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsPartOfPlan { get; init; }

    /// <summary>The specification's row that its name matched.</summary>
    internal string? Row
    {
        get => row.Value;
        init => row = new(value);
    }

    internal bool IsOutsideTolerance
    {
        get => isOutsideTolerance.Value;
        init => isOutsideTolerance = new(value);
    }

    /// <summary>An exclusion may hide neither a withdrawal nor an exceedance.</summary>
    internal bool CanBeExcluded => Open is not (null or OpenCause.Withdrawn) && !IsOutsideTolerance;

    /// <summary>Its own name and its row's, as a specification compares names.</summary>
    internal string[] NameKeys =>
        Row is null || Row == Parameter
            ? [SpecificationLimit.KeyOf(Parameter)]
            : [SpecificationLimit.KeyOf(Parameter), SpecificationLimit.KeyOf(Row)];

    internal bool IsNamed(string parameter) => NameKeys.Contains(SpecificationLimit.KeyOf(parameter));
}
