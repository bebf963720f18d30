namespace LimsConformity.Web;

/// <summary>
/// Shows how a table of limits was read and what it changes, and publishes it once that is confirmed.
/// </summary>
internal sealed record PublishSpecificationPage(Catalogue Catalogue)
{
    public TableFile? File { get; private init; }

    public SpecificationTable? Preview { get; private init; }

    /// <summary>The version that the preview would follow.</summary>
    public Specification? Latest => Preview is null ? null : Catalogue.FindSpecification(Preview.Specification.Name);

    /// <summary>It covers the version's number, and so also what was published meanwhile.</summary>
    public Seen Seen => Seen.Of(Preview?.Specification);

    public static void Map(PageRoutes routes)
    {
        routes
            .Form("/specifications/publish", Right.Manage, LoadAsync, SubmitAsync)
            .WithMetadata(CarriedFile.ServerLimit);
        routes.Get("/specifications/template.xlsx", Right.Manage, visit =>
            Task.FromResult<Outcome<Reply>>(TemplateIn(visit.Language))
        );
    }

    private static Reply TemplateIn(Language language) =>
        Reply.Template(
            language.Say("specification", "specyfikacja"),
            language
                .Say(
                    "Parameter|Aliases|Unit|Limit|Range|Uncertainty|Groups",
                    "Parametr|Inne nazwy|Jednostka|Wartość dopuszczalna|Zakres pomiarowy|Niepewność|Grupy"
                )
                .Split('|'),
            []
        );

    private static async Task<Outcome<PublishSpecificationPage>> LoadAsync(Visit visit) =>
        new PublishSpecificationPage(await visit.Call.Catalogue.LoadAsync(visit.Call.Cancellation));

    private static async Task<Outcome<Reply>> SubmitAsync(Visit visit, PublishSpecificationPage empty)
    {
        Outcome<TableFile> file = await CarriedFile.ReadAsync(visit);
        if (file.IsRefused)
            return file.Refusal;

        Outcome<SpecificationTable> read = Read(visit, file.Value, empty.Catalogue);
        PublishSpecificationPage page = empty with { File = file.Value, Preview = read.IsRefused ? null : read.Value };
        if (read.IsRefused)
            return Reply.Show(page, TableOptionWords.Reword(read.Refusal));
        if (visit.Fields.Text("confirm") is not { } seen)
            return Reply.Show(page);
        if (seen != page.Seen.Digest)
            return Reply.Show(page, Refusal.Conflict("", FormMessages.LimitsPreviewOutdated));

        Outcome<Specification> published = await visit.Call.ExecuteAsync(read.Value.ToCommand(visit.Call.By));
        return published.IsRefused
            ? Reply.Show(page, published.Refusal)
            : Reply.GoTo(
                visit.Link(
                    SpecificationPage.PathOf(
                        await visit.Call.Catalogue.LoadAsync(visit.Call.Cancellation),
                        published.Value
                    )
                )
            );
    }

    private static Outcome<SpecificationTable> Read(Visit visit, TableFile file, Catalogue catalogue)
    {
        Fields fields = visit.Fields;
        var (name, from) = (
            UserText.Tidy(fields.Required("specificationName")) ?? "",
            fields.RequiredDay("inForceFrom")
        );
        fields.Check.Text("specificationName", name, UserText.MaxName);
        int next = (catalogue.FindSpecification(name)?.Version ?? 0) + 1;
        return TableOptions
            .Read(option => TableOptionFields.Read(visit, option))
            .Then(fields.Checked)
            .Then(options => SpecificationTable.Read(file, options, name, from, catalogue.AllTerms, visit.Language))
            .Select(table => table with { Specification = table.Specification with { Version = next } });
    }
}
