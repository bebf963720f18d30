namespace LimsConformity.Web;

/// <summary>Registers a sample with what was ordered for it, or amends the one that the query names.</summary>
internal sealed record SampleFormPage(OrderView Order, string? Amended, Seen Seen)
{
    public static void Map(PageRoutes routes) =>
        routes.Form("/orders/{id}/samples/edit", Right.Record, LoadAsync, SubmitAsync);

    private static async Task<Outcome<SampleFormPage>> LoadAsync(Visit visit)
    {
        if (visit.Call.Query.Text("name") is null)
            return (await OrderPage.FindAsync(visit)).Select(order => new SampleFormPage(
                order,
                Amended: null,
                Seen.Of(null)
            ));

        return (await SamplePage.LoadAsync(visit)).Select(sample =>
        {
            SampleView? registered = sample.Trace.Registration;
            visit.Suggest("parameters", string.Join('\n', registered?.Named ?? []));
            visit.Suggest("groups", string.Join('\n', registered?.Groups ?? []));
            DetailForm.Suggest<SampleDetails>(visit, registered);
            return new SampleFormPage(sample.Order, sample.Name, Seen.Of(registered));
        });
    }

    /// <summary>
    /// The form for a new sample shows nothing of one that exists, so there an empty field takes nothing away.
    /// </summary>
    private static async Task<Outcome<Reply>> SubmitAsync(Visit visit, SampleFormPage page)
    {
        bool showsRecord = page.Amended is not null;
        if (page.Seen.Check(visit) is { } outdated)
            return outdated;
        if (
            !showsRecord
            && visit.Fields.Text("name") is { } name
            && await visit.Call.Samples.TraceAsync(page.Order.Id, name, null, visit.Call.Cancellation)
                is { IsRefused: false, Value.Registration.Parameters: not [] }
        )
            return Refusal.Invalid("name", FormMessages.SampleHasScope);

        Dictionary<string, string> typed = DetailForm
            .Read<SampleDetails>(visit.Fields)
            .Where(field => showsRecord || field.Value != "")
            .ToDictionary();
        typed["name"] = page.Amended ?? visit.Fields.Required("name");
        SampleEntry entry = DetailFields.From<SampleEntry>(typed) with
        {
            Parameters = ListIn("parameters"),
            Groups = ListIn("groups"),
            Reason = visit.Fields.Text("reason"),
        };
        return await visit.SendAsync(
            new RegisterSample
            {
                By = visit.Call.By,
                OrderId = page.Order.Id,
                Sample = entry,
            },
            _ => $"/orders/{page.Order.Id}#samples"
        );

        string[]? ListIn(string field) =>
            visit.Lines(field) is var lines && (showsRecord || lines is not []) ? lines : null;
    }
}
