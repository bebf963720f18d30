using System.Diagnostics;
using System.IO.Compression;
using Npgsql;

namespace LimsConformity.IntegrationTests;

/// <summary>
/// A store as plain SQL from pg_dump, which any later PostgreSQL can run without its client programs.
/// </summary>
internal static class Dump
{
    public static async Task WriteAsync(string connection, string file)
    {
        var server = new NpgsqlConnectionStringBuilder(connection);
        using Process dump = Process.Start(
            new ProcessStartInfo(
                "pg_dump",
                [
                    "--inserts",
                    "--no-owner",
                    "-h",
                    server.Host!,
                    "-p",
                    $"{server.Port}",
                    "-U",
                    server.Username!,
                    server.Database!,
                ]
            )
            {
                RedirectStandardOutput = true,
                Environment = { ["PGPASSWORD"] = server.Password },
            }
        )!;
        await using var packed = new StreamWriter(new GZipStream(File.Create(file), CompressionLevel.SmallestSize));

        // These two lines are meant for psql.
        await packed.WriteAsync(
            string.Join(
                '\n',
                (await dump.StandardOutput.ReadToEndAsync())
                    .Split('\n')
                    .Where(line =>
                        !line.StartsWith(@"\restrict ", StringComparison.Ordinal)
                        && !line.StartsWith(@"\unrestrict ", StringComparison.Ordinal)
                    )
            )
        );
        await dump.WaitForExitAsync();
        Assert.Equal(0, dump.ExitCode);
    }

    public static async Task RestoreAsync(string connection, string file)
    {
        using var packed = new StreamReader(new GZipStream(File.OpenRead(file), CompressionMode.Decompress));
        await Sql.RunAsync(connection, await packed.ReadToEndAsync());
    }
}
