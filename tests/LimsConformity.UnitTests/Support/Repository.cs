namespace LimsConformity.UnitTests;

/// <summary>Finds files of the working tree.</summary>
internal static class Repository
{
    private static readonly string Root = FindRoot(new(AppContext.BaseDirectory));

    public static string PathOf(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    public static string Case(string name) => PathOf($"tests/LimsConformity.UnitTests/Cases/{name}");

    /// <summary>
    /// Other projects' test vectors are read in place, beside the repository. Without them the test is skipped.
    /// </summary>
    public static string Outside(string name)
    {
        string folder = PathOf($"../shared/outside/{name}");
        Assert.SkipUnless(
            Directory.Exists(folder),
            $"The {name} test vectors are not part of the repository, and were not found in {folder}."
        );
        return folder;
    }

    private static string FindRoot(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "LimsConformity.sln")) ? folder.FullName : FindRoot(folder.Parent!);
}
