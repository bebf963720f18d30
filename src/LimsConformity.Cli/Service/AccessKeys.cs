using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Serialization;
using Npgsql;

namespace LimsConformity.Cli;

[JsonConverter(typeof(CodeConverter<Role>))]
internal enum Role
{
    Auditor,
    Analyst,
    Manager,
}

internal sealed record AccessKey(string Name, Role Role, DateTimeOffset AddedAt, DateTimeOffset? RevokedAt)
{
    /// <summary>The holder's stable identifier. Without one, they go on record by the key's name alone.</summary>
    public string? PersonId { get; init; }
}

/// <summary>The keys of the standalone service. Only their hashes are stored.</summary>
internal static class AccessKeys
{
    private const string Columns = "name, role, added_at, revoked_at, person_id";

    public static string HashOf(string key) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(key.Trim())));

    public static async Task<Outcome<string>> AddAsync(
        Store store,
        string name,
        Role role,
        CancellationToken cancellation,
        string? personId = null
    )
    {
        var check = new InputCheck();
        check.RequiredText("name", name, UserText.MaxName);
        if (personId is not null)
            check.RequiredText("personId", personId, UserText.MaxName);
        if (check.Failed)
            return check.Refusal;

        string key = "lck_" + Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));
        await using Db db = await store.ConnectAsync(cancellation);
        return
            await db.ExecuteAsync(
                "INSERT INTO conformity.access_keys (sha256, name, role, person_id) VALUES ($1, $2, $3, $4::text) ON CONFLICT DO NOTHING",
                HashOf(key),
                UserText.Tidy(name),
                role.Code(),
                UserText.Tidy(personId)
            ) > 0
            ? key
            : Refusal.Conflict("name", ToolMessages.NameHasKey(name));
    }

    public static async Task<List<AccessKey>> ListAsync(Store store, CancellationToken cancellation)
    {
        await using Db db = await store.ConnectAsync(cancellation);
        return await db.ListAsync($"SELECT {Columns} FROM conformity.access_keys ORDER BY added_at", Read);
    }

    public static async Task<Outcome<AccessKey>> RevokeAsync(Store store, string name, CancellationToken cancellation)
    {
        await using Db db = await store.ConnectAsync(cancellation);
        return
            await db.FirstAsync(
                $"UPDATE conformity.access_keys SET revoked_at = now() WHERE lower(name) = lower($1) AND revoked_at IS NULL RETURNING {Columns}",
                Read,
                UserText.Tidy(name) ?? ""
            )
                is { } revoked
            ? revoked
            : Refusal.NotFound("name", ToolMessages.NameHasNoKey(name));
    }

    public static async Task<AccessKey?> FindAsync(Store store, string hash, CancellationToken cancellation)
    {
        await using Db db = await store.ConnectAsync(cancellation);
        db.Prepares = true;
        return await db.FirstAsync(
            $"SELECT {Columns} FROM conformity.access_keys WHERE sha256 = $1 AND revoked_at IS NULL",
            Read,
            hash
        );
    }

    private static AccessKey Read(NpgsqlDataReader row) =>
        new(
            row.GetString(0),
            Codes.Parse<Role>(row.GetString(1))!.Value,
            row.Instant(2),
            row.OrDefault<DateTimeOffset?>(3)
        )
        {
            PersonId = row.OrDefault<string>(4),
        };
}
