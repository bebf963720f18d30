using System.Globalization;
using System.Text.Json;

namespace LimsConformity.UnitTests;

public sealed class ValidationPageTests
{
    [Fact]
    public void The_page_lists_every_published_figure_beside_the_products_own()
    {
        string[] expected =
        [
            .. from known in Case.ReadAll("published.jsonl")
            let answer = known.Decide().Value.ToJson()
            from figure in known.Near
            select string.Create(
                CultureInfo.InvariantCulture,
                $"| `{known.Id}` | `{figure.Key}` | {figure.Value[0]} | {Case.Figure(answer, figure.Key):G6} |"
            ),
        ];

        Assert.Equal(expected, Section("Figures").Where(line => line.StartsWith("| `", StringComparison.Ordinal)));
    }

    [Fact]
    public void The_page_gives_every_input_and_verdict() =>
        Assert.All(Case.ReadAll("published.jsonl"), known =>
            Assert.Contains(
                $"| `{known.Id}` | {string.Join(" | ", known.Request.EnumerateObject().Select(part => Describe(part.Value)))} | {known.Decide().Value.Code()} |",
                Section("Inputs")
            )
        );

    private static string Describe(JsonElement part) =>
        string.Join(
            ", ",
            part.EnumerateObject()
                .Where(field => field.Name is not ("policy" or "specification" or "description"))
                .Select(field =>
                    $"{field.Name} {(field.Value.ValueKind == JsonValueKind.Object ? $"({Describe(field.Value)})" : field.Value)}"
                )
        );

    private static string[] Section(string title) =>
        File.ReadAllText(Repository.PathOf("docs/validation.md"))
            .Split($"## {title}\n")[1]
            .Split("\n## ")[0]
            .Split('\n');
}
