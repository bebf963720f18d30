using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Serialization;
using Npgsql;

namespace LimsConformity.Web;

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

    /// <summary>The start of its hash, by which the audit trail names it.</summary>
    public required string Fingerprint { get; init; }
}

/// <summary>
/// The keys of the standalone service. Only their hashes are stored, and each change commits together with its event.
/// </summary>
internal static class AccessKeys
{
    private const string Columns = "name, role, added_at, revoked_at, person_id, left(sha256, 8)";

    public static string HashOf(string key) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(key.Trim())));

    /// <summary>The role that a service usually connects with may not, so that it cannot give itself a key.</summary>
    public static async Task<bool> MayChangeAsync(Store store, CancellationToken cancellation)
    {
        await using Db db = await store.ConnectAsync(cancellation);
        return await db.ScalarAsync<bool>(
            "SELECT has_table_privilege('conformity.access_keys', 'INSERT') AND has_column_privilege('conformity.access_keys', 'revoked_at', 'UPDATE')"
        );
    }

    public static Refusal? Check(Person holder)
    {
        var check = new InputCheck();
        check.RequiredText("name", holder.Name, UserText.MaxName);
        if (holder.Id is not null)
            check.RequiredText("personId", holder.Id, UserText.MaxName);

        return check.Failed ? check.Refusal : null;
    }

    /// <summary>Returns the key, which is never shown again.</summary>
    public static async Task<Outcome<string>> AddAsync(
        Store store,
        Person holder,
        Role role,
        Person by,
        CancellationToken cancellation
    )
    {
        return Check(holder) ?? await store.WriteAsync(NamedIds.Access, by, InsertAsync, cancellation);

        async Task<Outcome<string>> InsertAsync(Db db, Changes changes)
        {
            string key = "lck_" + Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));
            AccessKey? added = await db.FirstAsync(
                $"INSERT INTO conformity.access_keys (sha256, name, role, person_id) VALUES ($1, $2, $3, $4::text) ON CONFLICT DO NOTHING RETURNING {Columns}",
                Read,
                HashOf(key),
                UserText.Tidy(holder.Name),
                role.Code(),
                UserText.Tidy(holder.Id)
            );
            if (added is null)
                return Refusal.Conflict("name", KeyMessages.NameHasKey(holder.Name));

            changes.Append(
                new AccessKeyAdded
                {
                    Name = added.Name,
                    Role = role.Code(),
                    PersonId = added.PersonId,
                    Fingerprint = added.Fingerprint,
                }
            );
            return key;
        }
    }

    public static async Task<List<AccessKey>> ListAsync(Store store, CancellationToken cancellation)
    {
        await using Db db = await store.ConnectAsync(cancellation);
        return await db.ListAsync($"SELECT {Columns} FROM conformity.access_keys ORDER BY added_at", Read);
    }

    public static Task<Outcome<AccessKey>> RevokeAsync(
        Store store,
        string name,
        Person by,
        CancellationToken cancellation
    )
    {
        return store.WriteAsync(NamedIds.Access, by, UpdateAsync, cancellation);

        async Task<Outcome<AccessKey>> UpdateAsync(Db db, Changes changes)
        {
            AccessKey? revoked = await db.FirstAsync(
                $"UPDATE conformity.access_keys SET revoked_at = now() WHERE lower(name) = lower($1) AND revoked_at IS NULL RETURNING {Columns}",
                Read,
                UserText.Tidy(name) ?? ""
            );
            if (revoked is null)
                return Refusal.NotFound("name", KeyMessages.NameHasNoKey(name));

            changes.Append(
                new AccessKeyRevoked
                {
                    Name = revoked.Name,
                    Role = revoked.Role.Code(),
                    PersonId = revoked.PersonId,
                    Fingerprint = revoked.Fingerprint,
                }
            );
            return revoked;
        }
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
            Fingerprint = row.GetString(5),
        };
}
