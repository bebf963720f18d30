using LimsConformity.Model;

namespace LimsConformity.Storage;

/// <summary>
/// Loads the other results of the sums and plans that a command bears on, through the indexes of migration 0008.
/// </summary>
internal static class CombinedSlices
{
    private const int NamesPerQuery = 5000;

    // Each query spells its expression and its condition as its index does.
    private const string NamedSql = """
        SELECT DISTINCT e.key FROM unnest($2, $3) AS wanted (sample, parameter)
        CROSS JOIN LATERAL (
            SELECT data -> 'entry' ->> 'key' AS key FROM conformity.mt_events
            WHERE data ? 'entry'
              AND conformity.subject_of(stream_id, data -> 'entry' ->> 'sample', data -> 'entry' ->> 'parameter') COLLATE "C"
                = conformity.subject_of($1, wanted.sample, wanted.parameter)
            OFFSET 0) e
        """;

    private const string CitingSql = """
        SELECT DISTINCT data -> 'statement' ->> 'key' FROM conformity.mt_events
        WHERE data -> 'statement' ? 'combination' AND conformity.components_of(data) ?| $1
        """;

    /// <summary>The last step of a command. <paramref name="lives"/> holds its results as it leaves them.</summary>
    public static async Task<Outcome<Combined>> CombineAsync(
        this Db db,
        Transitions transitions,
        Lives lives,
        IEnumerable<string>? asked = null
    ) => (await db.LoadCombiningAsync(transitions, lives, asked ?? [], reissuing: null)).Run();

    /// <summary>A new result that is no term, no unit and has a limit costs no query.</summary>
    public static async Task<Combining> LoadCombiningAsync(
        this Db db,
        Transitions transitions,
        Lives lives,
        IEnumerable<string> asked,
        Reissuing? reissuing
    )
    {
        var subjects = new Subjects(transitions, lives, asked);
        if (transitions.Changes.StoredVersion > 0)
        {
            Guid order = transitions.Order.Id;
            await AddLivesAsync(
                db,
                order,
                lives,
                [.. await db.FindCitingAsync(subjects.EarlierStatements), .. subjects.PossiblePlans]
            );

            var found = subjects.Find();
            await AddLivesAsync(db, order, lives, found.Select(pair => pair.Subject.Key));

            IEnumerable<(string, string)> names = found
                .Where(pair => pair.IsTouched || reissuing is not null)
                .SelectMany(pair => subjects.NamesIn(pair.Subject).Select(name => (pair.Subject.Sample, name)));
            await AddLivesAsync(db, order, lives, await FindNamedAsync(db, order, names));
        }

        return new(transitions, lives, subjects, reissuing);
    }

    /// <summary>The keys of the sums and plans that have ever cited one of these statements.</summary>
    public static async Task<List<string>> FindCitingAsync(this Db db, IEnumerable<Guid> statements)
    {
        List<string> keys = [];
        foreach (string[] some in statements.Select(id => id.ToString()).Chunk(NamesPerQuery))
            keys.AddRange(await db.ListAsync(CitingSql, row => row.GetString(0), [some]));
        return keys;
    }

    /// <summary>The sums and plans that stand on a statement.</summary>
    public static async Task<StoredStatement[]> LoadUsesAsync(this Db db, Statement statement)
    {
        Lives citing = await db.LoadLivesAsync(statement.OrderId, await db.FindCitingAsync([statement.StatementId]));
        return [.. citing.All.SelectMany(life => life.Standing).Where(Cites)];

        bool Cites(StoredStatement stored) =>
            stored.Statement.Combination!.Components.Any(component => component.StatementId == statement.StatementId);
    }

    /// <summary>The keys of the results that have ever had such names. The index compares loosely, so the model looks again.
    /// </summary>
    private static async Task<List<string>> FindNamedAsync(
        Db db,
        Guid order,
        IEnumerable<(string Sample, string Parameter)> names
    )
    {
        List<string> keys = [];
        foreach ((string Sample, string Parameter)[] some in names.Distinct().Chunk(NamesPerQuery))
            keys.AddRange(
                await db.ListAsync(
                    NamedSql,
                    row => row.GetString(0),
                    order,
                    some.Select(pair => pair.Sample).ToArray(),
                    some.Select(pair => pair.Parameter).ToArray()
                )
            );
        return keys;
    }

    /// <summary>A life that is at hand already holds this command's changes, and is never read again.</summary>
    private static async Task AddLivesAsync(Db db, Guid order, Lives lives, IEnumerable<string> keys)
    {
        foreach (ResultLife life in (await db.LoadLivesAsync(order, keys.Where(key => !lives.Has(key)))).All)
            lives.Keep(life);
    }
}
