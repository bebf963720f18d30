using System.Buffers.Text;
using Microsoft.AspNetCore.Mvc;

namespace LimsConformity.Web;

/// <summary>
/// Shows how a table was read, and records it once that is confirmed. Until then the file travels in the form, and the
/// server keeps nothing.
/// </summary>
internal sealed record UploadPage(OrderView Order, long Version, Catalogue Catalogue)
{
    public const int MaxMegabytes = 16;
    public const int MaxRowsShown = 200;

    public TableFile? File { get; private init; }

    /// <summary>The file's first rows, also when it was refused.</summary>
    public TableGlance? Glance { get; private init; }

    public TableUpload? Preview { get; private init; }

    // The server's limit lies well above the page's, so that a file which is too large is answered in words.
    public static void Map(PageRoutes routes) =>
        routes
            .Form("/orders/{id}/upload", Right.Record, LoadAsync, SubmitAsync)
            .WithMetadata(new RequestSizeLimitAttribute(TableLimits.MaxFileBytes));

    /// <summary>Whether the order already held this statement before the preview.</summary>
    public bool IsRepeat(StatementView statement) => statement.Stored.Version <= Version;

    private static async Task<Outcome<UploadPage>> LoadAsync(Visit visit)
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
        Outcome<TableFile> file = await ReadFileAsync(visit);
        if (file.IsRefused)
            return file.Refusal;

        Outcome<UploadRequest> request = UploadRequest.Read(file.Value, visit.Fields, page.Catalogue, name =>
            OptionsOf(visit, name)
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

    /// <summary>Each list above a column sends a whole <c>column</c> option.</summary>
    private static IReadOnlyList<string> OptionsOf(Visit visit, string name) =>
        name switch
        {
            "column" => [.. visit.Lines(name).Union(visit.Fields.All(ColumnRoles.Field))],
            _ when TableOptions.Repeatable.Contains(name) => visit.Lines(name),
            _ => visit.Fields.All(name),
        };

    private static async Task<Outcome<TableFile>> ReadFileAsync(Visit visit)
    {
        const int MaxBytes = MaxMegabytes << 20;
        Refusal tooLarge = Refusal.Invalid("file", FormMessages.UploadTooLarge(MaxMegabytes));
        if (visit.Call.Http.Request.Form.Files["file"] is { } chosen)
        {
            if (chosen.Length > MaxBytes)
                return tooLarge;
            using var content = new MemoryStream();
            await chosen.CopyToAsync(content, visit.Call.Cancellation);
            return new TableFile(chosen.FileName, content.ToArray());
        }

        return visit.Fields.Text("fileName") is not { } name
            || visit.Fields.Text("content") is not { } carried
            || !Base64Url.IsValid(carried, out int length)
                ? Refusal.Invalid("file", FormMessages.FileNotChosen)
            : length > MaxBytes ? tooLarge
            : new TableFile(name, Base64Url.DecodeFromChars(carried));
    }
}

/// <summary>How a table was read, and what each row would get.</summary>
internal sealed record UploadPreview(UploadPage Page, TableUpload Upload) : IPart;
