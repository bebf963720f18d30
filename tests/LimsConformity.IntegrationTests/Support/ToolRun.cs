using System.Text;
using System.Text.Json.Nodes;

namespace LimsConformity.IntegrationTests;

/// <summary>A command line, run in this process.</summary>
internal sealed record ToolRun(int Code, string Output, string Errors)
{
    public JsonNode[] Json =>
        [.. Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line)!)];

    public static async Task<ToolRun> OfAsync(params string[] arguments)
    {
        using var output = new MemoryStream();
        await using var errors = new StringWriter();
        int code = await Tool.RunAsync(arguments, new(output, errors), Cancellation);
        return new(code, Encoding.UTF8.GetString(output.ToArray()), errors.ToString());
    }

    /// <summary>Asserts the exit code, and shows what the tool said if it is another.</summary>
    public ToolRun Exits(int code)
    {
        Assert.True(Code == code, $"Exit code {Code}, not {code}:\n{Errors}\n{Output}");
        return this;
    }
}
