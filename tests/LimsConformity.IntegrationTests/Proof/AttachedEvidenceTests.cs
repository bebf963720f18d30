using System.Text;
using System.Text.Json.Nodes;

namespace LimsConformity.IntegrationTests;

public sealed class AttachedEvidenceTests
{
    [Fact]
    public async Task It_bears_out_an_eventful_order_and_tells_nothing_that_the_report_does_not_show()
    {
        await using Lab lab = await Lab.OpenAsync();
        var order = new ToolOrder(lab);
        await order.PublishAsync("parametr;jednostka;NDS\nŻelazo;µg/l;200\nMangan;µg/l;50\nOłów;µg/l;10\n");
        const string Table = """
            klucz;próbka;parametr;wynik;U;jednostka
            a;W-1;Żelazo;987,654;15;µg/l
            b;W-1;Mangan;20;2;µg/l
            c;W-1;Wapń;80;8;mg/l
            d;Cudza próbka;Żelazo;432,1;15;µg/l
            e;W-2;Żelazo;10;1;µg/l
            f;W-2;Ołów;w toku;;µg/l
            g;W-3;Żelazo;11;1;µg/l
            h;W-3;Ołów;w toku;;µg/l
            i;W-4;Żelazo;12;1;µg/l
            """;
        await order.IssueAsync(Table, "--limits", ToolOrder.Specification);
        await order.WithdrawAsync("d", "--entered-in-error");
        await order.WithdrawAsync("b");
        await order.WithdrawAsync("i");
        await order.IssueAsync(
            Table
                .Replace("987,654", "98", StringComparison.Ordinal)
                .Replace("Mangan;20", "Mangan;21", StringComparison.Ordinal),
            "--limits",
            ToolOrder.Specification,
            "--correct",
            "literówka"
        );
        await order.RunAsync("settle", "Wapń", "--no-requirement", "--reason", "bez wymagania");
        await order.RunAsync("exclude", "--sample", "W-3", "--parameter", "Ołów", "--reason", "za mało próbki");
        await lab.RecordAsync(await lab.OrderAsync(Agreed(), "LB/2/2026", "Inny klient"), Nitrate("obca", "1"));

        byte[] pdf = await lab.ReleasePdfAsync(order.Id);

        JsonNode found = await lab.VerifiedAsync(pdf, await lab.VerifierKeyAsync());
        Assert.Equal(
            ["W-1 pass", "W-2 incomplete", "W-3 pass", "W-4 incomplete"],
            found["conclusions"]!.AsArray().Select(sample => $"{sample!["sample"]} {sample["conclusion"]}")
        );
        Assert.Equal(
            ["a current", "b current", "c current", "e current", "g current", "i withdrawn"],
            found["statements"]!.AsArray().Select(statement => $"{statement!["key"]} {statement["status"]}").Order()
        );
        string attached = Encoding.UTF8.GetString(PdfProof.Detach(pdf)!);
        string whole = Encoding.UTF8.GetString(await lab.EvidenceAsync(order.Id));
        Assert.Contains("replaces-withdrawn", attached);
        Assert.DoesNotContain("Inny klient", attached);
        Assert.All(["987.654", "987,654", "Cudza", "432.1", "result_voided", "results.csv"], secret =>
        {
            Assert.Contains(secret, whole);
            Assert.DoesNotContain(secret, attached);
        });
    }

    [Fact]
    public async Task Sums_and_plans_are_worked_out_again_from_the_components_that_are_attached()
    {
        await using Lab lab = await Lab.OpenAsync();
        var order = new ToolOrder(lab);
        string table = await File.ReadAllTextAsync(Path.Combine(Repository, "samples", "food.csv"), Cancellation);
        await order.PublishAsync(
            await File.ReadAllTextAsync(Path.Combine(Repository, "samples", "food-limits.csv"), Cancellation)
        );
        await order.IssueAsync(
            table.Replace("G1;2,2;", "G1;2,718;", StringComparison.Ordinal),
            "--limits",
            ToolOrder.Specification
        );
        await order.IssueAsync(table, "--correct", "literówka");

        byte[] pdf = await lab.ReleasePdfAsync(order.Id);

        string key = await lab.VerifierKeyAsync();
        JsonNode found = await lab.VerifiedAsync(pdf, key);
        string attached = Encoding.UTF8.GetString(PdfProof.Detach(pdf)!);
        JsonNode[] statements =
        [
            .. JsonNode.Parse(attached)!["events"]!
                .AsArray()
                .Select(proven => proven!["event"]!["data"]!["statement"])
                .OfType<JsonNode>(),
        ];
        JsonArray[] combined =
        [
            .. statements.Select(statement => statement["combination"]?["components"]).OfType<JsonArray>(),
        ];

        // Fifteen rows give two plans of five units, and one sum of four terms.
        Assert.Equal(18, found["statements"]!.AsArray().Count);
        Assert.Equal([4, 5, 5], combined.Select(components => components.Count).Order());
        Assert.Empty(
            combined
                .SelectMany(components => components)
                .Select(component => (Guid)component!["statementId"]!)
                .Except(statements.Select(statement => (Guid)statement["statementId"]!))
        );
        Assert.DoesNotMatch("2[.,]718\"", attached);
        await lab.VerifiedAsync(pdf, key, "--evidence", await lab.SaveAsync(await lab.EvidenceAsync(order.Id)));

        // An amendment, with one unit of a plan taken out of its evidence.
        Guid unit = (Guid)combined[0][0]!["statementId"]!;
        await order.RunAsync("describe", "--order-reference", "Z-1");
        byte[] forged = await ForgeAsync(lab, order.Id, evidence =>
        {
            evidence["events"]!
                .AsArray()
                .RemoveAll(proven => (Guid?)proven!["event"]!["data"]!["statement"]?["statementId"] == unit);
            evidence["statements"]!.AsArray().RemoveAll(id => (Guid)id! == unit);
        });
        Assert.Contains(
            "an event that it needs is missing",
            (await lab.VerifyReportAsync(forged, key)).Exits(1).Output
        );
    }

    [Fact]
    public async Task An_instruments_conclusions_as_found_and_as_left_are_both_drawn_again()
    {
        await using Lab lab = await Lab.OpenAsync();
        var order = new ToolOrder(lab) { Rule = ["--policy", "ilac-g8", "--rule", "guard-band"] };
        await order.IssueAsync(
            """
            Key;Sample;Parameter;Stage;Reference value;Indication;U;Unit;Limit
            a;M-1;DCV;as found;100.0;103.0;0.1;V;±1.0
            b;M-1;DCV;as left;100.0;100.1;0.1;V;±1.0
            c;M-2;DCV;as found;100.0;100.1;;V;±1.0
            d;M-2;DCV;as left;100.0;100.1;0.1;V;±1.0
            e;M-3;DCV;as found;100.0;100.1;0.1;V;±1.0
            f;M-3;DCV;as left;100.0;100.2;0.1;V;±1.0
            """
        );
        await order.WithdrawAsync("f", "--entered-in-error");

        byte[] pdf = await lab.ReleasePdfAsync(order.Id);

        string key = await lab.VerifierKeyAsync();
        Assert.Equal(
            ["pass, was fail", "pass, was incomplete", "incomplete, was pass"],
            (await lab.VerifiedAsync(pdf, key))["conclusions"]!
                .AsArray()
                .Select(sample => $"{sample!["conclusion"]}, was {sample["asFound"]}")
        );
        Assert.DoesNotContain("result_voided", Encoding.UTF8.GetString(PdfProof.Detach(pdf)!));

        await order.RunAsync("exclude", "--sample", "M-3", "--parameter", "DCV", "--reason", "it was never adjusted");
        await lab.VerifiedAsync(await lab.ReleasePdfAsync(order.Id), key);
        await order.RunAsync("describe", "--order-reference", "Z-1");
        byte[] forged = await ForgeAsync(lab, order.Id, evidence => evidence["conclusions"]![0]!["asFound"] = "pass");
        Assert.Contains("'M-1' does not follow", (await lab.VerifyReportAsync(forged, key)).Exits(1).Output);
    }

    [Fact]
    public async Task Even_the_holder_of_the_key_cannot_attach_evidence_that_does_not_follow()
    {
        await using Lab lab = await Lab.OpenAsync();
        (string Fault, Action<JsonNode> Forge)[] forgeries =
        [
            ("conclusion", evidence => evidence["conclusions"]![1]!["conclusion"] = "pass"),
            ("conclusion", evidence => evidence["conclusions"]![0]!["compared"] = 2),
            ("conclusion", evidence => evidence["conclusions"]!.AsArray().RemoveAt(1)),
            ("conclusion", evidence =>
                evidence["conclusions"]![2]!.ReplaceWith(
                    JsonNode.Parse("""{"sample": "W-3", "conclusion": "none", "compared": 0}""")
                )
            ),
            ("conclusion", evidence =>
                evidence["conclusions"]![0]!["excluded"] = JsonNode.Parse(
                    """[{"parameter": "lead", "cause": "pending", "reason": "none"}]"""
                )
            ),
            ("edited", evidence =>
                evidence["events"]![5]!["event"]!["data"]!["statement"]!["decision"]!["verdict"] = "pass"
            ),
            ("edited", evidence => evidence["events"]![2]!["leaf"] = 100_000),
            ("edited", evidence => evidence["events"]!.AsArray().RemoveAt(0)),
            ("statement", evidence => evidence["events"]!.AsArray().RemoveAt(4)),
            ("deleted", evidence => evidence["events"]!.AsArray().RemoveAt(5)),
            ("deleted", evidence => evidence["report"]!["orderNumber"] = "another"),
            ("ledger", evidence => evidence["checkpoint"] = "x" + (string?)evidence["checkpoint"]),
            ("attachment-unreadable", evidence => evidence["conclusions"]![0] = null),
            ("attachment-unreadable", evidence => evidence["format"] = "lims-conformity-report-evidence/2"),
            ("newer-engine", evidence => evidence["engine"] = "99.0.0"),
        ];

        foreach (var (fault, forge) in forgeries)
        {
            Guid order = await lab.OrderWithAsync(
                Agreed("guard-band"),
                Nitrate("W-1", "40"),
                Nitrate("W-2", "53"),
                Nitrate("W-3", "40", uncertainty: null)
            );
            byte[] pdf = await ForgeAsync(lab, order, forge);

            ToolRun run = (await lab.VerifyReportAsync(pdf, await lab.VerifierKeyAsync(), "--json")).Exits(1);

            Assert.True(run.Errors is "", run.Errors);
            JsonNode found = run.Json[0];
            Assert.Equal(
                fault,
                (string?)(found["faults"]!.AsArray().FirstOrDefault()?["kind"] ?? found["cause"] ?? found["outcome"])
            );
        }
    }

    [Fact]
    public async Task A_verdict_that_was_changed_before_it_was_sealed_is_not_released()
    {
        await using Lab lab = await Lab.OpenAsync();
        Guid order = await lab.TwoSamplesAsync();
        await lab.TamperAsync(
            """UPDATE conformity.mt_events SET data = jsonb_set(data, '{statement,decision,verdict}', '"pass"') WHERE version = 6"""
        );

        StoreFaultException fault = await Assert.ThrowsAsync<StoreFaultException>(() => lab.TryReleaseAsync(order));

        Assert.Contains("would not verify", fault.Message);
        Assert.Equal(6, await lab.CountEventsAsync());

        await new ToolOrder(lab, "LB/0/2026").WithdrawAsync("W-2");
        JsonNode found = await lab.VerifiedAsync(await lab.ReleasePdfAsync(order), await lab.VerifierKeyAsync());
        Assert.Equal("incomplete", (string?)found["conclusions"]![1]!["conclusion"]);
    }

    [Fact]
    public async Task A_failure_that_was_left_out_whole_is_found_only_with_the_orders_evidence_file()
    {
        await using Lab lab = await Lab.OpenAsync();
        Guid order = await lab.TwoSamplesAsync();

        byte[] pdf = await ForgeAsync(lab, order, evidence =>
        {
            evidence["events"]!.AsArray().RemoveRange(4, 2);
            evidence["statements"]!.AsArray().RemoveAt(1);
            evidence["conclusions"]!.AsArray().RemoveAt(1);
        });

        string key = await lab.VerifierKeyAsync();
        await lab.VerifiedAsync(pdf, key);
        Assert.Equal(
            "report-differs-from-order",
            await lab.WhyItFailsAsync(pdf, key, "--evidence", await lab.SaveAsync(await lab.EvidenceAsync(order)))
        );
    }

    /// <summary>
    /// Releases as a laboratory could that had changed its software: the evidence is edited before it is signed.
    /// </summary>
    private static async Task<byte[]> ForgeAsync(Lab lab, Guid order, Action<JsonNode> forge)
    {
        ReleaseReport release = ReportSteps.ReleaseOf(order) with
        {
            Acknowledged = Enum.GetValues<Finding>(),
            Render = Render,
        };
        return await lab.ReportAsync(order, ReportFormat.Pdf, number: (await lab.RunAsync(release)).Value.Number);

        byte[] Render(ReportContent report, ReportFormat format)
        {
            if (report.Proof is not { } proof)
                return [(byte)format];

            JsonNode evidence = JsonNode.Parse(proof.Evidence)!;
            forge(evidence);
            return ReportFiles.Render(
                report with
                {
                    Proof = proof with { Evidence = Encoding.UTF8.GetBytes(evidence.ToJsonString()) },
                },
                format
            );
        }
    }
}
