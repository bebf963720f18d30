using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using LimsConformity.Seals;
using LimsConformity.Storage;

namespace LimsConformity.Reports;

/// <summary>
/// The self-signed certificate of a laboratory that has set none. It is kept in the key folder, so that a client need
/// tell a PDF reader only once to trust it. Each report's seal vouches for it, so losing it harms no report.
/// </summary>
internal static class OwnCertificate
{
    private const int YearsValid = 30;

    /// <summary>The longest common name that RFC 5280 allows.</summary>
    private const int MaxName = 64;

    /// <summary>
    /// It is made anew when the laboratory is renamed, and when the ledger's key is rotated: whoever took that key had
    /// this one too.
    /// </summary>
    public static SigningCertificate ReadOrMake(
        KeyRing ring,
        VerifierKey ledgerKey,
        string laboratory,
        DateTimeOffset now
    )
    {
        var name = new X500DistinguishedNameBuilder();
        name.AddCommonName(string.Concat(UserText.OneLine(laboratory).EnumerateRunes().Take(MaxName)));
        name.AddOrganizationalUnitName($"Ledger key {ledgerKey.Id:x8}");
        X500DistinguishedName subject = name.Build();

        string file = ring.ReportCertificateFile;
        using (X509Certificate2? kept = File.Exists(file) ? Read(file) : null)
        {
            if (
                kept is null
                || !kept.SubjectName.RawData.SequenceEqual(subject.RawData)
                || now < kept.NotBefore
                || now.AddYears(1) > kept.NotAfter
            )
                PrivateFiles.Write(file, Make(subject, now));
        }

        return new([Read(file)]);
    }

    private static X509Certificate2 Read(string file)
    {
        try
        {
            return X509Certificate2.CreateFromPemFile(file);
        }
        catch (Exception fault) when (fault is CryptographicException or ArgumentException)
        {
            throw new StoreFaultException(
                $"{file} is damaged. Restore it from its backup, or delete it to have another made."
            );
        }
    }

    private static string Make(X500DistinguishedName subject, DateTimeOffset now)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest(subject, key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForEndEntity(critical: true));
        request.CertificateExtensions.Add(
            new X509KeyUsageExtension(
                X509KeyUsageFlags.DigitalSignature | X509KeyUsageFlags.NonRepudiation,
                critical: true
            )
        );

        // A reader's clock may be slow.
        using X509Certificate2 certificate = request.CreateSelfSigned(now.AddDays(-1), now.AddYears(YearsValid));
        return $"{certificate.ExportCertificatePem()}\n{key.ExportPkcs8PrivateKeyPem()}\n";
    }
}
