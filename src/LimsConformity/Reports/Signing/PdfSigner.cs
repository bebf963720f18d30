using System.Formats.Asn1;
using System.Security.Cryptography;
using System.Security.Cryptography.Pkcs;
using System.Security.Cryptography.X509Certificates;
using LimsConformity.Seals;
using LimsConformity.Verifying;

namespace LimsConformity.Reports;

/// <summary>
/// Fills the blank in a finished PDF with a detached CMS signature (ISO 32000-1, 12.8.3.3), which holds the time stamp
/// and the seal.
/// </summary>
internal sealed class PdfSigner(SigningCertificate certificate, SigningKey ledgerKey, Uri? timeStampAuthority)
{
    /// <summary>For the signature itself, the signer's name, the attributes and the seal.</summary>
    private const int RoomBesideCertificates = 4096;

    /// <summary>Random, so that no user's text can be taken for it.</summary>
    public byte[] Blank { get; } =
        RandomNumberGenerator.GetBytes(
            RoomBesideCertificates
                + certificate.Chain.Sum(link => link.RawData.Length)
                + (timeStampAuthority is null ? 0 : TimeStamping.MaxBytes)
        );

    public async Task<Outcome<byte[]>> SignAsync(byte[] file, DateTimeOffset at, CancellationToken cancellation)
    {
        byte[] blank = [(byte)'<', .. ReportSeal.Hexadecimal(Blank), (byte)'>'];
        int start = file.AsSpan().IndexOf(blank);
        if (start < 0)
            throw new InvalidOperationException("The PDF was made without a place for its signature.");

        SignedCms signed = PdfSignature.Around(file, start..(start + blank.Length));
        signed.ComputeSignature(SignerAt(at));
        if (timeStampAuthority is not null)
        {
            Outcome<byte[]> stamp = await TimeStamping.RequestAsync(
                timeStampAuthority,
                signed.SignerInfos[0],
                cancellation
            );
            if (stamp.IsRefused)
                return stamp.Refusal;
            signed.SignerInfos[0].AddUnsignedAttribute(new(PdfSignature.TimeStampAttribute, stamp.Value));
        }

        var seal = new AsnWriter(AsnEncodingRules.DER);
        seal.WriteOctetString(ReportSeal.Placeholder(ledgerKey));
        signed.SignerInfos[0].AddUnsignedAttribute(new(PdfSignature.SealAttribute, seal.Encode()));

        byte[] padded = new byte[Blank.Length];
        signed.Encode().CopyTo(padded, 0);
        ReportSeal.Hexadecimal(padded).CopyTo(file, start + 1);
        ReportSeal.Apply(file, ledgerKey);
        return file;
    }

    private CmsSigner SignerAt(DateTimeOffset at)
    {
        // The chain is the one in the certificate's file. Building one could send requests to its issuers.
        var signer = new CmsSigner(SubjectIdentifierType.IssuerAndSerialNumber, certificate.Signer)
        {
            DigestAlgorithm = Oid.FromFriendlyName("SHA256", OidGroup.HashAlgorithm),
            IncludeOption = X509IncludeOption.None,
        };
        signer.Certificates.AddRange(certificate.Chain.ToArray());
        signer.SignedAttributes.Add(new Pkcs9SigningTime(at.UtcDateTime));
        return signer;
    }
}
