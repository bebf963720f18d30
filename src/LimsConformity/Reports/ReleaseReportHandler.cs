using LimsConformity.Messages;
using LimsConformity.Model;
using LimsConformity.Publishing;
using LimsConformity.Storage;

namespace LimsConformity.Reports;

internal sealed class ReleaseReportHandler(Store store) : CommandHandler<ReleaseReport, ReportView>(store)
{
    /// <summary>
    /// A release seals on a second connection. Releases take turns for their numbers anyway, and those that waited with
    /// a connection each could leave it none.
    /// </summary>
    private static readonly Guid Turn = Guid.NewGuid();

    protected override async Task<Outcome<ReportView>> HandleAsync(
        ReleaseReport command,
        CancellationToken cancellation
    )
    {
        using IDisposable turn = await Store.Turns.LockAsync(Turn, cancellation);
        return await Store.WriteHistoryAsync(
            command.OrderId,
            command.Person,
            (db, history, changes) => ReleaseAsync(command, db, history, changes),
            cancellation
        );
    }

    private static Release Record(ReportContent final, IReadOnlyList<ReleasedDocument> documents, Changes changes)
    {
        Cited<ReportConcluded> concluded = changes.Append(
            new ReportConcluded
            {
                Number = final.Release!.Number,
                CodeHash = final.Link?.CodeHash,
                Engine = Engine.Current.Version,
                Conclusions = final.History.Conclusions,
                Letterhead = final.Letterhead,
                Replaces = [.. final.Replaces.Select(earlier => earlier.Number)],
                Reason = final.Release.Reason,
                Designation = final.Release.Designation,
                Authoriser = final.Release.Authoriser is (null, null) ? null : final.Release.Authoriser,
            }
        );
        Cited<ReportReleased> released = changes.Append(
            new ReportReleased
            {
                Number = final.Release.Number,
                Language = final.Language,
                Statements = final.IdsOf(withdrawn: false),
                Withdrawn = final.IdsOf(withdrawn: true),
                Acknowledged = [.. final.Findings.Keys],
                Replaces = final.Previous?.Number,
                Documents = documents,
            }
        );
        return new(released.Version, released.Event, concluded.Event);
    }

    /// <summary>The releaser must have read this very draft, and acknowledged each of its findings.</summary>
    private static Refusal? CheckReview(ReleaseReport command, ReportContent draft)
    {
        if (command.SeenVersion is { } seen && seen != draft.Version)
            return Refusal.Conflict("version", ReportMessages.DraftOutdated);

        string open = string.Join(", ", draft.Findings.Keys.Except(command.Acknowledged).Select(Codes.Code));
        return open.Length > 0 ? Refusal.Conflict("acknowledge", ReportMessages.FindingsUnacknowledged(open)) : null;
    }

    private async Task<Outcome<ReportView>> ReleaseAsync(
        ReleaseReport command,
        Db db,
        OrderHistory history,
        Changes changes
    )
    {
        ReportContent draft = ReportContent.Of(
            history,
            command.Language,
            await Store.Catalogue.LoadAsync(db),
            Store,
            changes.At,
            await new LaboratoryReader(Store).LoadAsync(db)
        );
        if (draft.UpToDate is { } standing)
            return ReportView.Of(standing);
        if (await ReleaseObstacles.FindAsync(db, draft, command.Person, Store.Options) is [var obstacle, ..])
            return obstacle;
        if (CheckReview(command, draft) is { } refusal)
            return refusal;

        // The lock lasts until the commit, so a release that fails leaves no gap.
        await db.LockAsync(Locks.ReportNumbers);
        var (number, designation) = await ReportNumbers.NextAsync(db, draft);
        ReportContent final = draft with
        {
            Link = PublicLink.New(Store.Options),
            Release = new(number, command.By, changes.At, UserText.Tidy(command.Reason))
            {
                Designation = designation,
                Authoriser = new(UserText.Tidy(command.AuthoriserName), UserText.Tidy(command.AuthoriserFunction)),
            },
        };
        Outcome<byte[]> pdf = await SignedPdf.MakeAsync(Store, db, final, command.Render);
        if (pdf.IsRefused)
            return pdf.Refusal;

        List<ReleasedDocument> documents = [await ReleasedFiles.StoreAsync(db, ReportFormat.Pdf, pdf.Value)];
        foreach (ReportFormat format in Enum.GetValues<ReportFormat>().Except([ReportFormat.Pdf]))
            documents.Add(await ReleasedFiles.StoreAsync(db, format, command.Render(final, format)));
        return ReportView.Of(Record(final, documents, changes));
    }
}
