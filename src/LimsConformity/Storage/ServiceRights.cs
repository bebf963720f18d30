namespace LimsConformity.Storage;

/// <summary>Who may use a store. The rights themselves are rows of <c>conformity.service_rights</c>.</summary>
internal static class ServiceRights
{
    /// <summary>
    /// An early migration gives this role the service's rights. A role belongs to the whole server, so its members
    /// reach every store in which it keeps them.
    /// </summary>
    public const string SharedRole = "conformity_service";

    public static Task<bool> HasServiceRightsAsync(this Db db, string role) =>
        db.ScalarAsync<bool>("SELECT $1::name IN (SELECT conformity.service_roles())", role);

    public static Task GrantServiceRightsAsync(this Db db, string role) =>
        db.ExecuteAsync("CALL conformity.grant_service_rights($1::name)", role);

    /// <summary>A reader gets the SQL views and nothing else.</summary>
    public static Task GrantReaderRightsAsync(this Db db, string role) =>
        db.ExecuteAsync("CALL conformity.grant_reader_rights($1::name)", role);

    /// <summary>Only for a new store: in an older one, a running service may depend on that role.</summary>
    public static async Task ShutOutSharedRoleAsync(this Db db)
    {
        if (await db.HasServiceRightsAsync(SharedRole))
            await db.ExecuteAsync("CALL conformity.revoke_service_rights($1::name)", SharedRole);
    }

    /// <summary>Opens the tables that Wolverine has made under this login to the owner and to other logins.</summary>
    public static async Task AdoptMessageTablesAsync(Store store, CancellationToken cancellation)
    {
        await using Db db = await store.BeginAsync(cancellation);
        await db.ExecuteAsync("CALL conformity.adopt_message_tables()");
        await db.CommitAsync();
    }
}
