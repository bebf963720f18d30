using System.Diagnostics;
using System.Text.RegularExpressions;

namespace LimsConformity.IntegrationTests;

public sealed class TypeScriptClientTests
{
    [Fact]
    public async Task A_client_generated_from_the_document_compiles_in_strict_mode_and_runs_the_main_job()
    {
        string? node = Find(OperatingSystem.IsWindows() ? "node.exe" : "node");
        string? npm = Find(OperatingSystem.IsWindows() ? "npm.cmd" : "npm");
        Assert.SkipWhen(
            node is null || npm is null,
            "Install Node.js 20 or later, with npm, to test the TypeScript client."
        );

        await using Lab lab = await Lab.OpenAsync();
        string folder = Directory.CreateDirectory(lab.PathOf("client")).FullName;
        foreach (string file in Directory.GetFiles(Path.Combine(Repository, "samples", "typescript")))
            File.Copy(file, Path.Combine(folder, Path.GetFileName(file)));
        await lab.SaveAsync("settings.json", """{"laboratory": {"name": "Test Laboratory"}}""");
        await using var service = ToolProcess.Start(["serve", "--urls", "http://127.0.0.1:0", .. lab.ToolOptions]);

        Dictionary<string, string> settings = new()
        {
            ["ANALYST_KEY"] = await lab.AddKeyAsync(Role.Analyst),
            ["MANAGER_KEY"] = await lab.AddKeyAsync(Role.Manager),
        };
        ToolRun installed = await RunAsync(
            npm,
            "install",
            "--prefer-offline",
            "--no-audit",
            "--no-fund",
            "--fetch-retries=0"
        );
        Assert.SkipWhen(
            installed.Code != 0 && Regex.IsMatch(installed.Errors, "ENOTFOUND|EAI_AGAIN|ECONNREFUSED|ENETUNREACH"),
            "npm cannot reach its registry, so the TypeScript client was not tested."
        );
        installed.Exits(0);

        settings["LIMS_URL"] = await service.WaitForAsync("Listening on");
        Reply document = await new Api(settings["LIMS_URL"], settings["ANALYST_KEY"]).GetAsync("/openapi/v1.json");
        await File.WriteAllBytesAsync(Path.Combine(folder, "openapi.json"), document.Bytes, Cancellation);
        (await RunAsync(npm, "run", "build")).Exits(0);

        Assert.Equal("report 1: verified", (await RunAsync(node, "main-job.js")).Exits(0).Output.Trim());

        async Task<ToolRun> RunAsync(string program, params string[] arguments)
        {
            var start = new ProcessStartInfo(program, arguments)
            {
                WorkingDirectory = folder,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            };
            foreach (var (name, value) in settings)
                start.Environment[name] = value;
            await using var process = ToolProcess.Start(start);
            return await process.FinishAsync();
        }
    }

    private static string? Find(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, program))
            .FirstOrDefault(File.Exists);
}
