namespace LimsConformity.Web;

/// <summary>The sums and sampling plans that a table's rows would give.</summary>
internal sealed record CombinedPreviewCard(IReadOnlyList<StatementView> Statements) : IPart;
