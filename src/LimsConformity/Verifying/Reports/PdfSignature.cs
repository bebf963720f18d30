using System.Formats.Asn1;
using System.Security.Cryptography;
using System.Security.Cryptography.Pkcs;
using System.Security.Cryptography.X509Certificates;

namespace LimsConformity.Verifying;

/// <summary>
/// A PDF's CMS signature, once it is found to hold. Whom to trust for a certificate is a PDF reader's matter.
/// </summary>
/// <param name="Subject">Whose certificate signed.</param>
/// <param name="Issuer">Who issued it. It is the subject for one that the product made.</param>
/// <param name="Sha256">The certificate's fingerprint.</param>
/// <param name="TimeStamp">Its RFC 3161 stamp, if it has one.</param>
internal sealed record PdfSignature(string Subject, string Issuer, string Sha256, TimeStamp? TimeStamp)
{
    /// <summary>The unsigned attribute that holds a time stamp (RFC 3161, appendix A).</summary>
    public const string TimeStampAttribute = "1.2.840.113549.1.9.16.2.14";

    /// <summary>
    /// The unsigned attribute that holds the <see cref="ReportSeal"/>. It is a random UUID in short parts, under the
    /// arc that Microsoft keeps for those: not every parser takes the single 128-bit number of the arc 2.25.
    /// </summary>
    public const string SealAttribute = "1.2.840.113556.1.8000.2554.21922.46326.10062.17969.32807.3492023.3034588";

    /// <summary>
    /// What a signature covers: all of a file but the string, with its angle brackets, that holds the signature.
    /// </summary>
    public static SignedCms Around(byte[] file, Range gap) =>
        new(new ContentInfo([.. file[..gap.Start], .. file[gap.End..]]), detached: true);

    /// <summary>The signature in which the seal stands. Null if it, or its time stamp, does not hold.</summary>
    public static PdfSignature? Check(byte[] file, ReportSeal seal)
    {
        int open = file.AsSpan(0, seal.Start).LastIndexOfAnyExcept(ReportSeal.Digits);
        int close = seal.End + file.AsSpan(seal.End).IndexOfAnyExcept(ReportSeal.Digits);
        if (open < 0 || file[open] != '<' || file[close] != '>')
            return null;

        try
        {
            byte[] padded = Convert.FromHexString(file.AsSpan((open + 1)..close));
            AsnDecoder.ReadEncodedValue(padded, AsnEncodingRules.BER, out _, out _, out int length);
            SignedCms signed = Around(file, open..(close + 1));
            signed.Decode(padded.AsSpan(0, length));
            signed.CheckSignature(verifySignatureOnly: true);
            return Describe(signed.SignerInfos[0]);
        }
        catch (Exception fault) when (fault is CryptographicException or AsnContentException or FormatException)
        {
            return null;
        }
    }

    private static PdfSignature? Describe(SignerInfo signer)
    {
        X509Certificate2 certificate = signer.Certificate!;
        string fingerprint = Convert.ToHexStringLower(certificate.GetCertHash(HashAlgorithmName.SHA256));
        var signature = new PdfSignature(certificate.Subject, certificate.Issuer, fingerprint, TimeStamp: null);

        CryptographicAttributeObject? stamp = signer
            .UnsignedAttributes.Cast<CryptographicAttributeObject>()
            .FirstOrDefault(attribute => attribute.Oid.Value == TimeStampAttribute);
        if (stamp is null)
            return signature;
        return
            Rfc3161TimestampToken.TryDecode(stamp.Values[0].RawData, out Rfc3161TimestampToken? token, out _)
            && token.VerifySignatureForSignerInfo(signer, out X509Certificate2? authority)
            ? signature with
            {
                TimeStamp = new(token.TokenInfo.Timestamp, authority.Subject),
            }
            : null;
    }
}

/// <summary>When an authority saw the signature, and the subject of that authority's certificate.</summary>
internal sealed record TimeStamp(DateTimeOffset At, string Authority);
