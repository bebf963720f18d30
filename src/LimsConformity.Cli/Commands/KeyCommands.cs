using System.CommandLine;

namespace LimsConformity.Cli;

internal static class KeyCommands
{
    public static Command Group =>
        new("keys", "Adds, lists and revokes the access keys of the service")
        {
            new Verb(
                "add",
                "Prints a new key, once",
                AddAsync,
                Name,
                Inputs.Required("role", "ROLE", "auditor, analyst or manager"),
                Inputs.Text(
                    "person-id",
                    "ID",
                    "The holder's stable identifier, the same on each of their keys and in the LIMS"
                )
            ),
            new Verb("list", "Lists names and roles; keys cannot be shown again", ListAsync),
            new Verb("revoke", "Ends a key at once", RevokeAsync, Name),
        };

    private static Argument Name => Inputs.Positional("name", "Whose key it is; this name goes on record");

    private static Task<Outcome<Exit>> AddAsync(Invocation run) =>
        run
            .Fields.Checked(
                (
                    Name: run.Fields.Required("name"),
                    Role: run.Fields.Check.Code<Role>("role", run.Fields.Required("role"))
                )
            )
            .ThenAsync(async asked =>
                (
                    await AccessKeys.AddAsync(
                        await run.OpenAsync(asOwner: true),
                        new(asked.Name, run.Fields.All("personId") is [var personId] ? personId : null),
                        asked.Role!.Value,
                        run.Person,
                        run.Cancellation
                    )
                ).Select(key =>
                {
                    run.Terminal.Line(key);
                    return Exit.Done;
                })
            );

    private static async Task<Outcome<Exit>> ListAsync(Invocation run)
    {
        Store store = await run.OpenAsync();
        return run.PrintEach(await AccessKeys.ListAsync(store, run.Cancellation), key =>
            [
                $"{key.Role.Code(), -8} {key.Name}{(key.PersonId is { } id ? $" ({id})" : "")}  added {StatementLines.Time(key.AddedAt, store.Zone)}{(key.RevokedAt is { } at ? $", revoked {StatementLines.Time(at, store.Zone)}" : "")}",
            ]
        );
    }

    private static async Task<Outcome<Exit>> RevokeAsync(Invocation run) =>
        (
            await AccessKeys.RevokeAsync(
                await run.OpenAsync(asOwner: true),
                run.Fields.Required("name"),
                run.Person,
                run.Cancellation
            )
        ).Select(key => run.Print(key, _ => [$"The key of {key.Name} is revoked."]));
}
