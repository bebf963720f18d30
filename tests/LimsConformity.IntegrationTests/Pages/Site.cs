using Microsoft.Playwright;

namespace LimsConformity.IntegrationTests;

/// <summary>
/// The service with the demo's orders, and one Chromium. A test that writes opens an order of its own.
/// </summary>
[CollectionDefinition(nameof(Site))]
public sealed class Site : ICollectionFixture<Site>, IAsyncLifetime
{
    private readonly Dictionary<(RunningService, Role), string> signedIn = [];
    private IPlaywright? playwright;
    private IBrowser? browser;

    internal Lab Lab { get; private set; } = null!;

    internal RunningService Service { get; private set; } = null!;

    public async ValueTask InitializeAsync()
    {
        Lab = await Lab.OpenAsync();
        await DemoData.FillAsync(Lab.Store, Cancellation);
        Service = await RunningService.StartAsync(Lab);
        playwright = await Playwright.CreateAsync();
        IEnumerable<string> onPath =
            from name in (string[])["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"]
            from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            select Path.Combine(folder, name);
        if (onPath.Append(playwright.Chromium.ExecutablePath).FirstOrDefault(File.Exists) is { } chromium)
            browser = await playwright.Chromium.LaunchAsync(
                new() { ExecutablePath = chromium, Args = ["--disable-gpu"] }
            );
    }

    public async ValueTask DisposeAsync()
    {
        if (browser is not null)
            await browser.DisposeAsync();
        playwright?.Dispose();
        await Service.DisposeAsync();
        await Lab.DisposeAsync();
    }

    /// <summary>
    /// A browser of its own, signed in unless the role is null. Each role signs in once, and later browsers get its
    /// cookies.
    /// </summary>
    internal async Task<Visitor> VisitAsync(
        Role? role,
        string locale = "en-GB",
        RunningService? service = null,
        bool runsScripts = true
    )
    {
        Assert.SkipWhen(
            browser is null,
            "No Chromium was found on PATH or among Playwright's browsers, so the pages were not tried in a browser."
        );
        service ??= Service;
        string? cookies = role is null ? null : signedIn.GetValueOrDefault((service, role.Value));
        IBrowserContext context = await browser!.NewContextAsync(
            new()
            {
                BaseURL = service.Url,
                Locale = locale,
                StorageState = cookies,
                JavaScriptEnabled = runsScripts,
            }
        );
        context.SetDefaultTimeout(Visitor.Patience);
        var visitor = new Visitor(await context.NewPageAsync());
        if (role is { } known && cookies is null)
        {
            await visitor.OpenAsync("/sign-in");
            await visitor.SignInAsync(service.KeyOf(known));
            signedIn[(service, known)] = await context.StorageStateAsync();
        }

        return visitor;
    }

    /// <summary>An order whose number and client are the name of the test.</summary>
    internal Task<Guid> OrderAsync(
        OrderAgreement? agreement,
        [System.Runtime.CompilerServices.CallerMemberName] string name = ""
    ) => Lab.OrderAsync(agreement, name, name);

    internal async Task<StatementView> FindAsync(string parameter, StatementStatus status = StatementStatus.Current) =>
        (await Lab.ListAsync(new() { Parameter = parameter, Status = status }))[0];
}
