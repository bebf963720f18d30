using LimsConformity.Messages;
using LimsConformity.Model;
using LimsConformity.ReadModels;
using LimsConformity.Storage;

namespace LimsConformity.Recording;

/// <summary>
/// The current statements whose keys a file lacks. A file that corrects ends none by omission, so all are named;
/// otherwise only those that a row may double, because it has their sample and parameter.
/// </summary>
/// <remarks>The sets are compared here, because PostgreSQL may plan that as every row against every other.</remarks>
internal sealed class LeftOutStatements(List<LeftOutStatements.Standing> standing, bool corrects)
{
    private readonly HashSet<Guid> lacking = [.. standing.Select(row => row.Id)];
    private readonly HashSet<(string?, string?)> unnamed = [.. standing.Select(row => row.Subject)];

    /// <summary>Call before any row is stored.</summary>
    public static async Task<LeftOutStatements> LoadAsync(Db db, ImportTable import)
    {
        var names = new Sharing();
        List<Standing> standing = await db.ListAsync(
            "SELECT id, sample, parameter FROM conformity.statements WHERE order_id = $1 AND status = 'current' ORDER BY id",
            row => new Standing(
                row.GetGuid(0),
                (names.Of(row.OrDefault<string>(1)), names.Of(row.OrDefault<string>(2)))
            ),
            import.OrderId
        );
        return new(standing, corrects: import.CorrectionReason is not null);
    }

    public void Follow(ResultEntry[] entries, Lives lives)
    {
        IEnumerable<ResultLife> given = entries
            .Select(entry => lives[entry.Key])
            .Concat(lives.All.Where(life => life.IsCombined));
        lacking.ExceptWith(given.SelectMany(life => life.Statements).Select(stored => stored.Id));
        unnamed.ExceptWith(
            entries.Select(entry => (ReadModelRows.Name(entry.Sample), ReadModelRows.Name(entry.Parameter)))
        );
    }

    public async Task<Bilingual[]> NoteAsync(Db db)
    {
        Guid[] left =
        [
            .. standing
                .Where(row => lacking.Contains(row.Id) && (corrects || !unnamed.Contains(row.Subject)))
                .Take(FirstNames.Room + 1)
                .Select(row => row.Id),
        ];
        if (left is [])
            return [];

        List<StoredStatement> statements = await StatementRows.LoadAsync(
            db,
            new Conditions().And("s.id = ANY (?)", left),
            left.Length
        );
        var keys = new FirstNames(statements.Select(stored => UserText.Quote(stored.Statement.Key)));
        return keys.Note(corrects ? RecordingMessages.KeysLeftOut : RecordingMessages.RowsMayDouble);
    }

    public readonly record struct Standing(Guid Id, (string? Sample, string? Parameter) Subject);
}
