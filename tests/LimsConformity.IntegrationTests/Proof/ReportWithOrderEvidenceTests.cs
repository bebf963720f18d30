using System.Text.Json.Nodes;

namespace LimsConformity.IntegrationTests;

public sealed class ReportWithOrderEvidenceTests
{
    public static TheoryData<string> Releases =>
        [
            .. Directory
                .GetDirectories(StoredReleaseTests.Folder)
                .Select(folder => Path.GetFileName(folder))
                .Where(name => Version.TryParse(name, out _)),
        ];

    [Theory]
    [MemberData(nameof(Releases))]
    public async Task The_reports_of_an_earlier_release_verify_with_the_evidence_file_that_it_wrote(string release)
    {
        await using Lab lab = await RestoreAsync(release);
        string key = PathOf(release, "verifier-key.txt");
        string[] evidence = ["--evidence", PathOf(release, "evidence.json")];
        byte[] first = await lab.ReportAsync(LedgerSteps.OrderId, ReportFormat.Pdf, number: 1);
        byte[] second = await lab.ReportAsync(LedgerSteps.OrderId, ReportFormat.Pdf, number: 2);

        ToolRun run = (await lab.VerifyReportAsync(first, key, evidence)).Exits(0);

        Assert.Contains("Verified: report 1 ", run.Output);
        Assert.Contains("WARNING: report 2 replaces it", run.Output);
        Assert.NotEmpty((await lab.VerifiedAsync(second, key, evidence))["statements"]!.AsArray());
        bool isSealed = Version.Parse(release) >= new Version(1, 2, 0);
        Assert.Contains("--evidence", (await lab.VerifyReportAsync(first, key)).Exits(isSealed ? 0 : 1).Output);
        Assert.Equal(
            isSealed ? "report-changed" : "report-not-in-evidence",
            await lab.WhyItFailsAsync([.. first, 0], key, evidence)
        );
        Assert.Equal(
            "order-evidence-faulty",
            await lab.WhyItFailsAsync(first, key, "--evidence", PathOf("1.0.0-errata", "evidence.json"))
        );
        (await lab.VerifyReportAsync(first, key, "--evidence", key)).Exits(2);
    }

    [Fact]
    public async Task A_report_that_wrongly_said_conforming_is_genuine_and_comes_with_a_warning()
    {
        await using Lab lab = await RestoreAsync("1.0.0-errata");
        (await lab.ToolAsync("checkpoint", "--rotate-key", "--key", PathOf("1.0.0-errata", "verifier-key.txt"))).Exits(
            0
        );
        byte[] pdf = await lab.ReportAsync(LedgerSteps.OrderId, ReportFormat.Pdf, number: 1);

        ToolRun run = await lab.VerifyReportAsync(
            pdf,
            await lab.VerifierKeyAsync(),
            "--evidence",
            await lab.SaveAsync(await lab.EvidenceAsync(LedgerSteps.OrderId))
        );

        Assert.Contains("incomplete or had failed: W-1, W-2.", run.Exits(0).Output);
    }

    [Fact]
    public async Task The_evidence_file_vouches_for_every_format_and_tells_what_became_of_a_report()
    {
        await using Lab lab = await Lab.OpenAsync();
        Guid order = await lab.TwoSamplesAsync();
        string[] tooEarly = await EvidenceAsync();
        byte[] pdf = await lab.ReleasePdfAsync(order);
        string key = await lab.VerifierKeyAsync();

        Assert.Equal("report-not-in-evidence", await lab.WhyItFailsAsync(pdf, key, tooEarly));
        foreach (ReportFormat format in Enum.GetValues<ReportFormat>())
            Assert.Equal((null, false), await FateAsync(await lab.ReportAsync(order, format)));
        await lab.CorrectAsync(order, Nitrate("W-1", "51"));
        Assert.Equal((null, true), await FateAsync(pdf));
        byte[] amendment = await lab.ReleasePdfAsync(order);
        Assert.Equal(("2", true), await FateAsync(pdf));
        Assert.Equal("""["1"]""", (await lab.VerifiedAsync(amendment, key))["report"]!["replaces"]!.ToJsonString());

        async Task<string[]> EvidenceAsync() => ["--evidence", await lab.SaveAsync(await lab.EvidenceAsync(order))];

        async Task<(string? ReplacedBy, bool IsOutdated)> FateAsync(byte[] file)
        {
            JsonNode fate = (await lab.VerifiedAsync(file, key, await EvidenceAsync()))["fate"]!;
            return ((string?)fate["replacedBy"], (bool)fate["isOutdated"]!);
        }
    }

    private static string PathOf(string release, string name) => Path.Combine(StoredReleaseTests.Folder, release, name);

    private static async Task<Lab> RestoreAsync(string release)
    {
        Lab lab = await Lab.OpenAsync(isMigrated: false);
        await Dump.RestoreAsync(lab.Owner, PathOf(release, "store.sql.gz"));
        await ConformitySchema.MigrateAsync(lab.Owner, Cancellation);
        return lab;
    }
}
