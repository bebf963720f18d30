using Npgsql;

namespace LimsConformity.Cli;

internal static class DatabaseCommands
{
    public static Verb Migrate =>
        new(
            "migrate",
            "Brings the database's schema up to this release; run it as the database's owner",
            MigrateAsync,
            Inputs.Text(
                "service-role",
                "ROLE",
                "Also gives this existing role the rights that the service needs, and no more"
            ),
            Inputs.Text(
                "reader-role",
                "ROLE",
                "Also lets this existing role read the SQL views of this store, and nothing else"
            ),
            Inputs.Flag("start-anew", "Starts an empty local store although an earlier one was lost")
        );

    public static Verb Database =>
        new(
            "database",
            "Runs the local PostgreSQL until interrupted, and prints its address for pg_dump or psql",
            RunAsync
        );

    private static async Task<Outcome<Exit>> MigrateAsync(Invocation run)
    {
        if (!run.Fields.Flag("startAnew"))
            await run.FindStoreAsync();
        string connection = run.Settings.Connection
            ?? await (await run.StartLocalAsync()).CreateAsync(LocalPostgres.MainDatabase, run.Cancellation);
        IReadOnlyList<string> applied = await new Migrator(connection) { Note = run.Terminal.Note }.RunAsync(
            run.Cancellation
        );
        if (await GrantAsync(run, "service", ServiceRights.GrantServiceRightsAsync) is { } serviceRefused)
            return serviceRefused;
        if (await GrantAsync(run, "reader", ServiceRights.GrantReaderRightsAsync) is { } readerRefused)
            return readerRefused;
        if (run.Settings.Connection is not null)
            await WarnOfServerAsync(run);

        return run.Print(new { Applied = applied }, _ =>
            [.. applied.Select(name => $"Applied {name}"), "The schema is up to date."]
        );
    }

    private static async Task WarnOfServerAsync(Invocation run)
    {
        Store store = await run.OpenAsync(asOwner: true);
        if (!(await ServerState.LoadAsync(store, run.Cancellation)).Fsync)
            run.Terminal.Warning(ServerState.NoFsync);

        await using Db db = await store.ConnectAsync(run.Cancellation);
        if (await db.HasServiceRightsAsync(ServiceRights.SharedRole))
            run.Terminal.Warning(
                $"Every member of the role {ServiceRights.SharedRole} reaches this store, even another store's login. Name each login of this store in --service-role, then run: CALL conformity.revoke_service_rights('{ServiceRights.SharedRole}')"
            );
    }

    /// <summary>
    /// Gives the rights of the service or of a reader to the role that the option of that name holds.
    /// </summary>
    private static async Task<Refusal?> GrantAsync(Invocation run, string holder, Func<Db, string, Task> grant)
    {
        if (run.Fields.Text($"{holder}Role") is not { } role)
            return null;

        await using Db db = await (await run.OpenAsync(asOwner: true)).BeginAsync(run.Cancellation);
        if (!await db.ScalarAsync<bool>("SELECT EXISTS (SELECT FROM pg_roles WHERE rolname = $1)", role))
            return Refusal.Invalid($"{holder}-role", ToolMessages.UnknownRole(role));
        try
        {
            await grant(db, role);
            await db.CommitAsync();
            return null;
        }
        catch (PostgresException fault) when (fault.SqlState == PostgresErrorCodes.InvalidGrantOperation)
        {
            return Refusal.Invalid($"{holder}-role", ToolMessages.RoleCanDoMore(UserText.Quote(role)));
        }
    }

    /// <summary>It does not migrate, so that a dump can be restored into the empty database.</summary>
    private static async Task<Outcome<Exit>> RunAsync(Invocation run)
    {
        if (run.Settings.Connection is not null)
            return Refusal.Invalid("connection", ToolMessages.NotTheLocalServer);

        LocalPostgres local = await run.StartLocalAsync();
        var owner = new NpgsqlConnectionStringBuilder(
            await local.CreateAsync(LocalPostgres.MainDatabase, run.Cancellation)
        );
        run.Print(
            new
            {
                Uri = $"postgresql://{owner.Username}:{owner.Password}@{owner.Host}:{owner.Port}/{owner.Database}",
                Connection = owner.ConnectionString,
            },
            address => [address.Uri]
        );
        run.Terminal.Note("PostgreSQL runs until you press Ctrl+C.");
        await local.KeepRunningAsync(run.Cancellation);
        return Exit.Done;
    }
}
