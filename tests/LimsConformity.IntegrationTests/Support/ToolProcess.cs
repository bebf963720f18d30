using System.Diagnostics;

namespace LimsConformity.IntegrationTests;

/// <summary>The built tool, or another built program, as a process of its own.</summary>
internal sealed class ToolProcess : IAsyncDisposable
{
    private readonly Process process;
    private readonly Task<string> errors;

    private ToolProcess(Process process) => (this.process, errors) = (process, process.StandardError.ReadToEndAsync());

    public bool HasExited => process.HasExited;

    public static ToolProcess Start(params string[] arguments) =>
        Start("src/LimsConformity.Cli", "lims-conformity", arguments, []);

    public static ToolProcess Start(
        string project,
        string assembly,
        IEnumerable<string> arguments,
        IEnumerable<(string Name, string Value)> environment
    )
    {
        // bin/<configuration>/<framework>, as for this project.
        string output = string.Join(
            '/',
            AppContext.BaseDirectory.TrimEnd(Path.DirectorySeparatorChar).Split(Path.DirectorySeparatorChar)[^3..]
        );
        return StartDotnet([Path.Combine(Repository, project, output, $"{assembly}.dll"), .. arguments], environment);
    }

    /// <summary>Runs <c>dotnet</c> in the repository, so with the SDK that builds it.</summary>
    public static ToolProcess StartDotnet(
        IEnumerable<string> arguments,
        IEnumerable<(string Name, string Value)> environment
    )
    {
        var start = new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", arguments)
        {
            WorkingDirectory = Repository,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = System.Text.Encoding.UTF8,
        };
        start.Environment.Remove(Settings.ConnectionVariable);
        foreach (var (name, value) in environment)
            start.Environment[name] = value;
        return new(Process.Start(start)!);
    }

    /// <summary>Any program whose output and errors are redirected.</summary>
    public static ToolProcess Start(ProcessStartInfo start) => new(Process.Start(start)!);

    public static async Task<ToolRun> RunAsync(params string[] arguments)
    {
        await using ToolProcess tool = Start(arguments);
        return await tool.FinishAsync();
    }

    /// <summary>
    /// Reads output up to the first line that holds <paramref name="words"/>, and returns what follows them.
    /// </summary>
    public async Task<string> WaitForAsync(string words)
    {
        while (await process.StandardOutput.ReadLineAsync(Cancellation) is { } line)
        {
            if (line.Split(words, 2) is [_, var rest])
                return rest.Trim();
        }

        throw new InvalidOperationException($"The process ended before it printed '{words}': {await errors}");
    }

    public async Task<ToolRun> FinishAsync()
    {
        string output = await process.StandardOutput.ReadToEndAsync(Cancellation);
        await process.WaitForExitAsync(Cancellation);
        return new(process.ExitCode, output, await errors);
    }

    /// <summary>SIGKILL: the process gets no chance to tidy up.</summary>
    public async Task KillAsync()
    {
        process.Kill();
        await process.WaitForExitAsync(CancellationToken.None);
    }

    public async ValueTask DisposeAsync()
    {
        await KillAsync();
        process.Dispose();
    }
}
