namespace LimsConformity.IntegrationTests;

/// <summary>samples/LimsHost as a process: a LIMS with a Marten store and a sign-in of its own.</summary>
internal sealed class SampleHost(ToolProcess process, string url) : IAsyncDisposable
{
    public const int StaleSeconds = 4;

    private static readonly string Token = Guid.NewGuid().ToString();

    public Api User => new(url, Token);

    public Api Stranger => new(url, key: null);

    public static async Task<SampleHost> StartAsync(string connection, string folder)
    {
        var process = ToolProcess.Start(
            "samples/LimsHost",
            "LimsHost",
            ["--urls", "http://127.0.0.1:0", "--contentRoot", folder],
            [
                ("Lims__Connection", connection),
                ("Lims__KeyDirectory", Path.Combine(folder, "keys")),
                ("Lims__Token", Token),
                ("HOME", folder),
                ("Logging__LogLevel__Default", "None"),
                ("Logging__LogLevel__Microsoft.Hosting.Lifetime", "Information"),
                // By default a minute passes before a dead node's messages, or those that nobody is running, are taken
                // over.
                ("Durability__InboxStaleTime", $"00:00:{StaleSeconds:00}"),
                ("Durability__StaleNodeTimeout", "00:00:05"),
                ("Durability__HealthCheckPollingTime", "00:00:01"),
                ("Durability__FirstHealthCheckExecution", "00:00:01"),
                ("Durability__CheckAssignmentPeriod", "00:00:01"),
                ("Durability__ScheduledJobPollingTime", "00:00:01"),
            ]
        );
        return new(process, await process.WaitForAsync("Now listening on:"));
    }

    public async Task<string[]> NoticesAsync() =>
        await User.GetAsync("/notices") is { Status: 200 } reply
            ? [.. reply.Expect(200).AsArray().Select(notice => (string)notice!["id"]!)]
            : [];

    public Task KillAsync() => process.KillAsync();

    public ValueTask DisposeAsync() => process.DisposeAsync();
}
