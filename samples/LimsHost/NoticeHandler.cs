using LimsConformity;
using Marten;

namespace LimsHost;

/// <summary>What the LIMS has to tell a client.</summary>
public sealed record Notice(string Id, string Text);

/// <summary>
/// A message comes at least once and in any order, so each notice has an id of its own and is stored again harmlessly.
/// </summary>
public static class NoticeHandler
{
    public static void Handle(ConformityStatementIssued issued, IDocumentSession session) =>
        session.Store(new Notice($"issued {issued.Statement.StatementId}", issued.Statement.Decision.Text!));

    public static void Handle(ConformityStatementSuperseded superseded, IDocumentSession session) =>
        session.Store(
            new Notice(
                $"superseded {superseded.StatementId}",
                $"Replaced by {superseded.SupersededBy}: {superseded.Reason}"
            )
        );

    public static void Handle(ConformityStatementWithdrawn withdrawn, IDocumentSession session) =>
        session.Store(new Notice($"withdrawn {withdrawn.StatementId}", withdrawn.Reason));
}
