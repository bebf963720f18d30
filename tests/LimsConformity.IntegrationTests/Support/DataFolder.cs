namespace LimsConformity.IntegrationTests;

/// <summary>A new data folder, in which the tool keeps a private cluster of its own.</summary>
internal sealed class DataFolder(string? settings = null)
{
    public string Location { get; } = Create(settings);

    public string PathOf(params string[] names) => Path.Combine([Location, .. names]);

    public Task<ToolRun> ToolAsync(params string[] arguments) => ToolRun.OfAsync([.. arguments, "--data", Location]);

    public Task<ToolRun> IssueAsync(string order) =>
        ToolAsync("issue", SampleTable, "--order", order, "--client", "c", "--policy", "zpd", "--rule", "simple");

    /// <summary>While it is held, the server is not stopped and started again between commands.</summary>
    public Task<LocalPostgres> StartAsync() => LocalPostgres.StartAsync(Location, _ => { }, Cancellation);

    private static string Create(string? settings)
    {
        string folder = Directory.CreateDirectory(Path.Combine(Server.Folder, $"data-{Guid.NewGuid():N}")).FullName;
        if (settings is not null)
            File.WriteAllText(Path.Combine(folder, "settings.json"), settings);
        return folder;
    }
}
