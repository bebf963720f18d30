using System.Text;

namespace LimsConformity.IntegrationTests;

public sealed class UsageTests
{
    private const string Request =
        """{"agreement": {"policy": "zpd", "rule": "simple"}, "requirement": {"specification": "x", "upper": "50"}, "result": {"value": "51", "uncertainty": "5"}}""";

    [Theory]
    [InlineData("Unrecognized", "nonsense")]
    [InlineData("command", "keys")]
    [InlineData("--order", "issue", "x.csv")]
    [InlineData("no file", "decide", "missing.csv", "--policy", "zpd", "--rule", "simple")]
    [InlineData("--rule", "decide", "x.csv", "--policy", "zpd")]
    [InlineData("not a known policy", "decide", "x.csv", "--policy", "other", "--rule", "simple")]
    [InlineData("language", "decide", "x.csv", "--policy", "zpd", "--rule", "simple", "--language", "de")]
    [InlineData("does not apply", "decide", "x.jsonl", "--rule", "simple")]
    [InlineData("is not an id", "trace", "12")]
    [InlineData("role", "keys", "add", "x", "--role", "king")]
    [InlineData("--data is empty", "statements", "--data", "")]
    [InlineData("--order is empty", "replay", "--order", "")]
    [InlineData("--correct has no value", "issue", "x.csv", "--order", "1", "--client", "c", "--correct", "--preview")]
    [InlineData("--reason has no value", "withdraw", "12", "--reason", "--json")]
    [InlineData("no store", "verify", "--data", "mistyped")]
    [InlineData("no store", "replay", "--data", "mistyped")]
    [InlineData("no store", "statements", "--data", "mistyped")]
    [InlineData("no file 'missing.key'", "verify", "--key", "missing.key")]
    [InlineData("connection string", "statements", "--connection", "postgres://u:secret@localhost/db")]
    [InlineData("urls", "serve", "--urls", "http://my-machine:80")]
    [InlineData("output", "report", "--order", "1", "--output", "report.doc")]
    public async Task Bad_usage_exits_with_2_names_its_cause_and_prints_no_answer(
        string words,
        params string[] arguments
    )
    {
        var run = (await ToolRun.OfAsync(arguments)).Exits(2);

        Assert.Contains(words, run.Errors);
        Assert.DoesNotContain("secret", run.Errors);
        Assert.Equal("", run.Output);
    }

    [Fact]
    public async Task Serve_says_at_once_that_its_port_is_taken()
    {
        using var other = new System.Net.Sockets.TcpListener(System.Net.IPAddress.Loopback, 0);
        other.Start();

        Assert.Contains(
            "cannot listen",
            (
                await ToolRun.OfAsync(
                    "serve",
                    "--urls",
                    $"http://{other.LocalEndpoint}",
                    "--data",
                    Path.Combine(Server.Folder, "unused")
                )
            )
                .Exits(2)
                .Errors
        );
        Assert.False(Directory.Exists(Path.Combine(Server.Folder, "unused")));
    }

    [Fact]
    public async Task An_empty_connection_variable_does_not_mean_the_local_store()
    {
        await using var tool = ToolProcess.Start(
            "src/LimsConformity.Cli",
            "lims-conformity",
            ["statements", "--data", Path.Combine(Server.Folder, "unused")],
            [(Settings.ConnectionVariable, " ")]
        );

        Assert.Contains("is empty", (await tool.FinishAsync()).Exits(2).Errors);
    }

    [Fact]
    public async Task Every_command_has_help()
    {
        foreach (
            string[] path in Tool.Commands()
                .Subcommands.SelectMany(command =>
                    command.Subcommands.Select(inner => new[] { command.Name, inner.Name }).Append([command.Name])
                )
        )
            Assert.Contains(string.Join(' ', path), (await ToolRun.OfAsync([.. path, "--help"])).Exits(0).Output);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public async Task Each_line_of_requests_gets_its_answer_or_its_error(string encoding)
    {
        string file = Path.Combine(Server.Folder, $"{encoding}.jsonl");
        await File.WriteAllTextAsync(
            file,
            $"{Request}\r\n\r\nnot json\n{new string('x', 3 << 20)}\n{Request.Replace("51", "49")}",
            Encoding.GetEncoding(encoding),
            Cancellation
        );

        var answers = (await ToolRun.OfAsync("decide", file, "--json")).Exits(2).Json;

        Assert.Equal(["fail", null, null, "pass"], answers.Select(answer => (string?)answer["verdict"]));
        Assert.Equal([null, 3, 4, null], answers.Select(answer => (int?)answer["line"]));
        Assert.Contains("longer than 1 MB", (string?)answers[2]["error"]);
    }

    [Fact]
    public async Task A_misspelt_setting_is_refused_and_a_right_one_is_used()
    {
        await using var lab = await Lab.OpenAsync();
        await lab.OrderAsync(Agreed());

        await File.WriteAllTextAsync(lab.PathOf("settings.json"), """{"timeZon": "Asia/Tokyo"}""", Cancellation);
        Assert.Contains("timeZon", (await lab.ToolAsync("order", "LB/1/2026")).Exits(2).Errors);
        await File.WriteAllTextAsync(
            lab.PathOf("settings.json"),
            """{"timeZone": "Asia/Tokyo", "laboratory": {"name": "Lab"}}""",
            Cancellation
        );
        Assert.Contains("+09:00", (await lab.ToolAsync("order", "LB/1/2026")).Exits(0).Output);
    }

    [Fact]
    public async Task The_adviser_prints_a_row_for_each_rule()
    {
        var run = (await ToolRun.OfAsync("advise", "--lower", "-5", "--upper", "5", "--uncertainty", "1")).Exits(0);

        Assert.Matches(@"guard-band +-4 – 4 +2\.28%", run.Output);
    }

    [Fact]
    public async Task The_machines_culture_and_time_zone_change_no_answer()
    {
        string[] command = ["decide", SampleTable, "--policy", "zpd", "--rule", "guard-band", "--json"];
        await using var foreign = ToolProcess.Start(
            "src/LimsConformity.Cli",
            "lims-conformity",
            command,
            [("LC_ALL", "tr_TR.UTF-8"), ("TZ", "Pacific/Kiritimati")]
        );

        Assert.Equal((await ToolRun.OfAsync(command)).Exits(0).Output, (await foreign.FinishAsync()).Exits(0).Output);
    }
}
