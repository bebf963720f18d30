using System.Net;
using System.Net.Sockets;
using Npgsql;

namespace LimsConformity.IntegrationTests;

/// <summary>
/// A relay to PostgreSQL that can break a connection after a commit of events has succeeded, before its answer arrives.
/// </summary>
internal sealed class FlakyLine : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private volatile bool isArmed;

    public FlakyLine(string connection)
    {
        listener.Start();
        var settings = new NpgsqlConnectionStringBuilder(connection);
        _ = AcceptAsync(settings.Host!, settings.Port);
        (settings.Host, settings.Port, settings.SslMode) = (
            "127.0.0.1",
            ((IPEndPoint)listener.LocalEndpoint).Port,
            SslMode.Disable
        );
        Connection = settings.ConnectionString;
    }

    public string Connection { get; }

    public void LoseNextCommitsAnswer() => isArmed = true;

    public void Dispose() => listener.Dispose();

    private static async Task CopyAsync(Stream from, Stream to, Func<ReadOnlySpan<byte>, bool> passes)
    {
        byte[] buffer = new byte[1 << 16];
        while (await from.ReadAsync(buffer) is > 0 and var length && passes(buffer.AsSpan(0, length)))
            await to.WriteAsync(buffer.AsMemory(0, length));
    }

    private async Task AcceptAsync(string host, int port)
    {
        while (true)
            _ = RelayAsync(await listener.AcceptTcpClientAsync(), host, port);
    }

    private async Task RelayAsync(TcpClient accepted, string host, int port)
    {
        using TcpClient client = accepted;
        using var server = new TcpClient(host, port);
        client.NoDelay = server.NoDelay = true;
        bool hasAppended = false;
        await Task.WhenAny(
            CopyAsync(client.GetStream(), server.GetStream(), Asks),
            CopyAsync(server.GetStream(), client.GetStream(), Answers)
        );

        bool Asks(ReadOnlySpan<byte> bytes)
        {
            hasAppended |= isArmed && bytes.IndexOf("mt_quick_append_events"u8) >= 0;
            return true;
        }

        bool Answers(ReadOnlySpan<byte> bytes)
        {
            if (!hasAppended || bytes.IndexOf("COMMIT\0"u8) < 0)
                return true;
            isArmed = false;
            return false;
        }
    }
}
