using System.Text.Json.Serialization;

namespace LimsConformity;

/// <summary>What the laboratory can say of a sample as a whole.</summary>
public sealed record SampleConclusion
{
    /// <summary>The sample, as it was first named.</summary>
    public required string Sample { get; init; }

    /// <summary>The conclusion.</summary>
    public required Conclusion Conclusion { get; init; }

    /// <summary>The number of parameters that have a verdict.</summary>
    public required int Compared { get; init; }

    /// <summary>What stands in the way of a pass.</summary>
    public IReadOnlyList<OpenItem> Open
    {
        get;
        init => field = Lists.Copy(value);
    } = [];

    /// <summary>What would, had it not been taken out of the scope.</summary>
    public IReadOnlyList<ExcludedItem> Excluded
    {
        get;
        init => field = Lists.Copy(value);
    } = [];

    /// <summary>
    /// For an instrument with results as found: the conclusion on everything but its results as left. Otherwise null.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public Conclusion? AsFound { get; init; }
}

/// <summary>A parameter of a sample that has no verdict, and should have one.</summary>
/// <param name="Parameter">Its name.</param>
/// <param name="Cause">Why it has none.</param>
public sealed record OpenItem(string Parameter, OpenCause Cause);

/// <summary>An open parameter that was taken out of a sample's scope.</summary>
/// <param name="Parameter">Its name.</param>
/// <param name="Cause">Why it was open.</param>
/// <param name="Reason">The reason that was given.</param>
public sealed record ExcludedItem(string Parameter, OpenCause Cause, string Reason);

/// <summary>The conclusions on a sample.</summary>
[JsonConverter(typeof(CodeConverter<Conclusion>))]
public enum Conclusion
{
    /// <summary>Nothing was compared, and nothing is open.</summary>
    None,

    /// <summary>Nothing is open, and every verdict is a pass.</summary>
    Pass,

    /// <summary>Nothing is open, and the worst verdict is a conditional pass.</summary>
    ConditionalPass,

    /// <summary>Nothing has failed, but something is open.</summary>
    Incomplete,

    /// <summary>The worst verdict is a conditional fail, whatever is open.</summary>
    ConditionalFail,

    /// <summary>Something failed, whatever is open.</summary>
    Fail,
}

/// <summary>Why a parameter of a sample is open.</summary>
[JsonConverter(typeof(CodeConverter<OpenCause>))]
public enum OpenCause
{
    /// <summary>It was ordered, or a row named it, and it has no result yet.</summary>
    Pending,

    /// <summary>Its name matches no row of the order's specification, and it has no limit of its own.</summary>
    Unmatched,

    /// <summary>It has a requirement and no verdict.</summary>
    Withheld,

    /// <summary>Its statement was withdrawn.</summary>
    Withdrawn,
}
