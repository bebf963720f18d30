namespace LimsConformity.IntegrationTests;

/// <summary>Compares a text with the committed file that pins it.</summary>
internal static class Pinned
{
    /// <summary>
    /// On a difference the new text is left beside the file as *.received.*, to be read and, if it only adds, put in
    /// its place.
    /// </summary>
    public static void AssertEqual(string path, string actual)
    {
        string file = Path.Combine(Repository, path);
        string? expected = File.Exists(file) ? File.ReadAllText(file).ReplaceLineEndings("\n") : null;
        if (expected != actual)
            File.WriteAllText(Path.ChangeExtension(file, $"received{Path.GetExtension(file)}"), actual);
        Assert.Equal(expected, actual);
    }
}
