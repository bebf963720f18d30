using System.Text.Json;
using static LimsConformity.IntegrationTests.MockRepository;

namespace LimsConformity.IntegrationTests;

/// <summary>Where the programs come from. Every data folder here names a repository on loopback.</summary>
public sealed class DownloadTests
{
    /// <summary>Debian's programs find the rest of their files wherever they are copied to.</summary>
    private static string Installation
    {
        get
        {
            const string Parent = "/usr/lib/postgresql";
            string? found = (Directory.Exists(Parent) ? Directory.GetDirectories(Parent) : [])
                .Where(folder => File.Exists(Path.Combine(folder, "bin", "initdb")))
                .Max(StringComparer.Ordinal);
            Assert.SkipWhen(found is null, "Debian's PostgreSQL is not installed.");
            Assert.SkipWhen(
                Environment
                    .GetEnvironmentVariables()
                    .Keys.Cast<string>()
                    .Any(name =>
                        name.StartsWith(Variables.Prefix + PostgresSettings.Section, StringComparison.OrdinalIgnoreCase)
                    ),
                "A variable overrides the settings that are tested."
            );
            return found;
        }
    }

    [Fact]
    public async Task A_download_that_fails_leaves_nothing_and_the_next_one_gives_a_working_store()
    {
        string installation = Installation;

        // As root, the data folder is closed to the server's user, and the downloads are not.
        string downloads = Path.Combine(Path.GetTempPath(), $"lims-conformity-downloads-{Guid.NewGuid():N}");
        await using MockRepository repository = await StartAsync();
        DataFolder data = FolderWith(repository, PostgresSettings.Download, downloads);
        repository.Jar = await PackAsync(installation, data.PathOf("packing"));
        if (ServerAccount.IsRoot)
        {
            // The state of a machine that had no user postgres when the folder was made.
            Directory.CreateDirectory(data.PathOf("postgres"));
            Assert.Equal(0, (await ChildProcess.RunAsync("chown", ["nobody", data.PathOf("postgres")])).Code);
        }

        try
        {
            (Behaviour, string)[] failures =
            [
                (Behaviour.Missing, "HTTP 404"),
                (Behaviour.BreaksOff, "Failed to download"),
                (Behaviour.CutShortWithoutChecksum, "Failed to download"),
                (Behaviour.WrongChecksum, "Checksum mismatch"),
                (Behaviour.FailingChecksum, "checksum could not be read"),
            ];
            foreach (var (behaviour, cause) in failures)
            {
                repository.Behaves = behaviour;
                Assert.Matches(
                    $"none could be downloaded.*{cause}.*apt install",
                    (await data.IssueAsync("1")).Exits(3).Errors
                );
                Assert.Empty(Directory.GetDirectories(downloads));
            }

            repository.Behaves = Behaviour.Sound;
            Assert.Contains("Downloading PostgreSQL 18.3.0", (await data.IssueAsync("1")).Exits(0).Errors);
            Assert.All(repository.Asked, path =>
                Assert.Matches(
                    @"^/maven2/io/zonky/test/postgres/(embedded-postgres-binaries-[\w-]+)/18\.3\.0/\1-18\.3\.0\.jar",
                    path
                )
            );

            repository.Asked.Clear();
            await using LocalPostgres local = await data.StartAsync();
            (await data.ToolAsync("backup", "--output", data.PathOf("store.backup"))).Exits(0);
            Assert.Empty(repository.Asked);
            string server = (
                await File.ReadAllLinesAsync(data.PathOf("postgres", "cluster", "postmaster.pid"), Cancellation)
            )[0];
            Assert.StartsWith(downloads, await File.ReadAllTextAsync($"/proc/{server}/cmdline", Cancellation));
            if (ServerAccount.IsRoot)
                Assert.Equal("nobody", (await ChildProcess.RunAsync("stat", ["-c", "%U", $"/proc/{server}"])).Output);
        }
        finally
        {
            if (Directory.Exists(downloads))
                Directory.Delete(downloads, recursive: true);
        }
    }

    [Fact]
    public async Task A_cluster_is_opened_only_by_its_own_major_version()
    {
        string bin = Path.Combine(Installation, "bin");
        await using MockRepository repository = await StartAsync();

        Assert.Matches("are those of PostgreSQL.*made by PostgreSQL 99.*`backup`", await OpenAsync(bin, "99"));
        Assert.Matches("No suitable PostgreSQL.*made by PostgreSQL 99", await OpenAsync(null, "99"));
        Assert.Contains("does not hold initdb", await OpenAsync(Repository, "99"));
        Assert.Empty(repository.Asked);

        Assert.Contains("made by PostgreSQL 16", await OpenAsync(PostgresSettings.Download, "16"));
        Assert.EndsWith("-16.13.0.jar", Assert.Single(repository.Asked));

        async Task<string> OpenAsync(string? programs, string version)
        {
            DataFolder data = FolderWith(repository, programs, "downloads");
            Directory.CreateDirectory(data.PathOf("postgres", "cluster"));
            await File.WriteAllTextAsync(
                data.PathOf("postgres", "cluster", "PG_VERSION"),
                $"{version}\n",
                Cancellation
            );
            return (await data.ToolAsync("verify")).Exits(3).Errors;
        }
    }

    private static DataFolder FolderWith(MockRepository repository, string? programs, string downloads) =>
        new(
            JsonSerializer.Serialize(
                new
                {
                    Postgres = new
                    {
                        Programs = programs,
                        Repository = repository.Url,
                        DownloadDirectory = downloads,
                    },
                },
                ConformityJson.Stored
            )
        );
}
