using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Reports;

/// <summary>
/// The four-eyes rule: an order's report is released by someone other than the authors of its results.
/// </summary>
internal static class FourEyes
{
    // Steps through the index from one name to the next, so a person's many events are not read.
    private const string NamesSql = """
        WITH RECURSIVE names (id, name) AS (
            SELECT id, '' COLLATE "C" FROM unnest($1) id
            UNION ALL
            SELECT id, (
                SELECT user_name::text COLLATE "C" FROM conformity.mt_events
                WHERE data ? 'byId' AND lower(data ->> 'byId' COLLATE "C") = lower(names.id COLLATE "C") AND user_name::text COLLATE "C" > name
                ORDER BY 1 LIMIT 1)
            FROM names WHERE name IS NOT NULL)
        SELECT id, name FROM names WHERE name <> ''
        """;

    /// <summary>Whether the releaser is one of the authors, or cannot be told from one.</summary>
    public static async Task<bool> IsOwnWorkAsync(
        Db db,
        OrderHistory history,
        Person releaser,
        IEnumerable<Person> accounts
    )
    {
        Person[] authors = Authorship.AuthorsOf(history);
        string[] ids = [.. authors.Append(releaser).Select(person => person.Id).OfType<string>().Distinct()];
        List<Person> borne = await db.ListAsync(NamesSql, row => new Person(row.GetString(1), row.GetString(0)), [ids]);
        ILookup<string, string> namesById = borne
            .Concat(accounts)
            .ToLookup(known => UserText.Tidy(known.Id)!, known => known.Name, StringComparer.OrdinalIgnoreCase);
        return authors.Any(author => author.MayBe(releaser, namesById));
    }
}
