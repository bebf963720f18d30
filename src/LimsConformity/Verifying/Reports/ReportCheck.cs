using System.Security.Cryptography;
using LimsConformity.Messages;
using LimsConformity.Model;
using LimsConformity.Seals;

namespace LimsConformity.Verifying;

/// <summary>Checks a released report's file with no database.</summary>
/// <param name="keys">The laboratory's verifier keys.</param>
/// <param name="detach">Gives a PDF's evidence, or null if it has none. The module knows no file format.</param>
internal sealed class ReportCheck(VerifierKey[] keys, Func<byte[], byte[]?> detach)
{
    public const int MaxFileMegabytes = 256;

    /// <summary>By what the file itself carries.</summary>
    public ReportVerification Run(byte[] file)
    {
        if (ReportSeal.Find(file) is not { } seal)
            return ReportVerification.Failed(
                file.AsSpan().StartsWith("%PDF-"u8)
                    ? ReportCheckMessages.ReportUnsealed
                    : ReportCheckMessages.ReportNotPdf
            );
        if (keys.FirstOrDefault(known => seal.Note.IsSignedBy([known])) is not { } key)
            return ReportVerification.Failed(
                keys.Any(known => known.Name == seal.Signer)
                    ? ReportCheckMessages.SealOfAnotherKey
                    : ReportCheckMessages.SealOfAnotherLaboratory
            );
        if (!seal.IsOfKnownFormat)
            return ReportVerification.Failed(ReportCheckMessages.SealOfLaterRelease);
        if (!seal.Covers(file))
            return ReportVerification.Failed(ReportCheckMessages.ReportChanged);
        if (PdfSignature.Check(file, seal) is not { } signature)
            return ReportVerification.Failed(ReportCheckMessages.SignatureInvalid);

        ReportVerification found = ReportEvidenceCheck.Run(detach(file) ?? [], key);
        return found.Failure is null
            ? found with
            {
                Sha256 = HashOf(file),
                SealedBy = key.ToString(),
                Signature = signature,
            }
            : found;
    }

    /// <summary>
    /// Also by the order's evidence file, in which the event of each release holds the hashes of its files. That is all
    /// there is for a file without a seal: a PDF of release 1.0.0 or 1.1.0, a spreadsheet or a DCC.
    /// </summary>
    public async Task<Outcome<ReportVerification>> RunAsync(
        byte[] file,
        Stream orderEvidence,
        CancellationToken cancellation
    )
    {
        bool hasSeal = file.AsSpan().StartsWith("%PDF-"u8) && ReportSeal.Find(file) is not null;
        ReportVerification own = hasSeal ? Run(file) : new() { Sha256 = HashOf(file) };
        if (own.Outcome != VerificationOutcome.Verified)
            return own;

        OrderHistory? history = null;
        Outcome<Verification> order = await EvidenceCheck.RunAsync(orderEvidence, keys, cancellation, proven =>
            history = proven
        );
        return order.Select(whole => Combine(own, whole, history));
    }

    private static ReportVerification Combine(ReportVerification own, Verification whole, OrderHistory? history)
    {
        if (whole.FaultCount > 0)
            return ReportVerification.Failed(ReportCheckMessages.OrderEvidenceFaulty, whole.Faults);
        if (history is null)
            return new() { Engines = whole.Engines };

        Release? release = history.Releases.FirstOrDefault(released =>
            released.Report.Documents.Any(document => document.Sha256 == own.Sha256)
        );
        if (release is null)
            return ReportVerification.Failed(ReportCheckMessages.ReportNotInEvidence);

        OrderHistory then = history.Until(release.Version);
        HashSet<Guid> printed = [.. release.Report.Statements, .. release.Report.Withdrawn];
        if (!ShowsWhatStood(release.Report, then) || (own.Report is not null && !IsAsRecorded(own, release, printed)))
            return ReportVerification.Failed(ReportCheckMessages.ReportDiffersFromOrder);

        var standing = new ReportStanding(history);
        return own with
        {
            Report = HeadingOf(release, then),
            Events = whole.Sealed,
            Statements =
            [
                .. then
                    .Lives.All.SelectMany(life => life.Statements)
                    .Where(stored => printed.Contains(stored.Id))
                    .Select(stored => stored.ToView()),
            ],
            Conclusions = release.Concluded?.Conclusions ?? [],
            Engines = whole.Engines,
            Fate = new(
                standing.ReplacementOf(release)?.PrintedNumber,
                !standing.ChangesSince(release).IsEmpty,
                [.. release.WronglyConforming(then).Select(sample => sample.Name)]
            ),
        };
    }

    /// <summary>Whether it shows a standing statement of every result that had one, and no other as standing.</summary>
    private static bool ShowsWhatStood(ReportReleased report, OrderHistory then)
    {
        HashSet<Guid> shown = [.. report.Statements];
        ResultLife[] current = [.. then.Lives.All.Where(life => life.State == ResultState.Current)];
        return current.All(life => life.Standing.Any(stored => shown.Contains(stored.Id)))
            && shown.IsSubsetOf(current.SelectMany(life => life.Standing).Select(stored => stored.Id));
    }

    /// <summary>Whether the attachment says what the events of the release do.</summary>
    private static bool IsAsRecorded(ReportVerification attached, Release release, HashSet<Guid> printed) =>
        attached.Report!.Number == release.Number
        && printed.SetEquals(attached.Statements.Select(view => view.StatementId))
        && attached.Conclusions.SequenceEqual(release.Concluded?.Conclusions ?? []);

    private static ReportHeading HeadingOf(Release release, OrderHistory then) =>
        new()
        {
            Number = release.Number,
            PrintedNumber = release.PrintedNumber,
            Language = release.Report.Language,
            Laboratory = release.Concluded?.Letterhead.Name,
            OrderNumber = then.Order.Opened.Number,
            Client = then.Order.Client,
            ReleasedBy = release.Report.By,
            ReleasedAt = release.Report.At,
            Replaces =
            [
                .. then
                    .Releases.Where(earlier => release.Replaces.Contains(earlier.Number))
                    .Select(earlier => earlier.PrintedNumber),
            ],
        };

    private static string HashOf(byte[] file) => Convert.ToHexStringLower(SHA256.HashData(file));
}
