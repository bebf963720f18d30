namespace LimsConformity;

/// <summary>Tells the analyst where a file and its order disagree, and the import leaves the order as it is.</summary>
internal static class ImportNotes
{
    private const int MaxNamed = 10;

    /// <summary>
    /// Current statements whose keys the file lacks. A file that corrects ends none by omission, so all are named;
    /// otherwise only those that a row may double, because it has their sample and parameter.
    /// </summary>
    public static async Task<Bilingual[]> OnLeftOutAsync(
        Store store,
        ImportTable import,
        CancellationToken cancellation
    )
    {
        await using Db db = await store.ConnectAsync(cancellation);
        List<(Guid Id, Guid Result, (string?, string?) Subject)> standing = await db.ListAsync(
            "SELECT id, result_id, sample, parameter FROM conformity.statements WHERE order_id = $1 AND status = 'current' ORDER BY id",
            row => (row.GetGuid(0), row.GetGuid(1), (row.OrDefault<string>(2), row.OrDefault<string>(3))),
            import.OrderId
        );
        if (standing is [])
            return [];

        // The sets are compared here, because PostgreSQL may plan that as every row against every other.
        bool corrects = import.CorrectionReason is not null;
        HashSet<Guid> given =
        [
            .. import.Rows.Select(row => NamedIds.Result(import.OrderId, UserText.Tidy(row.Entry.Key)!)),
        ];
        HashSet<(string?, string?)> subjects =
        [
            .. import.Rows.Select(row => (Projection.Name(row.Entry.Sample), Projection.Name(row.Entry.Parameter))),
        ];
        Guid[] left =
        [
            .. standing
                .Where(row => !given.Contains(row.Result) && (corrects || subjects.Contains(row.Subject)))
                .Take(MaxNamed + 1)
                .Select(row => row.Id),
        ];
        if (
            Name(
                (await StandingResult.LoadAsync(db, new Conditions().And("s.id = ANY (?)", left))).Select(result =>
                    result.Statement.Key
                )
            )
            is not { } keys
        )
            return [];

        return corrects ? [RecordingMessages.KeysLeftOut(keys)] : [RecordingMessages.RowsMayDouble(keys)];
    }

    /// <summary>Rows that were answered with a statement that no longer stands.</summary>
    public static Bilingual[] OnEnded(IEnumerable<StatementView> answers) =>
        Name(answers.Where(answer => answer.Status != StatementStatus.Current).Select(answer => answer.Key))
            is not { } keys
            ? []
            : [RecordingMessages.RowsEnded(keys)];

    private static string? Name(IEnumerable<string> keys) =>
        keys.Take(MaxNamed + 1).ToList() is [_, ..] some
            ? string.Join(", ", some.Take(MaxNamed).Select(UserText.Quote)) + (some.Count > MaxNamed ? ", …" : "")
            : null;
}
