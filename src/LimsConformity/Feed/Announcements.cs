using LimsConformity.Storage;
using Wolverine.Util;

namespace LimsConformity.Feed;

/// <summary>
/// How far each type of notification has been announced. A type's position moves only while a host listens for it, so
/// its first handler hears what came before.
/// </summary>
internal static class Announcements
{
    private const string AnyOther = "*";

    public static async Task<Dictionary<Type, long>> LoadAsync(Db db, IEnumerable<Type> types)
    {
        Dictionary<string, long> stored = (
            await db.ListAsync("SELECT message, position FROM conformity.announcements", row =>
                (row.GetString(0), row.GetInt64(1))
            )
        ).ToDictionary();
        return types.ToDictionary(
            type => type,
            type => stored.GetValueOrDefault(type.ToMessageTypeName(), stored.GetValueOrDefault(AnyOther))
        );
    }

    /// <summary>A type that is further already stays where it is.</summary>
    public static Task AdvanceAsync(Db db, Dictionary<Type, long> positions, long reached)
    {
        string[] behind =
        [
            .. positions.Where(pair => pair.Value < reached).Select(pair => pair.Key.ToMessageTypeName()),
        ];
        return db.ExecuteAsync(
            "INSERT INTO conformity.announcements SELECT unnest($1), $2 ON CONFLICT (message) DO UPDATE SET position = $2",
            behind,
            reached
        );
    }

    public static async Task ResetAsync(Db db, long position)
    {
        await db.ExecuteAsync("DELETE FROM conformity.announcements");
        await db.ExecuteAsync("INSERT INTO conformity.announcements VALUES ($1, $2)", AnyOther, position);
    }
}
