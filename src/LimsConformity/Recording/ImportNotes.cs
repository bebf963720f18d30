using LimsConformity.Messages;
using LimsConformity.Model;
using LimsConformity.ReadModels;
using LimsConformity.Storage;

namespace LimsConformity.Recording;

/// <summary>
/// Tells the analyst where a file and its order disagree, and what an import did that they might not expect.
/// </summary>
internal static class ImportNotes
{
    private const int MaxNamed = 10;

    /// <summary>
    /// Current statements whose keys the file lacks. A file that corrects ends none by omission, so all are named;
    /// otherwise only those that a row may double, because it has their sample and parameter.
    /// </summary>
    public static async Task<Bilingual[]> OnLeftOutAsync(Db db, ImportTable import, ResultEntry[] entries, Lives lives)
    {
        List<(Guid Id, (string?, string?) Subject)> standing = await db.ListAsync(
            "SELECT id, sample, parameter FROM conformity.statements WHERE order_id = $1 AND status = 'current' ORDER BY id",
            row => (row.GetGuid(0), (row.OrDefault<string>(1), row.OrDefault<string>(2))),
            import.OrderId
        );

        // The sets are compared here, because PostgreSQL may plan that as every row against every other.
        bool corrects = import.CorrectionReason is not null;
        HashSet<Guid> given =
        [
            .. entries
                .Select(entry => lives[entry.Key])
                .Concat(lives.All.Where(life => life.IsCombined))
                .SelectMany(life => life.Statements)
                .Select(stored => stored.Id),
        ];
        HashSet<(string?, string?)> subjects =
        [
            .. entries.Select(entry => (ReadModelRows.Name(entry.Sample), ReadModelRows.Name(entry.Parameter))),
        ];
        Guid[] left =
        [
            .. standing
                .Where(row => !given.Contains(row.Id) && (corrects || subjects.Contains(row.Subject)))
                .Take(MaxNamed + 1)
                .Select(row => row.Id),
        ];
        if (left is [])
            return [];

        List<StoredStatement> statements = await StatementRows.LoadAsync(
            db,
            new Conditions().And("s.id = ANY (?)", left)
        );
        return Note(
            statements.Select(stored => UserText.Quote(stored.Statement.Key)),
            corrects ? RecordingMessages.KeysLeftOut : RecordingMessages.RowsMayDouble
        );
    }

    /// <summary><paramref name="storedVersion"/> is the order's version before the import.</summary>
    public static Bilingual[] OnAnswers(
        ImportedTable table,
        IReadOnlyList<StatementView> answers,
        TableImport import,
        long storedVersion
    )
    {
        return
        [
            .. Note(KeysOf(answer => answer.Status == StatementStatus.Superseded), RecordingMessages.RowsEnded),
            .. Note(
                KeysOf(answer => answer.Status is StatementStatus.Withdrawn or StatementStatus.Void),
                RecordingMessages.RowsStayWithdrawn
            ),
            .. Note(
                KeysOf(answer =>
                    answer.Stored.Version > storedVersion && answer.Findings.Contains(Finding.RevisionOverridden)
                ),
                RecordingMessages.RevisionsOverridden
            ),
            .. Note(
                table.Rows.Zip(answers).Where(row => row.Second.Warnings is not null).Select(row => $"{row.First.Row}"),
                RecordingMessages.RowsWithFutureDates
            ),
            .. Note(import.HeldBack, RecordingMessages.DetailsHeldBack),
            .. StatedVerdicts.Notes(table, answers),
        ];

        IEnumerable<string> KeysOf(Func<StatementView, bool> wanted) =>
            answers.Where(wanted).Select(answer => UserText.Quote(answer.Key));
    }

    /// <summary>
    /// Rows that were taken for repeats, although they say of accreditation or a provider what their results do not.
    /// </summary>
    public static Bilingual[] OnUnmarked(ResultEntry[] entries, Lives lives)
    {
        return Note(
            entries
                .Where(row => HasMark(row) && !lives[row.Key].Entries.Any(entry => HasMark(entry.Event.Entry)))
                .Select(row => UserText.Quote(row.Key)),
            RecordingMessages.MarksNotRecorded
        );

        static bool HasMark(ResultEntry entry) => entry.Accredited is not null || entry.Provider is not null;
    }

    private static Bilingual[] Note(IEnumerable<string> names, Func<string, Message> message)
    {
        List<string> some = [.. names.Take(MaxNamed + 1)];
        return some is []
            ? []
            : [message(string.Join(", ", some.Take(MaxNamed)) + (some.Count > MaxNamed ? ", …" : ""))];
    }
}
