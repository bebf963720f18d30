using LimsConformity.Messages;
using LimsConformity.Model;

namespace LimsConformity;

/// <summary>
/// A sample with what was ordered for it. Sent again under the same name it amends the sample: what is left out stays,
/// and an empty text clears a detail.
/// </summary>
public sealed record SampleEntry : SampleDetails
{
    internal const int MaxParameters = Specification.MaxLimits;

    /// <summary>The name that its results give, in any letter case.</summary>
    public required string Name { get; init; }

    /// <summary>The parameters that were ordered. Each is pending until it has a result.</summary>
    public IReadOnlyList<string>? Parameters
    {
        get;
        init => field = Lists.Copy(value);
    }

    /// <summary>Groups of the order's specification, whose parameters are all ordered.</summary>
    public IReadOnlyList<string>? Groups
    {
        get;
        init => field = Lists.Copy(value);
    }

    /// <summary>Why the sample is amended.</summary>
    public string? Reason { get; init; }

    internal void Check(InputCheck check)
    {
        check.RequiredText("name", Name, UserText.MaxName);
        check.Text("reason", Reason, UserText.MaxProse);
        DetailFields.Check<SampleDetails>(check, this);
        CheckNames("parameters", Parameters);
        CheckNames("groups", Groups);

        void CheckNames(string field, IReadOnlyList<string>? names)
        {
            if (names?.Count > MaxParameters)
                check.Add(field, CatalogueMessages.TooManyAliases(MaxParameters));
            foreach (var (index, name) in (names ?? []).Take(MaxParameters).Index())
                check.RequiredText($"{field}[{index}]", name, UserText.MaxName);
        }
    }
}
