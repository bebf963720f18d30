using System.ComponentModel;
using System.Diagnostics;

namespace LimsConformity.Cli;

/// <summary>Runs a program to its end, free of the user's locale and PostgreSQL variables.</summary>
internal static class ChildProcess
{
    /// <summary>What a shell gives for a program that cannot be started.</summary>
    private const int NotStarted = 127;

    public static async Task<(int Code, string Output)> RunAsync(string program, IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = Path.GetPathRoot(AppContext.BaseDirectory),
        };
        foreach (
            string name in start
                .Environment.Keys.Where(name => name.StartsWith("PG", StringComparison.Ordinal))
                .ToList()
        )
            start.Environment.Remove(name);
        start.Environment["LC_ALL"] = "C";

        using var process = new Process { StartInfo = start };
        try
        {
            process.Start();
        }
        catch (Win32Exception fault)
        {
            return (NotStarted, fault.Message);
        }

        Task<string[]> output = Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(),
            process.StandardError.ReadToEndAsync()
        );
        await process.WaitForExitAsync();

        // On Windows a started server inherits the pipes and keeps them open.
        await Task.WhenAny(output, Task.Delay(TimeSpan.FromSeconds(OperatingSystem.IsWindows() ? 1 : 30)));
        return (process.ExitCode, output.IsCompletedSuccessfully ? string.Concat(await output).Trim() : "");
    }
}
