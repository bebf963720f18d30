using static LimsConformity.IntegrationTests.EventfulHistory;

namespace LimsConformity.IntegrationTests;

public sealed class ReissueTests
{
    private static readonly Guid Waterworks = OpenOrder.IdOf("LB/1/2026");

    [Fact]
    public async Task It_applies_exactly_its_preview_and_each_statement_names_the_recalculation()
    {
        await using var lab = await WhatIfTests.TwoClientsAsync("guard-band");
        Preview preview = await lab.PreviewAsync(new() { UncertaintyFactor = "1.5" });
        var shown = (await lab.Replayer.ListChangesAsync(preview.Id, onlyFlipped: false, cancellation: Cancellation))
            .Value
            .Items;
        await lab.RecordAsync(Waterworks, Nitrate("later", "44"));

        await lab.RunAsync(
            new ReissueStatements
            {
                By = "manager",
                PreviewId = preview.Id,
                Reason = "the standard was worse than certified",
            }
        );
        var done = await lab.ReissueAsync(preview);

        Assert.Equal((6, 6, true), (shown.Count, (int)done["reissued"]!, (bool)done["isFinished"]!));
        var current = await lab.ListAsync();
        Assert.Equal(
            [
                "40 pass 7.5",
                "44 fail 7.5",
                "47 fail 7.5",
                "48  ",
                "50 fail 7.5",
                "53 fail 7.5",
                "58 fail 7.5",
                "later pass 5",
            ],
            current
                .Select(view => $"{view.Key} {view.Verdict?.Code()} {view.Uncertainty}")
                .Order(StringComparer.Ordinal)
        );
        foreach (StatementChange change in shown)
        {
            StatementView issued = current.Single(view => view.Supersedes == change.Before.StatementId);
            StatementTrace trace = (await lab.Statements.TraceAsync(issued.StatementId, null, Cancellation)).Value;
            Assert.Equivalent(change.After, issued.Statement.Decision, strict: true);
            Assert.Equal(
                ("manager", "the standard was worse than certified", preview.Id),
                (issued.IssuedBy, trace.Supersession!.Reason, trace.Supersession.Recalculation)
            );
            Assert.Contains(trace.Events, happened => happened is { Type: "recalculation_ordered_v1", By: "manager" });
        }

        long events = await lab.CountEventsAsync();
        Assert.Equal(done.ToJsonString(), (await lab.ReissueAsync(preview)).ToJsonString());
        Assert.Equal(events, await lab.CountEventsAsync());
        await AssertSoundAsync(lab);
    }

    [Fact]
    public async Task It_skips_and_lists_statements_that_changed_since_the_preview()
    {
        await using var lab = await WhatIfTests.TwoClientsAsync("simple");
        var whatIf = new WhatIf
        {
            Select = new() { OrderId = Waterworks, Parameter = "nitrate" },
            Upper = "45",
        };
        var (preview, twin, before) = (
            await lab.PreviewAsync(whatIf),
            await lab.PreviewAsync(whatIf),
            await lab.ListAsync(whatIf.Select)
        );
        await lab.CorrectAsync(Waterworks, Nitrate("40", "46"));
        await lab.WithdrawAsync(before[2]);

        string output = (await lab.ToolAsync("reissue", $"{preview.Id}", "--reason", "a wrong limit")).Exits(0).Output;

        Assert.Equal(
            $"skipped (changed-meanwhile): {before[0].StatementId}\nskipped (changed-meanwhile): {before[2].StatementId}\nReissued 1 of 3 statements.\n",
            output
        );
        Assert.Equal(
            [("40", Verdict.Pass, "50"), ("47", Verdict.Fail, "45")],
            (await lab.ListAsync(whatIf.Select)).Select(view => (view.Key, view.Verdict!.Value, view.AcceptanceUpper!))
        );
        Assert.Equal(0, (int)(await lab.ReissueAsync(twin))["reissued"]!);
        await AssertSoundAsync(lab);
    }

    [Fact]
    public async Task It_skips_statements_that_would_now_come_out_otherwise_than_shown()
    {
        await using var lab = await WhatIfTests.TwoClientsAsync("simple");
        await lab.AgreeAsync(Waterworks, Agreed("guard-band") with { Reason = "asked for" });
        Preview preview = await lab.PreviewAsync(new() { CurrentAgreement = true });
        await lab.AgreeAsync(Waterworks, Agreed("non-binary") with { Reason = "asked again" });

        Assert.Equal(
            ["changed-meanwhile", "changed-meanwhile", "changed-meanwhile"],
            (await lab.ReissueAsync(preview))["skipped"]!.AsArray().Select(skipped => (string?)skipped!["cause"])
        );
        Assert.Empty(await lab.ListAsync(new() { Status = StatementStatus.Superseded }));
    }

    [Fact]
    public async Task A_new_rule_reaches_only_the_orders_whose_clients_have_agreed_it()
    {
        await using var lab = await WhatIfTests.TwoClientsAsync("simple");
        Preview preview = await lab.PreviewAsync(new() { Rule = "guard-band" });
        await lab.AgreeAsync(Waterworks, Agreed("guard-band") with { Reason = "asked for" });
        await lab.AgreeAsync(Waterworks, Agreed("guard-band") with { Multiplier = "2", Reason = "asked for more" });
        await AssertUnspentAsync(lab, preview);

        await lab.AgreeAsync(Waterworks, Agreed("guard-band") with { Reason = "asked for less" });
        var done = await lab.ReissueAsync(preview);

        Assert.Equal(
            Enumerable.Repeat("needs-agreement", 4),
            done["skipped"]!.AsArray().Select(skipped => (string?)skipped!["cause"])
        );
        var reissued = await lab.ListAsync(new() { Rule = "guard-band" });
        Assert.Equal(
            [("40", Verdict.Pass), ("47", Verdict.Fail), ("53", Verdict.Fail)],
            reissued.Select(view => (view.Key, view.Verdict!.Value))
        );
        Assert.All(reissued, view => Assert.Contains(Finding.RuleAgreedAfterResult, view.Findings));
        await AssertSoundAsync(lab);
    }

    [Fact]
    public async Task A_new_version_of_the_policy_needs_an_agreement_too_and_a_rule_agreed_under_it_is_applied()
    {
        await using var lab = await Lab.OpenAsync();
        await lab.PublishOwnPolicyAsync(version: 1, multiplier: "1");
        await lab.RecordAsync(await lab.OrderAsync(Agreed(policy: OwnPolicy)), Nitrate("a", "40"));
        await lab.PublishOwnPolicyAsync(version: 2, multiplier: "1");
        await AssertUnspentAsync(lab, await lab.PreviewAsync(new() { PolicyVersion = 2 }));

        await lab.AgreeAsync(Waterworks, Agreed("guard-band", OwnPolicy) with { Reason = "asked for" });
        await lab.ReissueAsync(await lab.PreviewAsync(new() { Rule = "guard-band" }));

        Assert.Equal([("guard-band", "zgodny (2)")], (await lab.ListAsync()).Select(view => (view.Rule!, view.Label!)));
        await AssertSoundAsync(lab);
    }

    [Fact]
    public async Task A_new_version_of_the_specification_is_applied_and_cited()
    {
        await using var lab = await Lab.OpenAsync();
        await lab.PublishNitrateLimitAsync("50", new(2020, 1, 1));
        await lab.RecordAsync(
            await lab.OrderAsync(Agreed() with { Specification = Water }),
            Sampled("a", "47", "2025-06-01")
        );
        await lab.PublishNitrateLimitAsync("40", new(2026, 1, 1));

        await lab.ReissueAsync(await lab.PreviewAsync(new() { SpecificationVersion = 2 }));

        StatementView view = Assert.Single(await lab.ListAsync());
        Assert.Equal(
            (Verdict.Fail, "40", 2),
            (view.Verdict, view.AcceptanceUpper, view.Statement.Specification!.Version)
        );
        await AssertSoundAsync(lab);
    }

    [Fact]
    public async Task It_needs_a_reason_and_a_preview_that_affects_something()
    {
        await using var lab = await WhatIfTests.TwoClientsAsync("simple");
        var (idle, real) = (
            await lab.PreviewAsync(new() { Rule = "simple" }),
            await lab.PreviewAsync(new() { Uncertainty = "6" })
        );

        Assert.Contains(
            "affects no statement",
            (await lab.ToolAsync("reissue", $"{idle.Id}", "--reason", "none")).Exits(2).Errors
        );
        Assert.Contains(
            "no such preview",
            (await lab.ToolAsync("reissue", $"{Waterworks}", "--reason", "none")).Exits(2).Errors
        );
        Assert.Contains("reason", (await lab.ToolAsync("reissue", $"{real.Id}", "--reason", " ")).Exits(2).Errors);
    }

    internal static async Task AssertSoundAsync(Lab lab)
    {
        (await lab.ToolAsync("replay")).Exits(0);
        await lab.SealAsync();
        await lab.AssertVerifiedAsync();
    }

    private static async Task AssertUnspentAsync(Lab lab, Preview preview)
    {
        long events = await lab.CountEventsAsync();
        Assert.Contains(
            "needs the client's new agreement",
            (await lab.ToolAsync("reissue", $"{preview.Id}", "--reason", "a wrong rule")).Exits(2).Errors
        );
        Assert.Equal(events, await lab.CountEventsAsync());
    }
}
