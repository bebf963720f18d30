using System.Reflection;
using System.Text.Json;

namespace LimsConformity.IntegrationTests;

/// <summary>
/// Packs the libraries as they were built for this run, and builds tests/OutsideHost against them in a temporary
/// folder. No cache can hold a stale package: the version is new each time, and is restored into a folder of its own.
/// All else comes from the packages that the solution restored, so nothing is downloaded.
/// </summary>
internal static class PackedHost
{
    public static readonly string[] Libraries =
    [
        "LimsConformity.Decisions",
        "LimsConformity",
        "LimsConformity.Documents",
        "LimsConformity.Web",
    ];

    public static readonly string Version = $"0.0.0-t{Guid.NewGuid():N}";

    private static readonly string Root = Path.Combine(Server.Folder, "outside");
    private static readonly string Source = Path.Combine(Root, "source");
    private static readonly string Project = Path.Combine(Root, "host");
    private static readonly Lazy<Task> Packed = new(PackAsync);
    private static readonly Lazy<Task> Built = new(BuildAsync);

    public static async Task<string> PackageAsync(string library)
    {
        await Packed.Value;
        return Path.Combine(Source, $"{library}.{Version}.nupkg");
    }

    public static async Task<ToolProcess> StartAsync(
        string[] arguments,
        params (string Name, string Value)[] environment
    )
    {
        await Built.Value;
        return ToolProcess.StartDotnet([Path.Combine(Root, "bin", "OutsideHost.dll"), .. arguments], environment);
    }

    /// <summary>
    /// The schemas that an administrator would make for the LIMS, which then works with the service's login.
    /// </summary>
    public static async Task<Lab> OpenLabAsync()
    {
        var lab = await Lab.OpenAsync();
        foreach (string schema in (string[])["lims", "lims_messages", "lims_documents"])
            await Sql.RunAsync(lab.Owner, $"CREATE SCHEMA {schema} AUTHORIZATION conformity_service");
        return lab;
    }

    private static async Task PackAsync()
    {
        string filter = Path.Combine(Directory.CreateDirectory(Root).FullName, "libraries.slnf");
        var solution = new
        {
            path = Path.Combine(Repository, "LimsConformity.sln"),
            projects = Libraries.Select(library => Path.Combine("src", library, $"{library}.csproj")),
        };
        await File.WriteAllTextAsync(filter, JsonSerializer.Serialize(new { solution }));
        await DotnetAsync(
            "pack",
            filter,
            "--no-build",
            "--configuration",
            typeof(PackedHost).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration,
            $"-p:PackageVersion={Version}",
            $"-p:PackageOutputPath={Source}",
            $"-p:NuspecOutputPath={Path.Combine(Root, "nuspecs")}"
        );
    }

    private static async Task BuildAsync()
    {
        await Packed.Value;
        Directory.CreateDirectory(Project);
        string[] files =
        [
            .. Directory.GetFiles(Path.Combine(Repository, "tests", "OutsideHost")),
            .. Directory
                .GetFiles(Path.Combine(Repository, "samples", "EfCoreHost"), "*.cs")
                .Where(file => Path.GetFileName(file) != "Program.cs"),
            Path.Combine(Repository, "samples", "LimsHost", "Projections.cs"),
            Path.Combine(Repository, "Directory.Packages.props"),
        ];
        foreach (string file in files)
            File.Copy(file, Path.Combine(Project, Path.GetFileName(file)));

        string restored = typeof(PackedHost)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(entry => entry.Key == "NuGetPackageRoot")
            .Value!;
        await File.WriteAllTextAsync(
            Path.Combine(Project, "nuget.config"),
            $"""
            <configuration>
              <packageSources><clear /><add key="packed" value="{Source}" /></packageSources>
              <packageSourceMapping><clear /></packageSourceMapping>
              <fallbackPackageFolders><clear /><add key="restored" value="{restored}" /></fallbackPackageFolders>
            </configuration>
            """
        );
        await DotnetAsync(
            "build",
            Project,
            "--output",
            Path.Combine(Root, "bin"),
            $"-p:PackedVersion={Version}",
            $"-p:RestorePackagesPath={Path.Combine(Root, "packages")}",
            "-p:ImportDirectoryBuildProps=false",
            "-p:UseSharedCompilation=false"
        );
    }

    /// <summary>In one process, which leaves no server behind.</summary>
    private static async Task DotnetAsync(params string[] arguments)
    {
        await using var dotnet = ToolProcess.StartDotnet(
            [.. arguments, "--nologo", "-maxCpuCount:1", "-nodeReuse:false"],
            []
        );
        (await dotnet.FinishAsync()).Exits(0);
    }
}
