using System.Buffers.Text;
using Microsoft.AspNetCore.Mvc;

namespace LimsConformity.Web;

/// <summary>
/// Shows how a table was read, and records it once that is confirmed. Until then the file travels in the form, and the
/// server keeps nothing.
/// </summary>
internal sealed record UploadPage(OrderView Order, long Version)
{
    public const int MaxMegabytes = 16;
    public const int MaxRowsShown = 200;

    public TableFile? File { get; private init; }

    public TableUpload? Preview { get; private init; }

    // The server's limit lies well above the page's, so that a file which is too large is answered in words.
    public static void Map(PageRoutes routes) =>
        routes
            .Form("/orders/{id}/upload", Right.Record, LoadAsync, SubmitAsync)
            .WithMetadata(new RequestSizeLimitAttribute(TableLimits.MaxFileBytes));

    /// <summary>Whether the order already held this statement before the preview.</summary>
    public bool IsRepeat(StatementView statement) => statement.Stored.Version <= Version;

    private static async Task<Outcome<UploadPage>> LoadAsync(Visit visit) =>
        await (await OrderPage.FindAsync(visit)).ThenAsync(async order =>
            (
                await visit.Call.Orders.HistoryAsync(
                    order.Id,
                    null,
                    new() { NewestFirst = true, Limit = 1 },
                    visit.Call.Cancellation
                )
            ).Select(latest => new UploadPage(order, latest.Items[0].Version))
        );

    private static async Task<Outcome<Reply>> SubmitAsync(Visit visit, UploadPage page) =>
        await (await ReadFileAsync(visit)).ThenAsync<Reply>(async file =>
        {
            Fields fields = visit.Fields;
            Outcome<TableUpload>? confirmed = fields.Text("confirm") is { } seen ? await RunAsync(seen) : null;
            if (confirmed is { IsRefused: false })
                return Reply.GoTo(visit.Link($"/orders/{page.Order.Id}"));

            Outcome<TableUpload> read = await RunAsync(seen: null);
            return read.IsRefused
                ? Reply.Show(page with { File = file }, TableOptionWords.Reword(read.Refusal))
                : Reply.Show(page with { File = file, Preview = read.Value }, confirmed?.Refusal);

            Task<Outcome<TableUpload>> RunAsync(string? seen) =>
                TableOptions
                    .Read(name => TableOptions.Repeatable.Contains(name) ? [.. visit.Lines(name)] : fields.All(name))
                    .Then(fields.Checked)
                    .ThenAsync(options =>
                        TableUpload.RunAsync(
                            visit.Call,
                            page.Order.Id,
                            file,
                            options,
                            fields.Text("correct"),
                            isPreview: seen is null,
                            seen
                        )
                    );
        });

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
