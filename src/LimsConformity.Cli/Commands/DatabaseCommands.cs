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
            )
        );

    public static Verb Database =>
        new(
            "database",
            "Runs the local PostgreSQL until interrupted, and prints its address for pg_dump or psql",
            RunAsync
        );

    private static async Task<Outcome<Exit>> MigrateAsync(Invocation run)
    {
        string connection = run.Settings.Connection
            ?? await (await run.StartLocalAsync()).CreateAsync(LocalPostgres.MainDatabase, run.Cancellation);
        IReadOnlyList<string> applied = await ConformitySchema.MigrateAsync(connection, run.Cancellation);
        if (run.Fields.Text("serviceRole") is { } role)
        {
            await using Db db = await (await run.OpenAsync(asOwner: true)).ConnectAsync(run.Cancellation);
            if (!await db.ScalarAsync<bool>("SELECT EXISTS (SELECT FROM pg_roles WHERE rolname = $1)", role))
                return Refusal.Invalid("service-role", ToolMessages.UnknownRole(role));
            await db.ExecuteAsync("CALL conformity.grant_service_rights($1::name)", role);
        }

        return run.Print(new { Applied = applied }, _ =>
            [.. applied.Select(name => $"Applied {name}"), "The schema is up to date."]
        );
    }

    /// <summary>It does not migrate, so that a dump can be restored into the empty database.</summary>
    private static async Task<Outcome<Exit>> RunAsync(Invocation run)
    {
        if (run.Settings.Connection is not null)
            return Refusal.Invalid("connection", ToolMessages.NotTheLocalServer);

        LocalPostgres local = await run.StartLocalAsync();
        var owner = new Npgsql.NpgsqlConnectionStringBuilder(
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
