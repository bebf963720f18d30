using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using Assembly = System.Reflection.Assembly;

namespace LimsConformity.IntegrationTests;

/// <summary>A folder uses only itself and the floors below its own. docs/architecture.md explains the floors.</summary>
public sealed partial class FloorTests
{
    private static readonly Dictionary<string, string[]> Floors = new()
    {
        ["LimsConformity"] =
        [
            "Messages",
            "Model",
            "Storage",
            "ReadModels Seals",
            "Orders Samples Recording Statements Publishing",
            "Replay Verifying Feed",
            "Reports",
            "Jobs",
            "Hosting",
        ],
        ["LimsConformity.Decisions"] =
        [
            "Serialization",
            "Text Engines",
            "Numbers Messages",
            "Outcomes",
            "Json Requests",
            "Risk",
            "Inputs",
            "Agreements",
            "Rules Sentences",
            "Policies",
            "Deciding",
            "Advice",
        ],
    };

    public static TheoryData<string> Projects => [.. Floors.Keys];

    [Theory]
    [MemberData(nameof(Projects))]
    public void No_type_depends_on_a_folder_beside_or_above_its_own(string project)
    {
        Dictionary<string, string> folders = FoldersOfTypes(project);

        var uses = DependenciesOf(project)
            .Where(use => use.To.Assembly?.Name.Split(',')[0] == project)
            .Select(use =>
                (
                    From: folders.GetValueOrDefault(OutermostName(use.From)),
                    To: folders.GetValueOrDefault(OutermostName(use.To)),
                    Names: $"{use.From.Name} → {use.To.Name}"
                )
            )
            .Where(use => use.From is not null && use.To is not null && use.From != use.To)
            .ToList();

        Assert.NotEmpty(uses);
        Assert.Equal(
            "",
            string.Join(
                '\n',
                uses.Where(use => FloorOf(project, use.To!) >= FloorOf(project, use.From!))
                    .Select(use => $"{use.From} uses {use.To}: {use.Names}")
                    .Distinct()
            )
        );
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void An_internal_type_takes_its_folders_namespace_and_a_public_one_the_projects(string project)
    {
        Dictionary<string, string> folders = FoldersOfTypes(project);

        var misplaced = Assembly
            .Load(project)
            .GetTypes()
            .Where(type => !type.IsNested && folders.ContainsKey(type.FullName!.Split('`')[0]))
            .Where(type =>
                type.Namespace != (type.IsPublic ? project : $"{project}.{folders[type.FullName!.Split('`')[0]]}")
            );

        Assert.Empty(misplaced);
    }

    [Fact]
    public void The_model_knows_no_store_bus_or_clock()
    {
        Dictionary<string, string> folders = FoldersOfTypes("LimsConformity");

        var outside = DependenciesOf("LimsConformity")
            .Where(use => folders.GetValueOrDefault(OutermostName(use.From)) == "Model")
            .Select(use => use.To.FullName)
            .Distinct()
            .ToList();

        // An event that hosts subscribe to carries its name on the bus, and nothing more of it.
        Assert.Contains("System.String", outside);
        Assert.DoesNotContain(outside, name =>
            Regex.IsMatch(
                name,
                @"\A(Marten|JasperFx|Npgsql|Wolverine(?!\.Attributes\.MessageIdentity)|System\.IO\.File|System\.TimeProvider)"
            )
        );
        Assert.DoesNotContain(SourcesOf("LimsConformity"), source =>
            source.Folder == "Model" && Regex.IsMatch(source.Text, @"\.(Utc)?Now\b")
        );
    }

    private static int FloorOf(string project, string folder)
    {
        int floor = Array.FindIndex(Floors[project], names => names.Split(' ').Contains(folder));
        Assert.True(floor >= 0, $"The folder {folder} has no floor.");
        return floor;
    }

    private static IEnumerable<(IType From, IType To)> DependenciesOf(string project) =>
        new ArchLoader()
            .LoadAssembly(Assembly.Load(project))
            .Build()
            .Types.SelectMany(type => type.Dependencies.Select(dependency => (type, dependency.Target)));

    private static string OutermostName(IType type) => type.FullName.Split('+', '`')[0];

    /// <summary>Public types keep the project's namespace, so only the source tells their folder.</summary>
    private static Dictionary<string, string> FoldersOfTypes(string project) =>
        SourcesOf(project)
            .SelectMany(source =>
                Declaration()
                    .Matches(source.Text)
                    .Select(type =>
                        (Name: $"{Namespace().Match(source.Text).Groups[1]}.{type.Groups[1]}", source.Folder)
                    )
            )
            .Distinct()
            .ToDictionary();

    private static IEnumerable<(string Folder, string Text)> SourcesOf(string project) =>
        Directory
            .GetDirectories(Path.Combine(Repository, "src", project))
            .Where(folder => Path.GetFileName(folder) is not ("bin" or "obj"))
            .SelectMany(folder =>
                Directory
                    .GetFiles(folder, "*.cs", SearchOption.AllDirectories)
                    .Select(file => (Path.GetFileName(folder), File.ReadAllText(file)))
            );

    [GeneratedRegex(@"^(?:public|internal)(?: [a-z]+)* (\w+)", RegexOptions.Multiline)]
    private static partial Regex Declaration();

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Namespace();
}
