using LimsConformity.Model;
using LimsConformity.Seals;
using LimsConformity.Storage;
using LimsConformity.Verifying;

namespace LimsConformity.Reports;

/// <summary>What a released PDF carries beside its pages.</summary>
/// <param name="Evidence">The JSON to attach.</param>
/// <param name="Blank">
/// Bytes to write in place of the signature, which can be made only when the file is finished.
/// </param>
internal sealed record ReportProof(byte[] Evidence, byte[] Blank);

/// <summary>
/// Makes the PDF of a release: seals the order's events, attaches those that the report rests on, and signs the file.
/// </summary>
/// <remarks> It runs while the order is locked, so no event can come between the checkpoint and the release. The
/// checkpoint is committed apart and first. If the release then fails, all that remains is a checkpoint like any other.
/// </remarks>
internal static class SignedPdf
{
    public static async Task<Outcome<byte[]>> MakeAsync(
        Store store,
        Db db,
        ReportContent report,
        Func<ReportContent, ReportFormat, byte[]> render
    )
    {
        Checkpoint latest = await Sealer.SealAsync(store, progress: null, db.Cancellation);
        KeyRing ring = await KeyRing.OpenAsync(store, db);
        SigningKey key = ring.ReadSigningKey() ?? throw ring.MissingKey();

        // The key may have been rotated since that checkpoint, and one key must be enough to check a report.
        Checkpoint checkpoint = Checkpoint.Parse(SignedNote.Sign(latest.Note.Body, [key]))!;

        Outcome<SigningCertificate> certificate = store.Options.ReportCertificate is { Length: > 0 } file
            ? SigningCertificate.Load(file, store.Options.ReportCertificatePassword, report.MadeAt)
            : OwnCertificate.ReadOrMake(ring, key.Verifier, report.Letterhead.Name!, report.MadeAt);
        if (certificate.IsRefused)
            return certificate.Refusal;

        using SigningCertificate signing = certificate.Value;
        var signer = new PdfSigner(signing, key, store.Options.TimeStampAuthority);
        byte[] evidence = await AttachedEvidence.WriteAsync(
            db,
            report,
            await store.Catalogue.LoadAsync(db),
            checkpoint
        );
        EnsureItHolds(evidence, key.Verifier);
        byte[] unsigned = render(report with { Proof = new(evidence, signer.Blank) }, ReportFormat.Pdf);
        return await signer.SignAsync(unsigned, report.MadeAt, db.Cancellation);
    }

    /// <summary>The laboratory hears of a fault before its client does.</summary>
    private static void EnsureItHolds(byte[] evidence, VerifierKey key)
    {
        ReportVerification check = ReportEvidenceCheck.Run(evidence, key);
        if (check.Failure is null)
            return;

        string cause = check.Faults switch
        {
            [{ Version: { } version } first, ..] => $"event {version} of the order: {first.Detail}",
            [var first, ..] => first.Detail,
            _ => check.Failure.English,
        };
        throw new StoreFaultException(
            $"The report would not verify, so it is not released: {cause}. Run `lims-conformity verify` and `lims-conformity replay`."
        );
    }
}
