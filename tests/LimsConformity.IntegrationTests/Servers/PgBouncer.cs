using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using Npgsql;

namespace LimsConformity.IntegrationTests;

/// <summary>A real PgBouncer on loopback, with a pool of each mode before one laboratory's database.</summary>
internal sealed class PgBouncer(Process process, int port) : IAsyncDisposable
{
    public static async Task<PgBouncer> StartAsync(Lab lab, string setting = "")
    {
        string? program = ServerSteps.Find("pgbouncer", "/usr/sbin").FirstOrDefault();
        Assert.SkipWhen(program is null, "PgBouncer is not installed (apt install pgbouncer).");

        var (owner, service) = (
            new NpgsqlConnectionStringBuilder(lab.Owner),
            new NpgsqlConnectionStringBuilder(lab.Options.ConnectionString)
        );
        string server = $"host={owner.Host} port={owner.Port} dbname={owner.Database}";
        string users = await lab.SaveAsync(
            "users.txt",
            $"\"{owner.Username}\" \"{owner.Password}\"\n\"{service.Username}\" \"{service.Password}\"\n"
        );

        // Linux gives nobody else a port that is bound, and lets PgBouncer share it while nothing listens on it.
        using var reserved = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        reserved.SetSocketOption(SocketOptionLevel.Socket, SocketOptionName.ReuseAddress, true);
        reserved.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        int port = ((IPEndPoint)reserved.LocalEndPoint!).Port;
        if (!OperatingSystem.IsLinux())
            reserved.Close();

        string settings = await lab.SaveAsync(
            "pgbouncer.ini",
            $"""
            [databases]
            transaction = {server} pool_mode=transaction
            session = {server} pool_mode=session
            [pgbouncer]
            listen_addr = 127.0.0.1
            listen_port = {port}
            unix_socket_dir =
            auth_type = scram-sha-256
            auth_file = {users}
            {setting}

            """
        );

        // It refuses to run as root, and reads its files before it changes its user.
        string[] user = Environment.IsPrivilegedProcess ? ["--user=nobody"] : [];
        var bouncer = new PgBouncer(Process.Start(program, ["--quiet", .. user, settings]), port);
        await EventuallyAsync(bouncer.ListensAsync);
        return bouncer;
    }

    public string Through(string pool, string connection) =>
        new NpgsqlConnectionStringBuilder(connection)
        {
            Host = "127.0.0.1",
            Port = port,
            Database = pool,
        }.ConnectionString;

    public async ValueTask DisposeAsync()
    {
        process.Kill();
        await process.WaitForExitAsync(CancellationToken.None);
        process.Dispose();
    }

    private async Task<bool> ListensAsync()
    {
        Assert.False(process.HasExited, "PgBouncer did not start.");
        using var client = new TcpClient();
        Task connecting = client.ConnectAsync(IPAddress.Loopback, port);
        await connecting.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return connecting.IsCompletedSuccessfully;
    }
}
