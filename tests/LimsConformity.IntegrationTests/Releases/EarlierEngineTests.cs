using System.Security.Cryptography;
using System.Text.Json.Nodes;

namespace LimsConformity.IntegrationTests;

/// <summary>
/// The store in 1.0.0-errata was written by the tool of release 1.0.0. LB/1/2026 has a released report that calls W-1
/// conforming with "Zelazo og." unmatched, and W-2 although w-2 fails. LB/2/2026 has a wrongly withheld statement.
/// LB/3/2026 is sound.
/// </summary>
public sealed class EarlierEngineTests : IAsyncLifetime
{
    private const string HashOfFirstReport = "c363e3137ccf1c1fcf5b6c73dba0d5708c5eeeaa9af227579e165fbdcdb4fa93";

    private Lab lab = null!;

    public async ValueTask InitializeAsync()
    {
        lab = await Lab.OpenAsync(isMigrated: false);
        await Dump.RestoreAsync(lab.Owner, PathOf("store.sql.gz"));
        await ConformitySchema.MigrateAsync(lab.Owner, Cancellation);
    }

    public ValueTask DisposeAsync() => lab.DisposeAsync();

    [Fact]
    public async Task An_untouched_record_passes_and_its_errata_are_named()
    {
        ToolRun replay = (await lab.ToolAsync("replay", "--order", "LB/2/2026")).Exits(0);
        ToolRun evidence = (
            await lab.ToolAsync("verify-evidence", PathOf("evidence.json"), "--key", PathOf("verifier-key.txt"))
        ).Exits(0);

        Assert.All([replay, evidence], run => Assert.Contains("(amount-taken-as-growing-band: 1)", run.Output));
    }

    [Fact]
    public async Task Todays_engine_finds_the_wrongly_withheld_statement_and_a_reissue_mends_it()
    {
        JsonNode[] lines = (await lab.ToolAsync("replay", "--current-engine", "--json")).Exits(0).Json;

        Assert.Equal(
            ("Freezer 1/temperature", "pass", 1),
            ((string?)lines[0]["key"], (string?)lines[0]["after"]!["verdict"], (int)lines[^1]["changed"]!)
        );
        (await lab.ToolAsync("checkpoint", "--rotate-key", "--key", PathOf("verifier-key.txt"))).Exits(0);
        await lab.ReissueAsync((await lab.Replayer.GetPreviewAsync((Guid)lines[0]["previewId"]!, Cancellation)).Value);
        Assert.Equal(["Freezer 1: pass"], await new ToolOrder(lab, "LB/2/2026").ConclusionsAsync());
        (await lab.ToolAsync("replay")).Exits(0);
    }

    [Fact]
    public async Task A_statement_that_claims_the_old_engine_and_gives_todays_answer_is_a_forgery()
    {
        await using var forged = await Lab.OpenAsync();

        Guid id = await forged.OrderAsync(Agreed("guarded-rejection"));
        await forged.RecordAsync(id, Nitrate("a", "0.3", uncertainty: "0.5"));
        await ClaimEngineAsync(forged, "1.0.0");

        Assert.Contains("verdict", (await forged.ToolAsync("replay")).Exits(1).Output);
        Assert.Equal(
            FaultKind.Statement,
            Assert
                .Single(
                    (
                        await LedgerSteps.CheckEvidenceAsync(
                            await forged.EvidenceAsync(id),
                            await forged.VerifierKeyAsync()
                        )
                    ).Faults
                )
                .Kind
        );
    }

    [Fact]
    public async Task An_old_statement_whose_verdict_was_changed_is_still_caught()
    {
        await lab.TamperAsync(
            """UPDATE conformity.mt_events SET data = jsonb_set(data, '{statement,decision,verdict}', '"pass"') WHERE data #>> '{statement,decision,verdict}' = 'fail'"""
        );

        Assert.Contains("w-2/Żelazo", (await lab.ToolAsync("replay")).Exits(1).Output);
    }

    [Theory]
    [InlineData("9.0.0", VerificationOutcome.NewerEngine)]
    [InlineData("1.0.5", VerificationOutcome.Faulty)]
    public async Task An_engine_that_this_release_does_not_know_never_passes(string engine, VerificationOutcome outcome)
    {
        await using var later = await Lab.OpenAsync();
        Guid id = await later.OrderAsync(Agreed());
        await later.RecordAsync(id, Nitrate("a", "20"));
        await ClaimEngineAsync(later, engine);
        (await later.ToolAsync("evidence", "--order", "LB/1/2026", "--output", later.PathOf("evidence.json"))).Exits(0);

        ToolRun check = (
            await later.ToolAsync(
                "verify-evidence",
                later.PathOf("evidence.json"),
                "--key",
                await later.VerifierKeyAsync(),
                "--json"
            )
        ).Exits(1);

        Assert.Equal(outcome.Code(), (string?)check.Json[0]["outcome"]);
        (await later.ToolAsync("replay")).Exits(1);
    }

    [Fact]
    public async Task Old_orders_get_conclusions_and_a_report_that_overlooked_a_result_is_listed_and_amended()
    {
        var order = new ToolOrder(lab);

        Assert.Equal(
            ["W-1: incomplete, Zelazo og. unmatched", "W-2: fail", "W-3: pass"],
            await order.ConclusionsAsync()
        );
        JsonNode outdated = Assert.Single((await lab.ToolAsync("outdated", "--json")).Exits(0).Json);
        Assert.Equal(
            (1, """["wrongly-conforming"]""", """["W-1","W-2"]"""),
            ((int)outdated["number"]!, outdated["causes"]!.ToJsonString(), outdated["samples"]!.ToJsonString())
        );

        // A release is signed, and the store came without its key folder.
        (await lab.ToolAsync("checkpoint", "--rotate-key", "--key", PathOf("verifier-key.txt"))).Exits(0);
        Assert.Equal([1], (await order.ReleaseAsync()).ReplacesAll);
        (await lab.PrintAsync(order.Id)).Says(
            "Zmiana do sprawozdania nr 1",
            "W-1, ocena ogólna",
            "zgodny",
            "ocena niepełna"
        );
        Assert.Empty((await lab.ToolAsync("outdated")).Exits(0).Output);
        Assert.Equal(
            HashOfFirstReport,
            Convert.ToHexStringLower(SHA256.HashData(await lab.ReportAsync(order.Id, ReportFormat.Pdf, number: 1)))
        );
    }

    [Fact]
    public async Task A_file_with_a_column_that_the_old_release_left_unused_is_still_a_repeat()
    {
        string file = await lab.SaveAsync(
            "c.csv",
            "sample,parameter,result,U,unit,limit,accredited\nS-1,lead,3,1,µg/l,10,no\n"
        );

        ToolRun again = await lab.ToolAsync(
            "issue",
            file,
            "--order",
            "LB/3/2026",
            "--client",
            "Waterworks",
            "--policy",
            "ilac-g8",
            "--rule",
            "simple",
            "--language",
            "en",
            "--preview"
        );

        Assert.Contains(
            $"{(await new ToolOrder(lab, "LB/3/2026").LatestAsync("S-1/lead")).StatementId}",
            again.Exits(0).Output
        );
        Assert.Contains("add --correct to record it", again.Errors);
    }

    [Fact]
    public async Task The_page_of_every_old_statement_opens()
    {
        (await lab.ToolAsync("checkpoint", "--rotate-key", "--key", PathOf("verifier-key.txt"))).Exits(0);
        await using var service = await RunningService.StartAsync(lab);

        foreach (StatementView statement in await lab.ListAsync())
            Assert.Contains(
                statement.Parameter,
                (await service.As(Role.Auditor).GetAsync($"/statements/{statement.StatementId}")).Text
            );
    }

    private static string PathOf(string name) => Path.Combine(StoredReleaseTests.Folder, "1.0.0-errata", name);

    private static Task ClaimEngineAsync(Lab lab, string engine) =>
        lab.TamperAsync(
            $$"""UPDATE conformity.mt_events SET data = jsonb_set(data, '{statement,engine}', '"{{engine}}"') WHERE data ? 'statement'"""
        );
}
