using System.Text.Json.Nodes;

namespace LimsConformity.IntegrationTests;

/// <summary>One order, worked on through the tool. Every step must succeed, unless its name begins with Try.</summary>
internal sealed class ToolOrder(Lab lab, string number = "LB/1/2026")
{
    public const string Specification = "woda";

    public Guid Id => OpenOrder.IdOf(number);

    public string[] Rule { get; set; } = ["--policy", "ilac-g8", "--rule", "simple"];

    public Task<ToolRun> TryAsync(params string[] arguments) => lab.ToolAsync([.. arguments, "--order", number]);

    public async Task<ToolRun> RunAsync(params string[] arguments) => (await TryAsync(arguments)).Exits(0);

    public async Task PublishAsync(string limits, string from = "2020-01-01") =>
        (
            await lab.ToolAsync(
                "specifications",
                "publish",
                await lab.SaveAsync("limits.csv", limits),
                "--name",
                Specification,
                "--from",
                from
            )
        ).Exits(0);

    public async Task<ToolRun> TryIssueAsync(string table, params string[] options) =>
        await TryAsync([
            "issue",
            await lab.SaveAsync("results.csv", table),
            "--client",
            "Wodociągi",
            .. Rule,
            .. options,
        ]);

    public async Task<ToolRun> IssueAsync(string table, params string[] options) =>
        (await TryIssueAsync(table, options)).Exits(0);

    /// <summary>The latest statement of a key, whatever became of it.</summary>
    public async Task<StatementView> LatestAsync(string key) =>
        (await lab.ListAsync(new() { OrderId = Id, Status = null }))
            .Where(statement => statement.Key == key)
            .MaxBy(statement => statement.Stored.Version)!;

    public async Task WithdrawAsync(string key, params string[] options) =>
        (
            await lab.ToolAsync([
                "withdraw",
                $"{(await LatestAsync(key)).StatementId}",
                "--reason",
                "pomyłka przy wczytywaniu",
                .. options,
            ])
        ).Exits(0);

    /// <summary>Another person than the tool's user releases, and acknowledges every finding.</summary>
    public async Task<ReportView> ReleaseAsync(Language? language = null) =>
        (
            await lab.RunAsync(
                ReportSteps.ReleaseOf(Id) with
                {
                    Language = language,
                    Acknowledged = Enum.GetValues<Finding>(),
                }
            )
        ).Value;

    /// <summary>Each sample as "name: conclusion", followed by what is open.</summary>
    public async Task<string[]> ConclusionsAsync(params string[] options) =>
        [.. (await RunAsync(["conclusions", "--json", .. options])).Json.Select(Describe)];

    private static string Describe(JsonNode sample) =>
        string.Join(
            ", ",
            sample["open"]!
                .AsArray()
                .Select(item => $"{item!["parameter"]} {item["cause"]}")
                .Prepend($"{sample["sample"]}: {sample["conclusion"]}")
        );
}
