using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace LimsConformity.IntegrationTests;

internal static class ProofSteps
{
    /// <summary>
    /// An order in which W-1 passes with 47 mg/l, and W-2 fails with 53 mg/l. Nothing of it is sealed.
    /// </summary>
    public static Task<Guid> TwoSamplesAsync(this Lab lab) =>
        lab.OrderWithAsync(ReportSteps.InEnglish(), Nitrate("W-1", "47"), Nitrate("W-2", "53"));

    public static Task<Outcome<ReportView>> TryReleaseAsync(this Lab lab, Guid order) =>
        lab.RunAsync(ReportSteps.ReleaseOf(order) with { Acknowledged = Enum.GetValues<Finding>() });

    public static async Task<byte[]> ReleasePdfAsync(this Lab lab, Guid order) =>
        await lab.ReportAsync(order, ReportFormat.Pdf, number: (await lab.TryReleaseAsync(order)).Value.Number);

    public static async Task<string> SaveAsync(this Lab lab, byte[] file)
    {
        string path = lab.PathOf(Guid.NewGuid().ToString("N"));
        await File.WriteAllBytesAsync(path, file, Cancellation);
        return path;
    }

    /// <summary>Runs verify-report as a client would, with no store to turn to.</summary>
    public static async Task<ToolRun> VerifyReportAsync(
        this Lab lab,
        byte[] file,
        string key,
        params string[] options
    ) =>
        await ToolRun.OfAsync([
            "verify-report",
            await lab.SaveAsync(file),
            "--key",
            key,
            "--data",
            lab.PathOf("no store"),
            .. options,
        ]);

    public static async Task<string?> WhyItFailsAsync(this Lab lab, byte[] file, string key, params string[] options) =>
        (string?)(await lab.VerifyReportAsync(file, key, ["--json", .. options])).Exits(1).Json.Single()["cause"];

    public static async Task<JsonNode> VerifiedAsync(this Lab lab, byte[] file, string key, params string[] options) =>
        (await lab.VerifyReportAsync(file, key, ["--json", .. options])).Exits(0).Json.Single();

    /// <summary>The digits of the signature and its padding, as the PDF's own byte range places them.</summary>
    public static (int Start, int End) SignatureIn(byte[] pdf)
    {
        Match range = Regex.Match(Encoding.Latin1.GetString(pdf), @"/ByteRange\s*\[\s*0 (\d+) (\d+) ");
        return (int.Parse(range.Groups[1].Value, null) + 1, int.Parse(range.Groups[2].Value, null) - 1);
    }

    public static X509Certificate2 CertificateOf(string name, int daysLeft = 30, params X509Extension[] extensions)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256);
        foreach (X509Extension extension in extensions)
            request.CertificateExtensions.Add(extension);
        return request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-60), DateTimeOffset.UtcNow.AddDays(daysLeft));
    }
}
