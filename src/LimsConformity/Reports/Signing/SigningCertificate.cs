using System.Globalization;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using LimsConformity.Messages;

namespace LimsConformity.Reports;

/// <summary>The certificate that signs a PDF, with its private key and its issuers' certificates.</summary>
internal sealed class SigningCertificate(IReadOnlyList<X509Certificate2> chain) : IDisposable
{
    private const string Rsa = "1.2.840.113549.1.1.1";
    private const string EllipticCurve = "1.2.840.10045.2.1";

    /// <summary>The <see cref="Signer"/> is one of them.</summary>
    public IReadOnlyList<X509Certificate2> Chain => chain;

    public X509Certificate2 Signer => chain.Single(link => link.HasPrivateKey);

    /// <summary>
    /// The laboratory's own, from a PKCS #12 file. It is read for each release, so renewing it needs no restart. One
    /// that cannot sign stops the release: nobody should send a report that is signed otherwise than they think.
    /// </summary>
    public static Outcome<SigningCertificate> Load(string file, string? password, DateTimeOffset now)
    {
        SigningCertificate certificate;
        try
        {
            // macOS cannot keep a key in memory alone.
            X509KeyStorageFlags storage = OperatingSystem.IsMacOS()
                ? X509KeyStorageFlags.DefaultKeySet
                : X509KeyStorageFlags.EphemeralKeySet;
            certificate = new([.. X509CertificateLoader.LoadPkcs12CollectionFromFile(file, password, storage)]);
        }
        catch (Exception fault) when (fault is CryptographicException or IOException or UnauthorizedAccessException)
        {
            return Refusal.Conflict("", SigningMessages.CertificateUnreadable);
        }

        if (certificate.FindObstacle(now) is not { } obstacle)
            return certificate;
        certificate.Dispose();
        return Refusal.Conflict("", obstacle);
    }

    public void Dispose()
    {
        foreach (X509Certificate2 link in chain)
            link.Dispose();
    }

    private static string Day(DateTime local) =>
        local.ToUniversalTime().ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    private Message? FindObstacle(DateTimeOffset now)
    {
        if (chain.Count(link => link.HasPrivateKey) != 1 || Signer.PublicKey.Oid.Value is not (Rsa or EllipticCurve))
            return SigningMessages.CertificateCannotSign;

        const X509KeyUsageFlags Signing = X509KeyUsageFlags.DigitalSignature | X509KeyUsageFlags.NonRepudiation;
        if (Signer.Extensions.OfType<X509KeyUsageExtension>().Any(usage => (usage.KeyUsages & Signing) == 0))
            return SigningMessages.CertificateCannotSign;
        if (now < Signer.NotBefore || now > Signer.NotAfter)
            return SigningMessages.CertificateNotValid(Day(Signer.NotBefore), Day(Signer.NotAfter));
        return null;
    }
}
