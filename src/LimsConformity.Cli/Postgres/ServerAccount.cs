namespace LimsConformity.Cli;

/// <summary>
/// The account that PostgreSQL's programs run as on one folder. It is the caller's own, unless that is root, as whom
/// they refuse to run.
/// </summary>
internal sealed class ServerAccount
{
    private const string RootId = "0";
    private const string NoGroupId = "65534";

    private readonly string folder;
    private readonly User? other;

    private ServerAccount(string folder, User? other) => (this.folder, this.other) = (folder, other);

    public static bool IsRoot => !OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess;

    /// <summary>
    /// The folder as the programs reach it. Root hands it over already open, because the other user may not pass
    /// through root's home.
    /// </summary>
    public string Home => other is null ? folder : "/proc/self/fd/9";

    /// <summary>Follows the message of a program that did not start.</summary>
    public string Hint =>
        other is null ? "" : $" Root runs it as the user {other.Name}, who must be able to reach that folder.";

    /// <summary>
    /// Root takes the folder's owner, so a cluster still opens after the machine has gained a user postgres. A folder
    /// that is root's own, being new or copied, is given away first.
    /// </summary>
    public static async Task<ServerAccount> OfAsync(string folder)
    {
        if (!IsRoot)
            return new(folder, null);

        User[] users = [.. File.ReadLines("/etc/passwd").Select(User.Parse).OfType<User>()];
        string owner = await RequireAsync("stat", "-L", "-c", "%u", folder);
        if (owner != RootId)
            return new(folder, users.FirstOrDefault(user => user.Id == owner) ?? new(owner, owner, NoGroupId));

        User chosen = users.FirstOrDefault(user => user.Name == "postgres")
            ?? users.FirstOrDefault(user => user.Name == "nobody")
            ?? throw Impossible("the machine has neither the user postgres nor the user nobody");
        await RequireAsync("chown", "-R", "-h", chosen.Id, folder + "/");
        return new(folder, chosen);
    }

    public async Task HandOverAsync(string file)
    {
        if (other is not null)
            await RequireAsync("chown", "-h", other.Id, file);
    }

    /// <summary>Tells a machine on which root can run nothing as another user from one that lacks PostgreSQL.</summary>
    public async Task CheckAsync()
    {
        if (other is not null && await RunAsync("true") is { Code: not 0 } failed)
            throw Impossible($"that takes setpriv from util-linux, which failed: {failed.Output}");
    }

    public Task<(int Code, string Output)> RunAsync(string program, params string[] arguments) =>
        other is null
            ? ChildProcess.RunAsync(program, arguments)
            : ChildProcess.RunAsync(
                "/bin/sh",
                [
                    "-c",
                    """exec 9<"$1"; shift; exec setpriv "$@" """,
                    "sh",
                    folder,
                    $"--reuid={other.Id}",
                    $"--regid={other.Group}",
                    "--clear-groups",
                    program,
                    .. arguments,
                ]
            );

    private static async Task<string> RequireAsync(string program, params string[] arguments)
    {
        var (code, output) = await ChildProcess.RunAsync(program, arguments);
        return code == 0 ? output : throw Impossible(output);
    }

    private static StoreUnavailableException Impossible(string cause) =>
        new(
            $"Root must run PostgreSQL as another user, but {cause}. Run the command as an ordinary user, or name a server with --connection."
        );

    private sealed record User(string Name, string Id, string Group)
    {
        public static User? Parse(string line) =>
            line.Split(':') is [var name, _, var id, var group, ..] ? new(name, id, group) : null;
    }
}
