using Npgsql;

namespace LimsConformity.IntegrationTests;

public sealed class LocalPostgresTests
{
    [Fact]
    public async Task Commands_share_the_private_cluster_which_keeps_its_data_asks_for_its_password_and_stops_after_the_last()
    {
        string data = Path.Combine(Server.Folder, "it's a földer; $(of) data");
        var runs = await Task.WhenAll(
            Enumerable
                .Range(1, 3)
                .Select(order =>
                    ToolProcess.RunAsync(
                        "issue",
                        SampleTable,
                        "--order",
                        $"{order}",
                        "--client",
                        "c",
                        "--policy",
                        "zpd",
                        "--rule",
                        "simple",
                        "--data",
                        data
                    )
                )
        );
        Assert.All(runs, run => run.Exits(0));
        Assert.False(File.Exists(Path.Combine(data, "postgres", "cluster", "postmaster.pid")));

        await using var local = await LocalPostgres.StartAsync(data, _ => { }, Cancellation);
        string connection = local.ConnectionTo(LocalPostgres.MainDatabase);
        Assert.Equal(36, (await ToolProcess.RunAsync("statements", "--json", "--data", data)).Exits(0).Json.Length);
        Assert.Equal(
            ["127.0.0.1", ""],
            await Sql.ListAsync<string>(
                connection,
                "SELECT current_setting(unnest(ARRAY['listen_addresses', 'unix_socket_directories']))"
            )
        );
        Assert.Equal(
            ["scram-sha-256"],
            await Sql.ListAsync<string>(connection, "SELECT DISTINCT auth_method FROM pg_hba_file_rules")
        );
        await Assert.ThrowsAsync<PostgresException>(() =>
            Sql.RunAsync(
                new NpgsqlConnectionStringBuilder(connection) { Password = "guess" }.ConnectionString,
                "SELECT 1"
            )
        );
        if (!OperatingSystem.IsWindows())
            Assert.Equal(
                UnixFileMode.UserRead | UnixFileMode.UserWrite,
                File.GetUnixFileMode(Path.Combine(data, "postgres-password"))
            );

        // A crash of the server itself leaves its lock file behind.
        int server = int.Parse(
            (await File.ReadAllLinesAsync(Path.Combine(data, "postgres", "cluster", "postmaster.pid"), Cancellation))[
                0
            ],
            System.Globalization.CultureInfo.InvariantCulture
        );
        using (var process = System.Diagnostics.Process.GetProcessById(server))
            process.Kill();
        Assert.Contains("Verified", (await ToolProcess.RunAsync("verify", "--data", data)).Exits(0).Output);
    }
}
