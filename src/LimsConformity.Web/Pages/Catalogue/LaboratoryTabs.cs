namespace LimsConformity.Web;

/// <summary>The heading that the laboratory's own pages share, with the way to each.</summary>
internal sealed record LaboratoryTabs(string Path, string Title) : IPart;
