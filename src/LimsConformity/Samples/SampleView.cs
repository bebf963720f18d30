using System.Text.Json.Serialization;
using LimsConformity.Model;

namespace LimsConformity;

/// <summary>A sample as it was registered.</summary>
public sealed record SampleView : SampleDetails
{
    private readonly Unseen<IReadOnlyList<string>?> named;

    /// <summary>Creates one whose fields are set by an initializer.</summary>
    public SampleView() { }

    private SampleView(SampleDetails details)
        : base(details) { }

    /// <summary>Its name.</summary>
    public required string Name { get; init; }

    /// <summary>Every parameter that was ordered, by name or by group.</summary>
    public IReadOnlyList<string> Parameters
    {
        get;
        init => field = Lists.Copy(value);
    } = [];

    /// <summary>The groups that were ordered.</summary>
    public IReadOnlyList<string> Groups
    {
        get;
        init => field = Lists.Copy(value);
    } = [];

    /// <summary>
    /// In the answer to a command: what was accepted but looks like a slip, such as a date in the future. Otherwise
    /// null.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<Problem>? Warnings
    {
        get;
        init => field = Lists.Copy(value);
    }

    /// <summary>The parameters that were ordered by name.</summary>
    internal IReadOnlyList<string> Named
    {
        get => named.Value ?? [];
        private init => named = new(value);
    }

    internal static SampleView Of(SampleRegistered sample) =>
        new(sample.Details)
        {
            Name = sample.Name,
            Parameters = [.. sample.Parameters.Select(ordered => ordered.Name).Distinct()],
            Groups = sample.Groups,
            Named = [.. sample.Parameters.Where(ordered => ordered.Group is null).Select(ordered => ordered.Name)],
        };
}
