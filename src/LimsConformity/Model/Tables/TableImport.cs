using LimsConformity.Messages;

namespace LimsConformity.Model;

/// <summary>
/// Decides what a table adds to an order: its results, its pending rows, and the details in its columns.
/// <paramref name="earlier"/> is the import of the part before, if the table comes in parts.
/// </summary>
internal sealed class TableImport(
    Transitions transitions,
    ImportedTable table,
    string? reason,
    TableImport? earlier = null
)
{
    private readonly List<string> heldBack = [];
    private long? importVersion = earlier?.importVersion;

    /// <summary>
    /// The details that the table gives otherwise than the order, and could not change for want of a reason.
    /// </summary>
    public IReadOnlyList<string> HeldBack => heldBack;

    private Changes Changes => transitions.Changes;

    /// <summary>
    /// The statement of each row. <paramref name="entries"/> are the rows' entries, tidied and under their results'
    /// keys.
    /// </summary>
    public Outcome<StoredStatement[]> Record(ResultEntry[] entries, Lives lives)
    {
        var submissions = new Submissions(transitions, lives, reason);
        Outcome<StoredStatement[]> answers = table
            .Rows.Zip(entries)
            .Each(
                row => submissions.Submit(row.Second, () => SourceOf(row.First.Row, row.First.Cells)),
                table.FirstIndex
            );
        if (answers.IsRefused)
            return answers;

        // After the results, because a result that is recorded later than a pending row answers it.
        foreach (PendingRow row in table.Pending)
        {
            ResultLife life = lives[row.Key];
            if (life.State != ResultState.Unknown && !life.HasHadNames(row.Sample, row.Parameter))
                return Refusal.Conflict(
                    $"row {row.Row}, key",
                    RecordingMessages.PendingKeyTaken(UserText.Quote(row.Key))
                );
            lives.Keep(transitions.Await(life, () => EventOf(row)));
        }

        return answers;
    }

    /// <summary><paramref name="records"/> are those of the table's samples, oldest first.</summary>
    public void Describe(IEnumerable<SampleRegistered> records)
    {
        ILookup<string, SampleRegistered> registered = records.ToLookup(record => record.Key);
        if (table.Details is { } details)
            DescribeOrder(details);
        foreach (ImportedSample sample in table.Samples.DistinctBy(sample => SampleNames.KeyOf(sample.Name)))
            DescribeSample(
                sample,
                registered[SampleNames.KeyOf(sample.Name)].LastOrDefault() ?? Registering.Blank(sample.Name)
            );
    }

    private void DescribeOrder(OrderDetails given)
    {
        Order order = transitions.Order;
        var (taken, held) = DetailFields.FromTable(order.Details, order.Described?.Imported, given, reason is not null);
        heldBack.AddRange(held);
        if (taken != new OrderDetails())
            Changes.Append(
                new OrderDetailsRecorded
                {
                    Details = DetailFields.Overlay(order.Details, taken),
                    Imported = DetailFields.Overlay(order.Described?.Imported, taken),
                    Reason = reason,
                }
            );
    }

    private void DescribeSample(ImportedSample given, SampleRegistered standing)
    {
        var (taken, held) = DetailFields.FromTable(
            standing.Details,
            standing.Imported,
            given.Details,
            reason is not null
        );
        heldBack.AddRange(held.Select(field => $"{given.Name}: {field}"));
        if (taken != new SampleDetails())
            Changes.Append(
                standing with
                {
                    Details = DetailFields.Overlay(standing.Details, taken),
                    Imported = DetailFields.Overlay(standing.Imported, taken),
                    Reason = reason,
                }
            );
    }

    private ResultAwaited EventOf(PendingRow row) =>
        new()
        {
            Key = row.Key,
            Sample = row.Sample,
            Parameter = row.Parameter,
            Source = SourceOf(row.Row, row.Cells),
            Point = row.Point,
        };

    /// <summary>The file goes on record with the first row that does, so a table that changes nothing writes nothing.
    /// </summary>
    private SourceRow SourceOf(int row, IReadOnlyList<string> cells) =>
        new(importVersion ??= Changes.Append(table.File).Version, row, cells);
}
