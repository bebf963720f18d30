namespace LimsConformity.Web;

/// <summary>Every specification with its versions.</summary>
internal sealed record SpecificationsPage(Catalogue Catalogue)
{
    public static void Map(PageRoutes routes) =>
        routes.Get("/specifications", Right.Read, async visit =>
            Reply.Show(new SpecificationsPage(await visit.Call.Catalogue.LoadAsync(visit.Call.Cancellation)))
        );
}

/// <summary>The versions of one specification, the latest first, with the one in force today marked.</summary>
internal sealed record VersionList(Catalogue Catalogue, string Name, int? Current = null) : IPart;
