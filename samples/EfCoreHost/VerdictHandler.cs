using System.Globalization;
using LimsConformity;
using Microsoft.EntityFrameworkCore;
using Wolverine;

namespace EfCoreHost;

/// <summary>A message comes at least once and in any order, so a row takes only news of a later position.</summary>
public static class VerdictHandler
{
    public static Task Handle(ConformityStatementIssued issued, Envelope envelope, LimsDb db) =>
        NoteAsync(db, envelope, issued.Statement, $"{issued.Statement.Decision.Verdict}");

    public static Task Handle(ConformityStatementWithheld withheld, Envelope envelope, LimsDb db) =>
        NoteAsync(db, envelope, withheld.Statement, "Withheld");

    public static Task Handle(ConformityStatementWithdrawn withdrawn, Envelope envelope, LimsDb db) =>
        NoteAsync(db, envelope, withdrawn.OrderId, withdrawn.Key, "Withdrawn", withdrawn.Reason);

    public static Task Handle(CommandRefused<RecordResults> refused, LimsDb db)
    {
        string[] keys = [.. refused.Command.Results.Select(result => result.Key)];
        return db
            .Measurements.Where(row =>
                row.OrderId == refused.Command.OrderId && keys.Contains(row.Key) && row.Position == 0
            )
            .ExecuteUpdateAsync(set =>
                set.SetProperty(row => row.State, "Refused").SetProperty(row => row.Text, refused.Refusal.ToString())
            );
    }

    private static Task<int> NoteAsync(LimsDb db, Envelope envelope, Statement statement, string state) =>
        NoteAsync(db, envelope, statement.OrderId, statement.Key, state, statement.Decision.Text);

    private static Task<int> NoteAsync(LimsDb db, Envelope envelope, Guid order, string key, string state, string? text)
    {
        long position = long.Parse(envelope.Headers[EventFeed.PositionHeader]!, CultureInfo.InvariantCulture);
        return db
            .Measurements.Where(row => row.OrderId == order && row.Key == key && row.Position < position)
            .ExecuteUpdateAsync(set =>
                set.SetProperty(row => row.State, state)
                    .SetProperty(row => row.Text, text)
                    .SetProperty(row => row.Position, position)
            );
    }
}
