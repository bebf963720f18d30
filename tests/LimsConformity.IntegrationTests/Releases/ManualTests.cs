using System.Text.RegularExpressions;

namespace LimsConformity.IntegrationTests;

public sealed partial class ManualTests
{
    private static IEnumerable<string> Pages =>
        Directory.GetFiles(Path.Combine(Repository, "docs"), "*.md").Append(Path.Combine(Repository, "README.md"));

    [Fact]
    public void The_code_on_the_embedding_page_is_the_sample_that_is_compiled()
    {
        string sample = Squeeze(
            string.Concat(
                Directory
                    .GetDirectories(Path.Combine(Repository, "samples"), "*Host")
                    .SelectMany(host => Directory.GetFiles(host, "*.cs"))
                    .Select(File.ReadAllText)
            )
        );
        var blocks = CodeBlock().Matches(Read("embedding.md") + Read("feed.md"));

        Assert.NotEmpty(blocks);
        Assert.All(blocks, block => Assert.Contains(Squeeze(block.Groups[1].Value), sample));

        static string Squeeze(string code) =>
            string.Concat(code.Where(letter => !char.IsWhiteSpace(letter)))
                .Replace(",}", "}", StringComparison.Ordinal);
    }

    [Fact]
    public void Every_erratum_is_listed() =>
        Assert.All(Codes.All<Erratum>(), code => Assert.Contains($"| `{code}` |", Read("replay.md")));

    [Fact]
    public void Every_file_of_the_code_map_is_there()
    {
        string[] sources = Directory.GetFiles(Path.Combine(Repository, "src"), "*.cs", SearchOption.AllDirectories);
        var named = SourceFile().Matches(Read("architecture.md"));

        Assert.NotEmpty(named);
        Assert.All(named, file =>
            Assert.Contains(sources, source =>
                source.Replace('\\', '/').EndsWith(file.Groups[1].Value, StringComparison.Ordinal)
            )
        );
    }

    [Fact]
    public void Every_link_leads_to_a_file() =>
        Assert.All(
            Pages.SelectMany(page =>
                Link()
                    .Matches(File.ReadAllText(page))
                    .Select(link => Path.GetFullPath(link.Groups[1].Value, Path.GetDirectoryName(page)!))
            ),
            target => Assert.True(Path.Exists(target))
        );

    [Fact]
    public async Task Every_command_in_the_assessors_guide_runs()
    {
        await using var lab = await Lab.OpenAsync();
        string statement = (string)
            (
                await lab.ToolAsync(
                    "issue",
                    SampleTable,
                    "--order",
                    "LB/1/2026",
                    "--client",
                    "c",
                    "--policy",
                    "zpd",
                    "--rule",
                    "simple",
                    "--json"
                )
            ).Json[0]["statementId"]!;
        await File.WriteAllTextAsync(
            lab.PathOf("kept.checkpoint"),
            (await lab.ToolAsync("checkpoint")).Output,
            Cancellation
        );
        var commands = LastCell()
            .Matches(await File.ReadAllTextAsync(Path.Combine(Repository, "docs", "assessor.md"), Cancellation));

        Assert.NotEmpty(commands);
        foreach (Match command in commands)
            (
                await lab.ToolAsync([
                    .. command
                        .Groups[1]
                        .Value.Split(' ')
                        .Select(word =>
                            word switch
                            {
                                "STATEMENT" => statement,
                                "report.pdf" or "kept.checkpoint" => lab.PathOf(word),
                                _ => word,
                            }
                        ),
                ])
            ).Exits(0);
    }

    private static string Read(string page) => File.ReadAllText(Path.Combine(Repository, "docs", page));

    [GeneratedRegex(@"`([\w/]+\.cs)`")]
    private static partial Regex SourceFile();

    [GeneratedRegex("```csharp(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"\]\((?!https?:|#)([^)#]+)")]
    private static partial Regex Link();

    [GeneratedRegex(@"\| `([^`]+)` \|\r?$", RegexOptions.Multiline)]
    private static partial Regex LastCell();
}
