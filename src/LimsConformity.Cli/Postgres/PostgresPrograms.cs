using System.Globalization;
using System.Text.RegularExpressions;

namespace LimsConformity.Cli;

/// <summary>One installation's programs, as an account runs them on its folder.</summary>
internal sealed partial class PostgresPrograms(string bin, ServerAccount account)
{
    public static readonly string[] Needed = ["initdb", "pg_ctl", "postgres"];

    public ServerAccount Account => account;

    public bool AreThere => Needed.All(name => File.Exists(PathOf(name)));

    /// <summary>Their major version, or null and the reason why they do not run.</summary>
    public async Task<(int? Major, string Output)> AskVersionAsync(string program = "pg_ctl")
    {
        if (!AreThere)
            return (null, $"it does not hold {string.Join(", ", Needed)}.");

        string output = (await RunAsync(program, "--version")).Output;
        return MajorVersion().Match(output) is { Success: true } printed
            ? (int.Parse(printed.Value, CultureInfo.InvariantCulture), output)
            : (null, $"{output}.{account.Hint}");
    }

    public Task<(int Code, string Output)> RunAsync(string program, params string[] arguments) =>
        account.RunAsync(PathOf(program), arguments);

    private string PathOf(string name) => Path.Combine(bin, OperatingSystem.IsWindows() ? $"{name}.exe" : name);

    [GeneratedRegex(@"(?<=\(PostgreSQL\) )\d+")]
    private static partial Regex MajorVersion();
}
