namespace LimsConformity.Web;

/// <summary>One version of a policy: its rules, what it declares, and its file.</summary>
internal sealed record PolicyPage(Policy Policy, IReadOnlyList<int> Versions)
{
    public static void Map(PageRoutes routes) => routes.Get("/policies/{id}", Right.Read, ShowAsync);

    private static async Task<Outcome<Reply>> ShowAsync(Visit visit)
    {
        var (id, version) = (visit.Call.Segment("id"), visit.Fields.Whole("version"));
        Catalogue catalogue = await visit.Call.Catalogue.LoadAsync(visit.Call.Cancellation);
        if (catalogue.FindPolicy(id, version) is not { } policy)
            return Refusal.NotFound("", CatalogueMessages.PolicyNotFound);

        int[] versions =
        [
            .. catalogue
                .Policies.Where(published => published.Event.Id == id)
                .Select(published => published.Event.Version),
        ];
        return visit.Fields.Checked(Reply.Show(new PolicyPage(policy, versions)));
    }
}

/// <summary>The rules that a policy offers, and what it says that is probably untrue.</summary>
internal sealed record PolicyRules(Policy Policy) : IPart;
