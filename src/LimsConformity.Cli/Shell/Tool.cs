using System.CommandLine;
using System.CommandLine.Parsing;
using Npgsql;

namespace LimsConformity.Cli;

internal enum Exit
{
    Done = 0,
    Fault = 1,
    BadInput = 2,
    Unavailable = 3,
    Interrupted = 130,
}

/// <summary>
/// Parses a command line, runs its command and turns whatever stops it into a message and an exit code.
/// </summary>
internal static class Tool
{
    public static async Task<int> RunAsync(string[] arguments, Terminal terminal, CancellationToken cancellation)
    {
        // A client or a reason may begin with @, and must not be read as the name of a file.
        ParseResult parsed = Commands()
            .Parse(arguments is [] ? ["--help"] : arguments, new() { ResponseFileTokenReplacer = null });
        Exit exit = await RunAsync(parsed, terminal, cancellation);
        terminal.Flush();
        return (int)exit;
    }

    public static RootCommand Commands() =>
        new("Statements of conformity under ISO/IEC 17025 and ILAC-G8")
        {
            DecideCommand.Verb,
            IssueCommand.Verb,
            AdviseCommand.Verb,
            TraceCommand.Verb,
            StatementCommands.List,
            StatementCommands.Summary,
            StatementCommands.Order,
            StatementCommands.Withdraw,
            SampleCommands.Conclusions,
            SampleCommands.Sample,
            SampleCommands.Settle,
            SampleCommands.Exclude,
            SampleCommands.Describe,
            ReportCommands.Report,
            ReportCommands.Release,
            ReportCommands.Outdated,
            LaboratoryCommands.Group,
            PolicyCommands.Group,
            SpecificationCommands.Group,
            ProfileCommand.Verb,
            LedgerCommands.Checkpoint,
            LedgerCommands.Verify,
            LedgerCommands.Evidence,
            LedgerCommands.VerifyEvidence,
            VerifyReportCommand.Verb,
            ReplayCommand.Verb,
            RepairCommands.Reissue,
            RepairCommands.Rebuild,
            ServeCommand.Verb,
            KeyCommands.Group,
            BackupCommands.Backup,
            BackupCommands.Restore,
            DatabaseCommands.Migrate,
            DatabaseCommands.Database,
            Inputs.Everywhere(Inputs.Flag("json", "Print JSON Lines, for programs")),
            Inputs.Everywhere(
                Inputs.Text("data", "DIR", "The folder of the settings, the signing key and the local PostgreSQL")
            ),
            Inputs.Everywhere(
                Inputs.Text(
                    "connection",
                    "TEXT",
                    $"An existing PostgreSQL, instead of the local one; also {Settings.ConnectionVariable}"
                )
            ),
        };

    private static async Task<Exit> RunAsync(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    {
        string[] errors = [.. parsed.Errors.Select(error => error.Message), .. MissingValues(parsed)];
        if (errors.Length > 0)
        {
            foreach (string error in errors)
                terminal.Error(error);
            terminal.Note("Add --help to see what the command takes.");
            return Exit.BadInput;
        }

        if (parsed.Action is not null and not Verb.Handler || parsed.CommandResult.Command is not Verb verb)
        {
            using var help = new StringWriter();
            int code = await parsed.InvokeAsync(
                new()
                {
                    Output = help,
                    Error = help,
                    ProcessTerminationTimeout = null,
                },
                cancellation
            );
            terminal.Write(help.ToString());
            return code == 0 ? Exit.Done : Exit.BadInput;
        }

        if (!Icu.IsPresent)
        {
            terminal.Error(Icu.Missing);
            return Exit.Unavailable;
        }

        foreach (string warning in Variables.WarningsFor(Environment.GetEnvironmentVariables().Keys.Cast<string>()))
            terminal.Warning(warning);
        try
        {
            await using var run = new Invocation(parsed, terminal, cancellation);
            Outcome<Exit> outcome = await verb.Run(run);
            foreach (Problem problem in outcome.Refusal?.Problems ?? [])
                terminal.Error(problem.Describe(run.Language));
            return outcome.IsRefused ? Exit.BadInput : outcome.Value;
        }
        catch (Exception fault)
        {
            var (exit, message) = Explain(fault, cancellation);
            terminal.Error(message);
            return exit;
        }
    }

    /// <summary>
    /// A script's unset variable. Quoted, it is empty, and read as absent it would select every order or another store.
    /// Unquoted, it leaves the next option to be taken for the value, and a preview would be stored.
    /// </summary>
    private static IEnumerable<string> MissingValues(ParseResult parsed)
    {
        HashSet<string> options =
        [
            .. parsed
                .CommandResult.Command.Options.Concat(parsed.RootCommandResult.Command.Options)
                .Select(option => option.Name),
        ];
        IEnumerable<SymbolResult> inputs = parsed.CommandResult.Children.Concat(parsed.RootCommandResult.Children);
        foreach (OptionResult given in inputs.OfType<OptionResult>().Distinct())
        {
            foreach (string value in given.Tokens.Select(token => token.Value))
            {
                if (string.IsNullOrWhiteSpace(value))
                    yield return $"{given.Option.Name} is empty.";
                else if (options.Contains(value))
                    yield return $"{given.Option.Name} has no value: another option follows it.";
            }
        }
    }

    private static (Exit Exit, string Message) Explain(Exception fault, CancellationToken cancellation) =>
        fault switch
        {
            _ when cancellation.IsCancellationRequested => (
                Exit.Interrupted,
                "Interrupted. Nothing is left half done; run the command again to finish."
            ),
            StoreFaultException => (Exit.Fault, fault.Message),
            StoreUnavailableException => (Exit.Unavailable, fault.Message),
            UsageException => (Exit.BadInput, fault.Message),
            _ when StoreUnavailableException.FindCause(fault)
                    is PostgresException { SqlState: PostgresErrorCodes.InsufficientPrivilege } denied => (
                Exit.Unavailable,
                $"The database refuses: {denied.MessageText}. `migrate` and `keys add|revoke` need its owner; other commands need a role named in `migrate --service-role`."
            ),
            _ when StoreUnavailableException.FindRefusal(fault) is PostgresException limit => (
                Exit.Unavailable,
                $"The database stopped the command: {limit.MessageText}. Nothing is left half done; run it again, or tell the database's administrator."
            ),
            _ when StoreUnavailableException.FindCause(fault) is { } cause => (
                Exit.Unavailable,
                $"The database is unavailable: {StoreUnavailableException.Describe(cause)}"
            ),
            _ when fault.GetBaseException() is PostgresException error => ExplainUnforeseen(error),
            IOException or UnauthorizedAccessException => (Exit.BadInput, fault.Message),
            _ => (
                Exit.Fault,
                $"{fault.GetType().Name}: {fault.Message} This is a fault of lims-conformity; please report it. {fault.StackTrace}"
            ),
        };

    /// <summary>
    /// A constraint (class 23) or a trigger (class P0) turns work away. Any other error means a damaged store, which must
    /// not pass for an outage when <c>verify</c> meets it.
    /// </summary>
    private static (Exit Exit, string Message) ExplainUnforeseen(PostgresException error) =>
        (
            error.SqlState is ['2', '3', ..] or ['P', '0', ..] ? Exit.Unavailable : Exit.Fault,
            $"The database reports: {error.MessageText} (SQLSTATE {error.SqlState}). Unless the store was damaged or changed by hand, this is a fault of lims-conformity; please report it."
        );
}

/// <summary>A setting or a path that makes any command impossible.</summary>
internal sealed class UsageException(string message) : Exception(message);
