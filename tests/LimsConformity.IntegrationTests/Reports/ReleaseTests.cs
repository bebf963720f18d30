using System.Security.Cryptography;
using System.Text;
using static LimsConformity.IntegrationTests.ReportSteps;

namespace LimsConformity.IntegrationTests;

public sealed class ReleaseTests
{
    [Fact]
    public async Task Numbers_have_no_gaps_when_releases_race_and_some_fail()
    {
        await using Lab lab = await Lab.OpenAsync();
        List<Guid> orders = [];
        for (int count = 0; count < 8; count++)
            orders.Add(await lab.OrderWithAsync(Agreed(), Nitrate("A", "20")));

        Task<Outcome<ReportView>>[] failing =
        [
            .. orders[..3]
                .Select(order =>
                    lab.RunAsync(
                        ReleaseOf(order) with
                        {
                            Render = (_, _) => throw new IOException("The disk is full."),
                        }
                    )
                ),
        ];
        Outcome<ReportView>[] released = await Task.WhenAll(
            orders[3..].Concat(orders[3..]).Select(order => lab.RunAsync(ReleaseOf(order)))
        );

        foreach (Task<Outcome<ReportView>> release in failing)
            await Assert.ThrowsAsync<IOException>(() => release);
        Assert.Equal([1, 1, 2, 2, 3, 3, 4, 4, 5, 5], released.Select(outcome => outcome.Value.Number).Order());
        Assert.Equal(6, (await lab.RunAsync(ReleaseOf(orders[0]))).Value.Number);
    }

    [Fact]
    public async Task Whoever_recorded_or_corrected_a_result_does_not_release_it_unless_the_laboratory_allows_that()
    {
        await using Lab lab = await Lab.OpenAsync();
        Guid order = await lab.OrderWithAsync(Agreed(), Nitrate("A", "20"));
        var correction = new Correction
        {
            Key = "A",
            Reason = "mistyped",
            Result = Nitrate("A", "21").Result,
        };
        Assert.False(
            (
                await lab.RunAsync(
                    new CorrectResult
                    {
                        By = "manager",
                        OrderId = order,
                        Correction = correction,
                    }
                )
            ).IsRefused
        );

        foreach (string recorder in (string[])["analyst", "Analyst", "manager"])
            Assert.Equal(
                "by",
                (await lab.RunAsync(ReleaseOf(order) with { By = recorder })).Refusal?.Problems[0].Field
            );

        lab.Options.AllowSelfRelease = true;
        Assert.Equal("manager", (await lab.RunAsync(ReleaseOf(order))).Value.ReleasedBy);
    }

    [Fact]
    public async Task A_release_needs_results_a_named_laboratory_the_draft_that_was_read_and_every_finding_acknowledged()
    {
        await using Lab lab = await Lab.OpenAsync();
        Guid order = await lab.OrderAsync(Agreed());
        ReleaseReport release = ReleaseOf(order) with
        {
            Acknowledged = [Finding.UncertaintyMissing, Finding.UnitAssumed],
        };
        await RefusesAsync(release, "orderId");
        Guid statement = (await lab.RecordAsync(order, Nitrate("A", "20", uncertainty: null)))[0].StatementId;

        await RefusesAsync(release with { Acknowledged = [Finding.UnitAssumed] }, "acknowledge");
        await RefusesAsync(release with { SeenVersion = 2 }, "version");
        lab.Options.Laboratory.Name = null;
        await RefusesAsync(release, "laboratory");
        lab.Options.Laboratory.Name = "Test Laboratory";

        ReportView report = (await lab.RunAsync(release with { SeenVersion = 4 })).Value;
        Assert.Equal(
            (1, statement, Finding.UncertaintyMissing),
            (report.Number, Assert.Single(report.Statements), Assert.Single(report.Acknowledged))
        );

        async Task RefusesAsync(ReleaseReport command, string field) =>
            Assert.Equal(field, (await lab.RunAsync(command)).Refusal?.Problems[0].Field);
    }

    [Fact]
    public async Task Every_format_says_draft_until_the_release_and_is_the_same_byte_for_byte_ever_after()
    {
        await using Lab lab = await Lab.OpenAsync();
        Guid order = await lab.OrderWithAsync(InEnglish(), Nitrate("A", "20"));
        foreach (ReportFormat format in Enum.GetValues<ReportFormat>())
            Assert.Contains("DRAFT", TextOf(format, await lab.ReportAsync(order, format)), StringComparison.Ordinal);

        ReportView report = (await lab.RunAsync(ReleaseOf(order))).Value;
        byte[][] files = await Task.WhenAll(
            report.Documents.Select(document => lab.ReportAsync(order, document.Format))
        );
        lab.Options.Laboratory.Name = "Another Name";
        await lab.CorrectAsync(order, Nitrate("A", "21"));

        Assert.Equal(Enum.GetValues<ReportFormat>(), report.Documents.Select(document => document.Format));
        foreach (var (document, file) in report.Documents.Zip(files))
        {
            Assert.DoesNotContain("DRAFT", TextOf(document.Format, file), StringComparison.Ordinal);
            Assert.Equal(document.Sha256, Convert.ToHexStringLower(SHA256.HashData(file)));
            Assert.Equal(file, await lab.ReportAsync(order, document.Format, number: 1));
            Assert.Contains(
                "DRAFT",
                TextOf(document.Format, await lab.ReportAsync(order, document.Format)),
                StringComparison.Ordinal
            );
        }

        await lab.TamperAsync("UPDATE conformity.documents SET content = content || '\\x20'::bytea");
        await Assert.ThrowsAsync<StoreFaultException>(() => lab.ReportAsync(order, ReportFormat.Pdf, number: 1));
    }

    [Fact]
    public async Task After_a_change_the_next_release_is_an_amendment_that_names_the_report_and_marks_each_change()
    {
        await using Lab lab = await Lab.OpenAsync();
        Guid order = await lab.OrderWithAsync(InEnglish(), Nitrate("A", "20"), Nitrate("B", "61"), Nitrate("C", "30"));
        ReportView first = (await lab.RunAsync(ReleaseOf(order))).Value;
        await lab.CorrectAsync(order, Nitrate("B", "16"), "digits were swapped");
        await lab.RunAsync(
            new WithdrawStatement
            {
                By = "manager",
                StatementId = first.Statements[2],
                Reason = "the sample was spoiled",
            }
        );
        await lab.RecordAsync(order, Nitrate("D", "40"));

        ReportView second = (await lab.RunAsync(ReleaseOf(order))).Value;

        Assert.Equal((null, 2, 1), (first.Replaces, second.Number, second.Replaces));
        PrintedReport printed = await lab.PrintAsync(order);
        printed.Says(
            "Test report no. 2 Amendment to report no. 1 of",
            "Sample: A",
            "conforming 1 Id:",
            "Sample: B",
            "16 ± 5 mg/l ≤ 50 conforming 1, ▲2 Id:",
            "Sample: C",
            "withdrawn 3 Id:",
            "Sample: D",
            "4, ▲5 Id:",
            "▲2) Changed: digits were swapped",
            "3) The statement was withdrawn: the sample was spoiled.",
            "▲5) New in this amendment.",
            "Authorized and released by: manager"
        );
    }

    [Fact]
    public async Task A_first_report_in_another_language_is_an_amendment_only_if_the_order_has_changed()
    {
        await using Lab lab = await Lab.OpenAsync();
        foreach (bool isCorrected in (bool[])[false, true])
        {
            Guid order = await lab.OrderWithAsync(Agreed(), Nitrate("A", "20"));
            ReportView polish = (await lab.RunAsync(ReleaseOf(order))).Value;
            if (isCorrected)
                await lab.CorrectAsync(order, Nitrate("A", "21"));

            ReportView english = (await lab.RunAsync(ReleaseOf(order) with { Language = Language.En })).Value;

            Assert.Equal((polish.Number + 1, isCorrected ? polish.Number : null), (english.Number, english.Replaces));
        }
    }

    private static string TextOf(ReportFormat format, byte[] file) =>
        format switch
        {
            ReportFormat.Pdf => PrintedReport.Read(file).Text,
            ReportFormat.Xlsx => string.Join(' ', SheetTests.ReadWorkbook(file).SelectMany(row => row)),
            _ => Encoding.UTF8.GetString(file),
        };
}
