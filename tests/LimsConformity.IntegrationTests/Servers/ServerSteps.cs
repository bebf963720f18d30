using System.Diagnostics;
using Npgsql;

namespace LimsConformity.IntegrationTests;

/// <summary>What a database's administrator does to a laboratory's store.</summary>
internal static class ServerSteps
{
    public static string[] Issue(string order = "LB/9/2026") =>
        ["issue", SampleTable, "--order", order, "--client", "c", "--policy", "zpd", "--rule", "simple"];

    public static string DatabaseOf(Lab lab) => new NpgsqlConnectionStringBuilder(lab.Owner).Database!;

    /// <summary>It holds for connections that are opened afterwards.</summary>
    public static Task SetDefaultAsync(this Lab lab, string setting) =>
        Sql.RunAsync(lab.Owner, $"ALTER DATABASE {DatabaseOf(lab)} SET {setting}");

    public static Task<ToolRun> ToolAsAsync(this Lab lab, string connection, params string[] arguments) =>
        ToolRun.OfAsync([.. arguments, "--data", lab.Folder, "--connection", connection]);

    public static async Task<Login> AddLoginAsync(this Lab lab, string attributes = "")
    {
        var login = new Login($"login_{Guid.NewGuid():N}", $"{Guid.NewGuid():N}");
        await Sql.RunAsync(lab.Owner, $"CREATE ROLE {login.Name} LOGIN PASSWORD '{login.Password}' {attributes}");
        return login;
    }

    /// <summary>Runs pg_dump or pg_restore of the server's own version, or skips the test.</summary>
    public static async Task RunClientAsync(string connection, string program, params string[] arguments)
    {
        int version = (
            await Sql.ListAsync<int>(connection, "SELECT current_setting('server_version_num')::int / 10000")
        )[0];
        string? path = null;
        foreach (string found in Find(program, $"/usr/lib/postgresql/{version}/bin"))
        {
            if (path is null && (await RunAsync(new(found, "--version"))).Output.Contains($") {version}."))
                path = found;
        }

        Assert.SkipWhen(path is null, $"No {program} for PostgreSQL {version} is on the PATH.");
        var to = new NpgsqlConnectionStringBuilder(connection);
        string[] address =
        [
            $"--host={to.Host}",
            $"--port={to.Port}",
            $"--username={to.Username}",
            $"--dbname={to.Database}",
        ];
        (
            await RunAsync(new(path, [.. address, .. arguments]) { Environment = { ["PGPASSWORD"] = to.Password } })
        ).Exits(0);
    }

    public static IEnumerable<string> Find(string program, string usualFolder) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Prepend(usualFolder)
            .Select(folder => Path.Combine(folder, program))
            .Where(File.Exists);

    private static async Task<ToolRun> RunAsync(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        await using var process = ToolProcess.Start(start);
        return await process.FinishAsync();
    }
}

internal sealed record Login(string Name, string Password)
{
    public string To(Lab lab) =>
        new NpgsqlConnectionStringBuilder(lab.Owner) { Username = Name, Password = Password }.ConnectionString;
}
