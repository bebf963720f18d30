using System.Diagnostics;
using Npgsql;

namespace LimsConformity.IntegrationTests;

public sealed class RestoreTests
{
    [Fact]
    public async Task A_store_restored_from_pg_dump_verifies_and_goes_on_with_its_key()
    {
        await using var original = await Lab.OpenAsync();
        string bin = await FindProgramsAsync(original);
        await EventfulHistory.WriteAsync(original);
        Checkpoint kept = await original.SealAsync();
        await original.OrderAsync(null, "LB/unsealed/2026");
        await using var restored = await Lab.OpenAsync(isMigrated: false);

        string dump = original.PathOf("store.dump");
        await RunAsync(original, bin, "pg_dump", "--format=custom", $"--file={dump}");
        await RunAsync(restored, bin, "pg_restore", "--exit-on-error", "--single-transaction", dump);
        Directory.Move(original.Options.KeyDirectory, restored.Options.KeyDirectory);

        Verification verification = await restored.VerifyAsync(kept);
        Assert.Equal(
            (VerificationOutcome.NotSealedYet, kept.Size, 1),
            (verification.Outcome, verification.Sealed, verification.Pending)
        );
        await restored.RecordAsync(await restored.OrderAsync(Agreed(), "LB/later/2026"), Nitrate("a", "1"));
        Assert.Equal(kept.Size + 5, (await restored.SealAsync()).Size);
        await restored.AssertVerifiedAsync(kept);
        (await restored.ToolAsync("replay")).Exits(0);
    }

    /// <summary>
    /// An older pg_dump refuses the server, and a newer one writes settings that the server does not know.
    /// </summary>
    private static async Task<string> FindProgramsAsync(Lab lab)
    {
        int version = (await lab.QueryAsync<int>("SELECT current_setting('server_version_num')::int / 10000"))[0];
        string? bin = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Prepend($"/usr/lib/postgresql/{version}/bin")
            .FirstOrDefault(folder =>
                Directory.Exists(folder)
                && Directory.GetFiles(folder, OperatingSystem.IsWindows() ? "pg_dump.exe" : "pg_dump") is [var program]
                && IsOfVersion(program, version)
            );
        Assert.SkipWhen(bin is null, $"No pg_dump for PostgreSQL {version} is on the PATH.");
        return bin;
    }

    private static bool IsOfVersion(string program, int version)
    {
        using Process process = Process.Start(
            new ProcessStartInfo(program, "--version") { RedirectStandardOutput = true }
        )!;
        return process.StandardOutput.ReadToEnd().Contains($"(PostgreSQL) {version}.", StringComparison.Ordinal);
    }

    private static async Task RunAsync(Lab lab, string bin, string program, params string[] arguments)
    {
        var owner = new NpgsqlConnectionStringBuilder(lab.Owner);
        using Process process = Process.Start(
            new ProcessStartInfo(
                Path.Combine(bin, program),
                [
                    $"--host={owner.Host}",
                    $"--port={owner.Port}",
                    $"--username={owner.Username}",
                    $"--dbname={owner.Database}",
                    .. arguments,
                ]
            )
            {
                RedirectStandardError = true,
                Environment = { ["PGPASSWORD"] = owner.Password },
            }
        )!;
        string errors = await process.StandardError.ReadToEndAsync(Cancellation);
        await process.WaitForExitAsync(Cancellation);
        Assert.True(process.ExitCode == 0, errors);
    }
}
