namespace LimsConformity.Web;

/// <summary>
/// One version of a specification, and how it differs from another: by default the one before. Its address holds the
/// place of its publication in the catalogue, since a name may hold any sign.
/// </summary>
internal sealed record SpecificationPage(Catalogue Catalogue, Specification Shown, Specification? Against)
{
    public static void Map(PageRoutes routes) => routes.Get("/specifications/{id}", Right.Read, ShowAsync);

    public static string PathOf(Catalogue catalogue, Specification specification) =>
        $"/specifications/{catalogue.Specifications.First(published => (published.Event.Name, published.Event.Version) == (specification.Name, specification.Version)).Version}";

    private static async Task<Outcome<Reply>> ShowAsync(Visit visit)
    {
        Catalogue catalogue = await visit.Call.Catalogue.LoadAsync(visit.Call.Cancellation);
        if (
            catalogue
                .Specifications.FirstOrDefault(published => $"{published.Version}" == visit.Call.Segment("id"))
                ?.Event
            is not { } shown
        )
            return Refusal.NotFound("", CatalogueMessages.SpecificationNotFound);

        int against = visit.Fields.Whole("against") ?? shown.Version - 1;
        visit.Suggest("against", $"{against}");
        return visit.Fields.Checked(
            Reply.Show(new SpecificationPage(catalogue, shown, catalogue.FindSpecification(shown.Name, against)))
        );
    }
}

/// <summary>The rows of a specification.</summary>
internal sealed record LimitTable(Specification Specification) : IPart;

/// <summary>What differs between two versions of a specification.</summary>
internal sealed record LimitChanges(Specification Before, Specification After) : IPart;
