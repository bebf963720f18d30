using System.Collections.Concurrent;
using System.IO.Compression;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace LimsConformity.IntegrationTests;

/// <summary>A Maven repository on loopback that answers for any build of PostgreSQL with one archive.</summary>
internal sealed class MockRepository : IAsyncDisposable
{
    private readonly WebApplication server;

    private MockRepository()
    {
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrel().UseUrls("http://127.0.0.1:0");
        server = builder.Build();
        server.Run(AnswerAsync);
    }

    public enum Behaviour
    {
        Missing,
        BreaksOff,
        CutShortWithoutChecksum,
        WrongChecksum,
        FailingChecksum,
        Sound,
    }

    public Behaviour Behaves { get; set; }

    public byte[] Jar { get; set; } = [];

    public ConcurrentQueue<string> Asked { get; } = [];

    public string Url => $"{server.Urls.Single()}/maven2";

    public static async Task<MockRepository> StartAsync()
    {
        var repository = new MockRepository();
        await repository.server.StartAsync(Cancellation);
        return repository;
    }

    /// <summary>
    /// Packs Debian's PostgreSQL as the real builds are packed: a jar that holds one txz, with bin, lib and share, and
    /// no programs but the three.
    /// </summary>
    public static async Task<byte[]> PackAsync(string installation, string work)
    {
        string share = $"/usr/share/postgresql/{Path.GetFileName(installation)}";
        var (code, output) = await ChildProcess.RunAsync(
            "/bin/sh",
            [
                "-ec",
                """
                mkdir -p "$3/bin" "$3/lib/postgresql" "$3/share/postgresql"; cd "$3"
                cp "$1/bin/initdb" "$1/bin/pg_ctl" "$1/bin/postgres" bin
                for name in plpgsql dict_snowball; do cp "$1/lib/$name.so" lib/postgresql; ln -s "postgresql/$name.so" lib; done
                cp "$2/postgres.bki" share/postgresql
                XZ_OPT=-0 tar -cJf postgres-linux-x86_64.txz share/postgresql lib bin/initdb bin/pg_ctl bin/postgres
                """,
                "sh",
                installation,
                share,
                work,
            ]
        );
        Assert.True(code == 0, output);

        using var jar = new MemoryStream();
        await using (var zip = new ZipArchive(jar, ZipArchiveMode.Create))
        {
            zip.CreateEntry("META-INF/MANIFEST.MF");
            const string Name = "postgres-linux-x86_64.txz";
            await zip.CreateEntryFromFileAsync(
                Path.Combine(work, Name),
                Name,
                CompressionLevel.NoCompression,
                Cancellation
            );
        }

        return jar.ToArray();
    }

    public ValueTask DisposeAsync() => server.DisposeAsync();

    private async Task AnswerAsync(HttpContext http)
    {
        Asked.Enqueue(http.Request.Path);
        bool isChecksum = http.Request.Path.Value!.EndsWith(".sha256", StringComparison.Ordinal);
        HttpResponse response = http.Response;
        switch (Behaves, isChecksum)
        {
            case (Behaviour.Missing, _) or (Behaviour.CutShortWithoutChecksum, true):
                response.StatusCode = 404;
                break;
            case (Behaviour.FailingChecksum, true):
                response.StatusCode = 503;
                break;
            case (_, true):
                await response.WriteAsync(
                    Convert.ToHexStringLower(SHA256.HashData(Behaves == Behaviour.WrongChecksum ? [] : Jar))
                );
                break;
            case (Behaviour.BreaksOff or Behaviour.CutShortWithoutChecksum, _):
                response.ContentLength = Behaves == Behaviour.BreaksOff ? Jar.Length : Jar.Length / 2;
                await response.Body.WriteAsync(Jar.AsMemory(0, Jar.Length / 2));
                break;
            default:
                await response.Body.WriteAsync(Jar);
                break;
        }
    }
}
