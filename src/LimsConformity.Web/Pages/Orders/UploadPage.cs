namespace LimsConformity.Web;

/// <summary>
/// Shows how a table was read, and records it once that is confirmed. Until then the file travels in the form, and the
/// server keeps nothing.
/// </summary>
internal sealed record UploadPage(OrderView Order, long Version, Catalogue Catalogue)
{
    public const int MaxRowsShown = 200;

    public TableFile? File { get; private init; }

    /// <summary>The file's first rows, also when it was refused.</summary>
    public TableGlance? Glance { get; private init; }

    public TableUpload? Preview { get; private init; }

    public static void Map(PageRoutes routes)
    {
        routes.Form("/orders/{id}/upload", Right.Record, LoadAsync, SubmitAsync).WithMetadata(CarriedFile.ServerLimit);
        routes.Get("/orders/{id}/template.xlsx", Right.Record, async visit => await (
                await LoadAsync(visit)
            ).ThenAsync<Reply>(async page =>
            {
                ResultGrid sheet = await Worksheet.LoadAsync(visit, page.Order, page.Catalogue, TableLimits.MaxRows);
                return Reply.Template(
                    $"{FileNames.Safe(page.Order.Number)}-{visit.Language.Say("results", "wyniki")}",
                    sheet.Headings,
                    sheet.Rows
                );
            }));
    }

    /// <summary>Whether the order already held this statement before the preview.</summary>
    public bool IsRepeat(StatementView statement) => statement.Stored.Version <= Version;

    public static async Task<Outcome<UploadPage>> LoadAsync(Visit visit)
    {
        Call call = visit.Call;
        Outcome<OrderView> order = await OrderPage.FindAsync(visit);
        if (order.IsRefused)
            return order.Refusal;

        Outcome<Page<EventView>> latest = await call.Orders.HistoryAsync(
            order.Value.Id,
            null,
            new() { NewestFirst = true, Limit = 1 },
            call.Cancellation
        );
        return new UploadPage(
            order.Value,
            latest.Value.Items[0].Version,
            await call.Catalogue.LoadAsync(call.Cancellation)
        );
    }

    private static async Task<Outcome<Reply>> SubmitAsync(Visit visit, UploadPage page)
    {
        Outcome<TableFile> file = await CarriedFile.ReadAsync(visit);
        if (file.IsRefused)
            return file.Refusal;

        Outcome<UploadRequest> request = UploadRequest.Read(file.Value, visit.Fields, page.Catalogue, name =>
            TableOptionFields.Read(visit, name)
        );
        Outcome<TableUpload>? confirmed = visit.Fields.Text("confirm") is { } seen
            ? await RunAsync(asked => asked with { Seen = seen })
            : null;
        if (confirmed is { IsRefused: false })
            return Reply.GoTo(visit.Link($"/orders/{page.Order.Id}"));

        Outcome<TableGlance> glance = TableGlance.Of(
            file.Value,
            request.IsRefused ? new() : request.Value.Options,
            page.Order.Agreement?.Agreed.Terms ?? page.Catalogue.AllTerms
        );
        UploadPage shown = page with { File = file.Value, Glance = glance.IsRefused ? null : glance.Value };
        Outcome<TableUpload> read = await RunAsync(asked => asked with { IsPreview = true, Concludes = true });
        return read.IsRefused
            ? Reply.Show(shown, TableOptionWords.Reword(read.Refusal))
            : Reply.Show(shown with { Preview = read.Value }, confirmed?.Refusal);

        Task<Outcome<TableUpload>> RunAsync(Func<UploadRequest, UploadRequest> how) =>
            request.ThenAsync(asked => how(asked).RunAsync(visit.Call, page.Order, page.Catalogue));
    }
}

/// <summary>How a table was read, and what each row would get.</summary>
internal sealed record UploadPreview(UploadPage Page, TableUpload Upload) : IPart;

/// <summary>Says of a previewed statement that it repeats or corrects one on record, if it does.</summary>
internal sealed record RepeatNote(UploadPage Page, StatementView Statement) : IPart;

/// <summary>The warning that results will wait, if the order has no agreed rule.</summary>
internal sealed record NoRuleNotice(OrderView Order) : IPart;
