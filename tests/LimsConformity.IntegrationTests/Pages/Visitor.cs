using System.Text;
using Microsoft.Playwright;

namespace LimsConformity.IntegrationTests;

/// <summary>A person at a browser, who finds fields by their labels and buttons by their words.</summary>
internal sealed class Visitor(IPage page) : IAsyncDisposable
{
    /// <summary>In milliseconds. It only keeps a failure from hanging.</summary>
    public const float Patience = 60_000;

    public IPage Page => page;

    public string Path => new Uri(page.Url).PathAndQuery;

    public async Task<int> OpenAsync(string path) => (await page.GotoAsync(path))!.Status;

    public async Task SignInAsync(string key)
    {
        await page.Locator("[name=accessKey]").FillAsync(key);
        await LeaveAsync(() => page.Keyboard.PressAsync("Enter"));
    }

    public ILocator Field(string label) =>
        page.GetByLabel(label, new() { Exact = true }).And(page.Locator("input, select, textarea"));

    public async Task FillAsync(params (string Label, string Text)[] fields)
    {
        foreach (var (label, text) in fields)
            await Field(label).FillAsync(text);
    }

    public Task ChooseFileAsync(string label, string name, string text) =>
        Field(label)
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = name,
                    MimeType = "text/csv",
                    Buffer = Encoding.UTF8.GetBytes(text),
                }
            );

    /// <summary>Pastes into the field that has the caret, as a spreadsheet's cells are pasted.</summary>
    public Task<int> PasteAsync(string text) =>
        LeaveAsync(() =>
            page.EvaluateAsync(
                """
                text => {
                    const clipboardData = new DataTransfer();
                    clipboardData.setData('text/plain', text);
                    document.activeElement.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
                }
                """,
                text
            )
        );

    public Task<int> EnterAsync(string label) => LeaveAsync(() => Field(label).PressAsync("Enter"));

    public Task UnfoldAsync(string words) => page.Locator("summary", new() { HasText = words }).ClickAsync();

    public ILocator Link(string words, string within = "body") =>
        page.Locator(within).GetByRole(AriaRole.Link, new() { Name = words }).First;

    public Task<int> FollowAsync(string words, string within = "body") =>
        LeaveAsync(() => Link(words, within).ClickAsync());

    /// <summary>Returns the status of the page that the button leads to.</summary>
    public Task<int> PressAsync(string words) =>
        LeaveAsync(() => page.GetByRole(AriaRole.Button, new() { Name = words }).ClickAsync());

    public async Task<byte[]> DownloadAsync(string words, string within = "body")
    {
        IDownload file = await page.RunAndWaitForDownloadAsync(() => Link(words, within).ClickAsync());
        return await File.ReadAllBytesAsync(await file.PathAsync(), Cancellation);
    }

    /// <summary>
    /// Asserts that the texts are visible, after waiting for a page that refreshes itself. Runs of white space count as
    /// one space.
    /// </summary>
    public async Task SeesAsync(string within, params string[] texts)
    {
        foreach (string text in texts)
            await Assertions
                .Expect(page.Locator(within))
                .ToContainTextAsync(text, new() { Timeout = Patience, UseInnerText = true });
    }

    public Task<int> CountAsync(string selector) => page.Locator(selector).CountAsync();

    /// <summary>Does something that loads another page, and returns that page's status.</summary>
    public async Task<int> LeaveAsync(Func<Task> action)
    {
        var loaded = new TaskCompletionSource();
        page.Load += OnLoad;
        IResponse response = await page.RunAndWaitForResponseAsync(action, answer =>
            answer.Request.IsNavigationRequest && answer.Status / 100 != 3
        );
        await loaded.Task.WaitAsync(TimeSpan.FromMilliseconds(Patience), Cancellation);
        page.Load -= OnLoad;
        return response.Status;

        void OnLoad(object? sender, IPage _) => loaded.TrySetResult();
    }

    public async ValueTask DisposeAsync() => await page.Context.DisposeAsync();
}
