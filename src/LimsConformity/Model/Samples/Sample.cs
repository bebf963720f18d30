namespace LimsConformity.Model;

/// <summary>A sample as an order's events leave it.</summary>
/// <param name="Name">As it was first named.</param>
/// <param name="Registered">The latest record of its scope and details, if there is one.</param>
/// <param name="Results">Its results that are not void.</param>
/// <param name="Items">Its scope.</param>
internal sealed record Sample(
    string Name,
    SampleRegistered? Registered,
    IReadOnlyList<ResultLife> Results,
    IReadOnlyList<ScopeItem> Items
)
{
    public string Key { get; } = SampleNames.KeyOf(Name);

    public SampleConclusion Conclusion { get; } = Concluding.From(Name, Items);
}
