namespace LimsConformity.Web;

/// <summary>Settles one open parameter of a sample in one step.</summary>
internal sealed record OpenItemPage(SamplePage Sample, ScopeItem Item, IReadOnlyList<string> SpecificationNames)
{
    private const string Exclude = "exclude";
    private const string NoRequirement = "no-requirement";
    private const string EnteredInError = "entered-in-error";
    private const string Means = "means:";

    public Seen Seen => Seen.Of(Item with { NearestNames = [] });

    public static void Map(PageRoutes routes) =>
        routes.Form("/orders/{id}/sample/item", Right.Record, LoadAsync, SubmitAsync);

    /// <summary>
    /// What can be done, with the nearest names first. None is chosen in advance: nothing is matched by guess.
    /// </summary>
    public IEnumerable<(string Value, Bilingual Text)> Steps(bool isManager)
    {
        if (Item.Open == OpenCause.Unmatched)
        {
            foreach (string name in Item.NearestNames.Union(SpecificationNames))
                yield return (Means + name, new($"It is {name}", $"To jest {name}"));
            yield return (NoRequirement, new("It has no requirement", "Nie ma dla niego wymagania"));
        }

        yield return (Exclude, new("Leave it out of this sample's conclusion", "Wyłącz z oceny ogólnej tej próbki"));
        if (isManager && Item is { Open: OpenCause.Pending, Key: not null })
            yield return (EnteredInError, new("Its row was entered in error", "Wiersz wczytano omyłkowo"));
    }

    private static async Task<Outcome<OpenItemPage>> LoadAsync(Visit visit)
    {
        Outcome<SamplePage> loaded = await SamplePage.LoadAsync(visit);
        if (loaded.IsRefused)
            return loaded.Refusal;

        SamplePage sample = loaded.Value;
        string parameter = visit.Call.Query.Text("parameter") ?? "";
        if (sample.Trace.Items.FirstOrDefault(item => item.Open is not null && item.IsNamed(parameter)) is not { } open)
            return visit.IsPosted
                ? Refusal.Conflict("", FormMessages.FormOutdated)
                : Refusal.NotFound("parameter", SampleMessages.NotInScope(parameter, sample.Name));

        Catalogue catalogue = await visit.Call.Catalogue.LoadAsync(visit.Call.Cancellation);
        Specification? specification = sample.Order.Agreement?.Specification is { } name
            ? catalogue.FindSpecification(name)
            : null;
        return new OpenItemPage(sample, open, [.. specification?.Limits.Select(limit => limit.Parameter) ?? []]);
    }

    private static async Task<Outcome<Reply>> SubmitAsync(Visit visit, OpenItemPage page)
    {
        if (page.Seen.Check(visit) is { } outdated)
            return outdated;

        var (step, reason, order) = (
            visit.Fields.Text("step"),
            visit.Fields.Text("reason") ?? "",
            page.Sample.Order.Id
        );
        string back = SamplePage.PathOf(order, page.Sample.Name);
        if (step is Exclude or EnteredInError)
        {
            var exclusion = new Exclusion
            {
                Sample = page.Sample.Name,
                Parameter = page.Item.Parameter,
                Reason = reason,
                EnteredInError = step == EnteredInError,
            };
            return (await visit.Call.ExcludeAsync(exclusion)).Select(_ =>
                Reply.GoTo(visit.Link(exclusion.EnteredInError ? $"/orders/{order}" : back))
            );
        }

        string? means = step?.StartsWith(Means, StringComparison.Ordinal) == true ? step[Means.Length..] : null;
        if (means is null && step != NoRequirement)
            return Refusal.Invalid("step", FormMessages.StepNotChosen);

        var settlement = new Settlement
        {
            Parameter = page.Item.Parameter,
            Means = means,
            NoRequirement = means is null,
            Reason = reason,
        };
        return await visit.SendAsync(
            new SettleParameter
            {
                By = visit.Call.By,
                OrderId = order,
                Settlement = settlement,
            },
            _ => back
        );
    }
}
