using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text.Json.Nodes;
using static LimsConformity.IntegrationTests.ProofSteps;

namespace LimsConformity.IntegrationTests;

public sealed class SigningTests
{
    [Fact]
    public async Task The_laboratorys_certificate_signs_and_one_that_cannot_stops_the_release()
    {
        await using Lab lab = await Lab.OpenAsync();
        Guid order = await lab.TwoSamplesAsync();
        using X509Certificate2 expired = CertificateOf("Expired", daysLeft: -1);
        using X509Certificate2 forIssuing = CertificateOf(
            "Other use",
            30,
            new X509KeyUsageExtension(X509KeyUsageFlags.KeyCertSign, true)
        );
        using X509Certificate2 withoutKey = X509CertificateLoader.LoadCertificate(expired.RawData);
        (lab.Options.ReportCertificate, lab.Options.ReportCertificatePassword) = (
            lab.PathOf("laboratory.p12"),
            "right"
        );

        Assert.Equal("certificate-unreadable", await WhyRefusedAsync(lab, order));
        Assert.Equal("certificate-unreadable", await WhyRefusedWithAsync(expired, "wrong"));
        Assert.Equal("certificate-not-valid", await WhyRefusedWithAsync(expired, "right"));
        Assert.Equal("certificate-cannot-sign", await WhyRefusedWithAsync(forIssuing, "right"));
        Assert.Equal("certificate-cannot-sign", await WhyRefusedWithAsync(withoutKey, "right"));

        // The tool finds the file from its data folder.
        await File.WriteAllBytesAsync(lab.PathOf("laboratory.p12"), IssuedToLaboratory("right"), Cancellation);
        await lab.SaveAsync(
            "settings.json",
            """{"laboratory": {"name": "L"}, "reportCertificate": "laboratory.p12", "reportCertificatePassword": "right"}"""
        );
        (
            await lab.ToolAsync([
                "release",
                "--order",
                "LB/0/2026",
                .. Codes.All<Finding>().SelectMany(code => (string[])["--acknowledge", code]),
            ])
        ).Exits(0);
        byte[] pdf = await lab.ReportAsync(order, ReportFormat.Pdf, number: 1);

        JsonNode signature = (await lab.VerifiedAsync(pdf, await lab.VerifierKeyAsync()))["signature"]!;
        Assert.Equal(
            ("CN=The Laboratory", "CN=Test Issuer"),
            ((string?)signature["subject"], (string?)signature["issuer"])
        );
        Assert.False(File.Exists(lab.KeyFile("report-certificate.pem")));
        Assert.Contains(Poppler.Valid, await lab.CheckSignatureAsync(pdf));

        async Task<string> WhyRefusedWithAsync(X509Certificate2 certificate, string password)
        {
            await File.WriteAllBytesAsync(
                lab.PathOf("laboratory.p12"),
                certificate.Export(X509ContentType.Pkcs12, password),
                Cancellation
            );
            return await WhyRefusedAsync(lab, order);
        }
    }

    [Fact]
    public async Task An_authority_stamps_the_signature_and_while_it_fails_nothing_is_released()
    {
        await using Lab lab = await Lab.OpenAsync();
        await using TimeStampServer authority = await TimeStampServer.StartAsync();
        lab.Options.TimeStampAuthority = new UriBuilder(authority.Url) { UserName = "lab", Password = "s%40cret" }.Uri;
        DateTimeOffset before = DateTimeOffset.UtcNow.AddSeconds(-1);

        byte[] pdf = await lab.ReleasePdfAsync(await lab.TwoSamplesAsync());

        JsonNode stamp = (await lab.VerifiedAsync(pdf, await lab.VerifierKeyAsync()))["signature"]!["timeStamp"]!;
        Assert.Equal("CN=Test Authority", (string?)stamp["authority"]);
        Assert.InRange((DateTimeOffset)stamp["at"]!, before, DateTimeOffset.UtcNow);
        Assert.Equal(
            ("application/timestamp-query", $"Basic {Convert.ToBase64String("lab:s@cret"u8)}"),
            authority.LastHeaders
        );

        Guid next = await lab.TwoSamplesAsync();
        byte[] earlier = authority.LastAnswer;
        foreach (
            var distort in (Func<byte[], byte[]>[])
                [
                    _ => earlier,
                    _ => [],
                    _ => [.. "<html>"u8],
                    answer => [.. answer[..^1], (byte)~answer[^1]],
                    _ => new byte[1 << 20],
                ]
        )
        {
            authority.Distort = distort;
            Assert.Equal("time-stamp-invalid", await WhyRefusedAsync(lab, next));
        }

        (authority.Status, authority.Distort) = (503, answer => answer);
        Assert.Equal("time-stamp-refused", await WhyRefusedAsync(lab, next));
        await authority.StopAsync();
        Assert.Equal("time-stamp-unavailable", await WhyRefusedAsync(lab, next));

        lab.Options.TimeStampAuthority = null;
        Assert.Equal(2, (await lab.TryReleaseAsync(next)).Value.Number);
        Assert.Contains(Poppler.Valid, await lab.CheckSignatureAsync(pdf));
    }

    [Fact]
    public async Task A_report_needs_the_one_key_that_was_current_and_its_certificate_lasts_as_long()
    {
        await using Lab lab = await Lab.OpenAsync();
        byte[] first = await lab.ReleasePdfAsync(await lab.TwoSamplesAsync());
        byte[] second = await lab.ReleasePdfAsync(await lab.TwoSamplesAsync());
        string oldKey = await lab.VerifierKeyAsync();
        Guid order = await lab.TwoSamplesAsync();
        await lab.SealAsync();

        // A rotation that stopped when it had written the key, so the last checkpoint bears only the old one.
        var ring = new KeyRing(
            lab.Options.KeyDirectory,
            (await lab.QueryAsync<Guid>("SELECT id FROM conformity.ledger_identity"))[0]
        );
        string newKey = ring.Renew(ring.ReadVerifiers()).Verifier.ToString();
        byte[] third = await lab.ReleasePdfAsync(order);

        Assert.Equal(await CertificateAsync(first, oldKey), await CertificateAsync(second, oldKey));
        Assert.NotEqual(await CertificateAsync(first, oldKey), await CertificateAsync(third, newKey));
        Assert.Equal("seal-of-another-key", await lab.WhyItFailsAsync(first, newKey));
        Assert.Equal("seal-of-another-key", await lab.WhyItFailsAsync(third, oldKey));
        await lab.VerifiedAsync(
            first,
            await lab.SaveAsync("all.keys", (await lab.ToolAsync("checkpoint", "--all-keys")).Output)
        );
        if (!OperatingSystem.IsWindows())
            Assert.Equal(PrivateFiles.OwnerOnly, File.GetUnixFileMode(lab.KeyFile("report-certificate.pem")));

        async Task<string?> CertificateAsync(byte[] pdf, string key) =>
            (string?)(await lab.VerifiedAsync(pdf, key))["signature"]!["sha256"];
    }

    [Fact]
    public async Task A_release_that_is_cut_off_after_signing_or_lacks_the_key_leaves_nothing_behind()
    {
        await using Lab lab = await Lab.OpenAsync();
        Guid order = await lab.TwoSamplesAsync();

        await using (Roadblock block = await Roadblock.SetAsync(lab, "LOCK conformity.documents"))
        {
            Task<Outcome<ReportView>> cutOff = lab.TryReleaseAsync(order);
            await block.QueueAsync(1);
            await Sql.RunAsync(
                lab.Owner,
                "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'"
            );
            await Assert.ThrowsAnyAsync<Npgsql.NpgsqlException>(() => cutOff);
        }

        string keys = lab.Options.KeyDirectory;
        lab.Options.KeyDirectory = lab.PathOf("another node");
        Assert.Contains(
            "signing key is not at",
            (await Assert.ThrowsAsync<StoreFaultException>(() => lab.TryReleaseAsync(order))).Message
        );
        lab.Options.KeyDirectory = keys;

        await lab.AssertVerifiedAsync();
        Assert.Equal([0], await lab.QueryAsync<long>("SELECT count(*) FROM conformity.documents"));
        Assert.Equal(
            1,
            (int)
                (await lab.VerifiedAsync(await lab.ReleasePdfAsync(order), await lab.VerifierKeyAsync()))["report"]![
                    "number"
                ]!
        );
    }

    [Fact]
    public async Task More_releases_at_once_than_there_are_connections_all_finish()
    {
        await using Lab lab = await Lab.OpenAsync();
        Guid[] orders = [await lab.TwoSamplesAsync(), await lab.TwoSamplesAsync(), await lab.TwoSamplesAsync()];
        lab.Options.ConnectionString += ";Maximum Pool Size=2";
        using var store = Store.Open(lab.Options);

        Outcome<ReportView>[] released = await Task.WhenAll(
            orders.Select(order =>
                (ReportSteps.ReleaseOf(order) with { Acknowledged = Enum.GetValues<Finding>() }).RunAsync(
                    store,
                    Cancellation
                )
            )
        );

        Assert.Equal([1, 2, 3], released.Select(report => report.Value.Number).Order());
    }

    private static async Task<string> WhyRefusedAsync(Lab lab, Guid order)
    {
        long events = await lab.CountEventsAsync();
        Refusal refusal = (await lab.TryReleaseAsync(order)).Refusal!;
        Assert.Equal(events, await lab.CountEventsAsync());
        Assert.DoesNotContain("cret", refusal.ToString());
        return refusal.Problems.Single().Code;
    }

    /// <summary>An RSA certificate from an issuer, with the issuer's own, as a laboratory buys one.</summary>
    private static byte[] IssuedToLaboratory(string password)
    {
        using X509Certificate2 issuer = CertificateOf(
            "Test Issuer",
            30,
            X509BasicConstraintsExtension.CreateForCertificateAuthority()
        );
        using var key = RSA.Create(2048);
        using X509Certificate2 issued = new CertificateRequest(
            "CN=The Laboratory",
            key,
            HashAlgorithmName.SHA256,
            RSASignaturePadding.Pkcs1
        ).Create(
            issuer.SubjectName,
            X509SignatureGenerator.CreateForECDsa(issuer.GetECDsaPrivateKey()!),
            issuer.NotBefore,
            issuer.NotAfter,
            [1]
        );
        return new X509Certificate2Collection
        {
            X509CertificateLoader.LoadCertificate(issuer.RawData),
            issued.CopyWithPrivateKey(key),
        }.Export(X509ContentType.Pkcs12, password)!;
    }
}
