using LimsConformity.Messages;
using LimsConformity.Model;

namespace LimsConformity.Recording;

/// <summary>Tells the analyst what an import did that they might not expect.</summary>
internal sealed class ImportNotes
{
    private readonly FirstNames unmarked = new();
    private readonly FirstNames superseded = new();
    private readonly FirstNames withdrawn = new();
    private readonly FirstNames overriding = new();
    private readonly FirstNames future = new();
    private readonly FirstNames heldBack = new();
    private readonly FirstNames statedOtherwise = new();

    public Bilingual[] All =>
        [
            .. unmarked.Note(RecordingMessages.MarksNotRecorded),
            .. superseded.Note(RecordingMessages.RowsEnded),
            .. withdrawn.Note(RecordingMessages.RowsStayWithdrawn),
            .. overriding.Note(RecordingMessages.RevisionsOverridden),
            .. future.Note(RecordingMessages.RowsWithFutureDates),
            .. heldBack.Note(RecordingMessages.DetailsHeldBack),
            .. StatedVerdicts.Notes(statedOtherwise),
        ];

    public void Follow(TableImport import) => heldBack.AddRange(import.HeldBack);

    /// <summary><paramref name="storedVersion"/> is the order's version before the row's part.</summary>
    public void Follow(ImportedRow row, StatementView answer, ResultLife life, long storedVersion)
    {
        // It was taken for a repeat, although it says of accreditation or a provider what its result does not.
        if (HasMark(row.Entry) && !life.Entries.Any(entry => HasMark(entry.Event.Entry)))
            unmarked.Add(UserText.Quote(life.Key));

        if (answer.Status == StatementStatus.Superseded)
            superseded.Add(UserText.Quote(life.Key));
        if (answer.Status is StatementStatus.Withdrawn or StatementStatus.Void)
            withdrawn.Add(UserText.Quote(life.Key));
        if (answer.Stored.Version > storedVersion && answer.Findings.Contains(Finding.RevisionOverridden))
            overriding.Add(UserText.Quote(life.Key));
        if (answer.Warnings is not null)
            future.Add($"{row.Row}");
        if (StatedVerdicts.Difference(row, answer) is { } difference)
            statedOtherwise.Add(difference);
    }

    private static bool HasMark(ResultEntry entry) => entry.Accredited is not null || entry.Provider is not null;
}
