using System.Diagnostics;
using System.Globalization;

namespace LimsConformity.IntegrationTests;

/// <summary>
/// Two processes of <c>serve</c> on a private cluster that commits durably. Each kill is a SIGKILL of processes that
/// this site started, and ends when the victim serves again.
/// </summary>
internal sealed class KillableSite(DataFolder data, LocalPostgres postgres, string service, string key)
    : IAsyncDisposable
{
    private readonly (ToolProcess Process, Api Api)[] nodes = new (ToolProcess, Api)[2];

    public string Owner => postgres.ConnectionTo(LocalPostgres.MainDatabase);

    public static async Task<KillableSite> StartAsync()
    {
        var data = new DataFolder();
        LocalPostgres postgres = await data.StartAsync();
        string service = await postgres.PrepareAsync(LocalPostgres.MainDatabase, asOwner: false, Cancellation);
        string key = (await data.ToolAsync("keys", "add", "lims", "--role", "analyst")).Exits(0).Output.Trim();
        var site = new KillableSite(data, postgres, service, key);
        await site.StartNodeAsync(0);
        await site.StartNodeAsync(1);
        return site;
    }

    public Api NodeOf(int turn) => nodes[turn % nodes.Length].Api;

    public async Task KillNodeAsync(int node)
    {
        Assert.False(nodes[node].Process.HasExited, "A node ended by itself.");
        await EndAsync(nodes[node].Process);
        await StartNodeAsync(node);
    }

    /// <summary>The server and all its children, so that none can finish a commit or write a buffer out.</summary>
    public async Task KillDatabaseAsync()
    {
        string pid = File.ReadLines(data.PathOf("postgres", "cluster", "postmaster.pid")).First();
        using (var server = Process.GetProcessById(int.Parse(pid, CultureInfo.InvariantCulture)))
            server.Kill(entireProcessTree: true);
        await AwaitDatabaseAsync();
    }

    /// <summary>As the kernel does when memory runs out. The server then ends every session and recovers.</summary>
    public async Task KillBackendAsync(int choice)
    {
        List<int> backends = await Sql.ListAsync<int>(
            Owner,
            "SELECT pid FROM pg_stat_activity WHERE backend_type IN ('walwriter', 'checkpointer', 'background writer') ORDER BY backend_type"
        );
        int victim = backends[choice % backends.Count];
        using (var backend = Process.GetProcessById(victim))
            backend.Kill();
        await AwaitDatabaseAsync($"SELECT NOT EXISTS (SELECT FROM pg_stat_activity WHERE pid = {victim})");
    }

    public Task<ToolRun> VerifyAsync() => data.ToolAsync("verify", "--require-sealed");

    public async ValueTask DisposeAsync()
    {
        foreach (var (process, _) in nodes)
            await EndAsync(process);
        await postgres.DisposeAsync();
    }

    /// <summary>What a node logged is kept in the file that RANDOM_KILLS_LOG names, if any.</summary>
    private static async Task EndAsync(ToolProcess node)
    {
        await node.KillAsync();
        if (Environment.GetEnvironmentVariable("RANDOM_KILLS_LOG") is { Length: > 0 } log)
            await File.AppendAllTextAsync(log, (await node.FinishAsync()).Errors, Cancellation);
        await node.DisposeAsync();
    }

    private async Task StartNodeAsync(int node)
    {
        var process = ToolProcess.Start(
            "serve",
            "--urls",
            "http://127.0.0.1:0",
            "--data",
            data.Location,
            "--connection",
            service
        );
        nodes[node] = (process, new(await process.WaitForAsync("Listening on"), key));
    }

    private Task AwaitDatabaseAsync(string condition = "SELECT true") =>
        EventuallyAsync(async () =>
        {
            try
            {
                await postgres.EnsureRunningAsync(Cancellation);
                return await Sql.ListAsync<bool>(Owner, condition) is [true];
            }
            catch (Npgsql.NpgsqlException)
            {
                return false;
            }
        });
}
