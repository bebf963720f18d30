using Npgsql;

namespace LimsConformity.IntegrationTests;

public sealed class LoginTests
{
    [Fact]
    public async Task An_owner_who_is_no_superuser_backs_up_replaces_the_login_and_restores_under_another_name()
    {
        await using var lab = await Lab.OpenAsync(isMigrated: false);
        await using var copy = await Lab.OpenAsync(isMigrated: false);
        var (owner, old, next) = (await lab.AddLoginAsync(), await lab.AddLoginAsync(), await lab.AddLoginAsync());
        foreach (Lab store in (Lab[])[lab, copy])
            await Sql.RunAsync(lab.Owner, $"ALTER DATABASE {ServerSteps.DatabaseOf(store)} OWNER TO {owner.Name}");
        (await lab.ToolAsAsync(owner.To(lab), "migrate", "--service-role", old.Name)).Exits(0);
        await ServeAsync(lab, old);

        (await lab.ToolAsAsync(owner.To(lab), "migrate", "--service-role", next.Name)).Exits(0);
        await Sql.RunAsync(owner.To(lab), $"CALL conformity.revoke_service_rights('{old.Name}')");
        await ServeAsync(lab, next);
        await AssertShutOutAsync(lab, old);
        await Sql.RunAsync(
            lab.Owner,
            $"REASSIGN OWNED BY {old.Name} TO {next.Name}; DROP OWNED BY {old.Name}; DROP ROLE {old.Name}"
        );

        string dump = lab.PathOf("store.dump");
        await ServerSteps.RunClientAsync(owner.To(lab), "pg_dump", "--format=custom", $"--file={dump}");
        await ServerSteps.RunClientAsync(
            owner.To(copy),
            "pg_restore",
            "--single-transaction",
            "--no-owner",
            "--no-privileges",
            dump
        );
        Directory.Move(lab.Options.KeyDirectory, copy.Options.KeyDirectory);
        var third = await lab.AddLoginAsync();
        (await copy.ToolAsAsync(owner.To(copy), "migrate", "--service-role", third.Name)).Exits(0);
        await ServeAsync(copy, third);

        Assert.Equal(3, (await copy.QueryAsync<Guid>("SELECT id FROM conformity.orders")).Count);
        Assert.Equal(
            [false],
            await copy.QueryAsync<bool>(
                "SELECT has_function_privilege('public', 'conformity.await_sealing()', 'EXECUTE')"
            )
        );
        await AssertShutOutAsync(copy, next);
        await AssertShutOutAsync(lab, third);

        // An owner who is a member of the login hands Wolverine's tables back to it.
        await Sql.RunAsync(lab.Owner, $"GRANT {third.Name} TO {owner.Name}");
        (await copy.ToolAsAsync(owner.To(copy), "migrate", "--service-role", third.Name)).Exits(0);
        Assert.Equal(
            [third.Name],
            await copy.QueryAsync<string>("SELECT DISTINCT maker::regrole::text FROM conformity.message_relations()")
        );
    }

    [Fact]
    public async Task A_member_of_the_shared_role_keeps_an_upgraded_store_until_it_is_narrowed_and_reaches_no_new_one()
    {
        await using var upgraded = await Lab.OpenAsync(isMigrated: false);
        await using var fresh = await Lab.OpenAsync(isMigrated: false);
        await Dump.RestoreAsync(upgraded.Owner, Path.Combine(StoredReleaseTests.Folder, "1.2.0", "store.sql.gz"));
        var (own, neighbour) = (
            await upgraded.AddLoginAsync("IN ROLE conformity_service"),
            await upgraded.AddLoginAsync("IN ROLE conformity_service")
        );

        string advice = (await upgraded.ToolAsAsync(upgraded.Owner, "migrate")).Exits(0).Errors;
        Assert.DoesNotContain("conformity_service", (await fresh.ToolAsAsync(fresh.Owner, "migrate")).Exits(0).Errors);
        (await upgraded.ToolAsAsync(neighbour.To(upgraded), "statements")).Exits(0);
        await AssertShutOutAsync(fresh, neighbour);

        (await upgraded.ToolAsAsync(upgraded.Owner, "migrate", "--service-role", own.Name)).Exits(0);
        await Sql.RunAsync(upgraded.Owner, advice[advice.IndexOf("CALL", StringComparison.Ordinal)..]);

        await AssertShutOutAsync(upgraded, neighbour);
        (await upgraded.ToolAsAsync(own.To(upgraded), "statements")).Exits(0);
        Assert.DoesNotContain("conformity_service", (await upgraded.ToolAsAsync(upgraded.Owner, "migrate")).Errors);
    }

    [Fact]
    public async Task A_right_that_a_migration_lists_reaches_every_service_role_and_the_service_can_list_or_revoke_none()
    {
        await using var lab = await Lab.OpenAsync();
        var login = await lab.AddLoginAsync();
        (await lab.ToolAsAsync(lab.Owner, "migrate", "--service-role", login.Name)).Exits(0);

        await Sql.RunAsync(
            lab.Owner,
            "CREATE TABLE conformity.later (id int); INSERT INTO conformity.service_rights VALUES ('later', '{INSERT}'); CALL conformity.renew_service_rights()"
        );

        foreach (string service in (string[])[login.To(lab), lab.Options.ConnectionString])
            await Sql.RunAsync(service, "INSERT INTO conformity.later SELECT count(*) FROM conformity.later");
        await AssertDeniedAsync(login.To(lab), "DELETE FROM conformity.later");
        await AssertDeniedAsync(
            login.To(lab),
            "INSERT INTO conformity.service_rights VALUES ('access_keys', '{INSERT}')"
        );
        await AssertDeniedAsync(login.To(lab), "CALL conformity.revoke_service_rights('conformity_service')");
    }

    [Fact]
    public async Task Commands_that_only_read_pass_the_checks_at_start_in_a_read_only_database()
    {
        await using var lab = await WhatIfTests.TwoClientsAsync("simple");
        await lab.SetDefaultAsync("default_transaction_read_only = on");

        Assert.Equal(7, (await lab.ToolAsync("statements", "--json")).Exits(0).Json.Length);
        Assert.Contains("read-only", (await lab.ToolAsync(ServerSteps.Issue())).Exits(3).Errors);
    }

    /// <summary>A job passes through Wolverine's tables.</summary>
    private static async Task ServeAsync(Lab lab, Login login)
    {
        lab.Options.ConnectionString = login.To(lab);
        await using var service = await RunningService.StartAsync(lab, roles: []);
        var manager = new Api(service.Url, await lab.AddKeyAsync(Role.Manager, login.Name));
        (await manager.PostAsync("orders", new { number = login.Name, client = "c" })).Expect(200);
        await EventuallyAsync(async () =>
            await lab.QueryAsync<long>("SELECT seq_id FROM conformity.ledger_pending") is []
        );
        Assert.Equal("done", (string?)(await manager.RunJobAsync("replays", "{}"))["state"]);
    }

    private static async Task AssertShutOutAsync(Lab lab, Login login)
    {
        Assert.Contains("permission denied", (await lab.ToolAsAsync(login.To(lab), "statements")).Exits(3).Errors);
        await AssertDeniedAsync(
            login.To(lab),
            $"SELECT FROM {StoreSetup.ServiceMessageSchema}.wolverine_incoming_envelopes"
        );
    }

    private static async Task AssertDeniedAsync(string connection, string sql) =>
        Assert.Equal(
            PostgresErrorCodes.InsufficientPrivilege,
            (await Assert.ThrowsAsync<PostgresException>(() => Sql.RunAsync(connection, sql))).SqlState
        );
}
