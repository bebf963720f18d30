using System.Diagnostics;

namespace LimsConformity.IntegrationTests;

[Collection(nameof(Site))]
public sealed class LaboratoryPagesTests(Site site)
{
    [Fact]
    public async Task A_next_version_shows_its_differences_and_a_stale_preview_publishes_nothing()
    {
        await using Visitor manager = await site.VisitAsync(Role.Manager);
        await using Visitor other = await site.VisitAsync(Role.Manager);
        await PreviewAsync(manager, "Lead;µg/l;10;A\nIron;µg/l;200;A\nZinc;mg/l;5;B\n");
        await PreviewAsync(other, "Lead;µg/l;5;A\nzinc;mg/l;5;\nBoron;mg/l;1.5;B\n");
        await manager.PressAsync("Publish");

        Assert.Equal(409, await other.PressAsync("Publish"));
        await other.PressAsync("Publish");
        await other.SeesAsync(
            "#differences",
            "Differences from version 1 (4)",
            "Lead changed Requirement: ≤ 10 µg/l → ≤ 5 µg/l",
            "Groups: B → –",
            "Parameter: Zinc → zinc",
            "Boron added",
            "Iron removed"
        );

        static async Task PreviewAsync(Visitor visitor, string rows)
        {
            await visitor.OpenAsync("/specifications/publish");
            await visitor.FillAsync(("Name", "differing"), ("In force from", "2026-01-01"));
            await visitor.ChooseFileAsync("File", "limits.csv", $"Parameter;Unit;Limit;Groups\n{rows}");
            await visitor.PressAsync("Show the preview");
        }
    }

    [Fact]
    public async Task A_manager_starts_a_policy_from_a_built_in_one_and_is_told_what_is_wrong_with_it()
    {
        await using Visitor manager = await site.VisitAsync(Role.Manager);
        await manager.OpenAsync("/policies");
        await manager.FollowAsync("Food laboratory");
        await manager.FollowAsync("Start your own from it");
        string text = await manager.Field("The policy's file").InputValueAsync();

        await manager.FillAsync(
            ("The policy's file", text.Replace("\"guide\"", "\"giude\"", StringComparison.Ordinal))
        );
        Assert.Equal(400, await manager.PressAsync("Check it"));
        await manager.SeesAsync("[role=alert]", "giude");
        await manager.FillAsync(("The policy's file", text));
        await manager.PressAsync("Check it");
        await manager.PressAsync("Publish");

        await manager.SeesAsync("main", "Our own policy", "own-food-lab", "A pass is then rarely wrong");
    }

    [Fact]
    public async Task A_service_that_may_not_make_keys_gives_a_command_that_a_shell_reads_as_it_was_typed()
    {
        const string Name = "-o'b $HOME; \"x\"";
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The command is quoted for a POSIX shell.");
        await using Visitor manager = await site.VisitAsync(Role.Manager);
        await manager.OpenAsync("/keys");
        await manager.FillAsync(("Holder's name", Name));
        await manager.PressAsync("Show the command");
        Assert.DoesNotContain(await AccessKeys.ListAsync(site.Lab.Store, Cancellation), key => key.Name == Name);

        string command = await manager.Page.Locator("#command").InnerTextAsync();
        using Process shell = Process.Start(
            new ProcessStartInfo("sh", ["-c", $"printf '%s\\n' {command}"]) { RedirectStandardOutput = true }
        )!;
        string[] words = (await shell.StandardOutput.ReadToEndAsync(Cancellation)).TrimEnd('\n').Split('\n');
        (
            await ToolRun.OfAsync([
                .. words[1..3],
                "--data",
                site.Lab.Folder,
                "--connection",
                site.Lab.Owner,
                .. words[3..],
            ])
        ).Exits(0);

        await manager.OpenAsync("/audit-trail");
        await manager.SeesAsync(".timeline", $"Key added {Name} · analyst");
    }

    [Fact]
    public void Every_built_in_policy_rule_and_member_of_a_limit_has_its_words()
    {
        Assert.All(Policy.BuiltIn, policy => Assert.NotEqual(policy.Id, PolicyWords.NameOf(policy).Polish));
        Assert.All(DecisionRules.ByName.Keys, rule => Assert.NotNull(PolicyWords.ExplainRule(rule)));
        Assert.All(DetailFields.NamesOf<SpecificationLimit>().Except(["requirement", "k"]), member =>
            Assert.NotEqual(member, LimitFacts.NameOf(member, Language.Pl))
        );
    }

    [Fact]
    public async Task Home_names_the_orders_that_it_has_not_read_and_reads_each_version_once()
    {
        await using Lab lab = await Lab.OpenAsync();
        await lab.OrderAsync(agreement: null, "no rule");
        await lab.OrderAsync(Agreed(), "no results");
        Guid ready = await lab.OrderAsync(Agreed(), "ready");
        await lab.RecordAsync(ready, Nitrate("A", "1"));

        Assert.Equal([OrderStage.ReadyForRelease, OrderStage.Unread, OrderStage.Unread], await StagesAsync());
        Assert.Equal(
            [OrderStage.ReadyForRelease, OrderStage.NeedsResults, OrderStage.NeedsAgreement],
            await StagesAsync()
        );

        await lab.WithdrawAsync((await lab.ListAsync())[0]);
        Assert.Equal(OrderStage.Incomplete, (await StagesAsync()).First());

        async Task<IEnumerable<OrderStage>> StagesAsync() =>
            (await Attention.ListAsync(lab.Store, new(), Cancellation, events: 3)).Value.Items.Select(order =>
                order.Stage
            );
    }

    [Fact]
    public async Task Home_keeps_a_released_sample_while_a_result_of_it_is_owed()
    {
        await using Lab lab = await Lab.OpenAsync();
        Guid first = await ReleaseAsync("A", "nitrate", "nitrite");
        await ReleaseAsync("B", "nitrate");
        Assert.Equal(["A"], await IncompleteAsync());

        await ReleaseAsync("C", "nitrate", "nitrite");
        Assert.Equal(["C", "A"], await IncompleteAsync());

        await lab.RecordAsync(first, Nitrate("late", "1") with { Sample = "A", Parameter = "nitrite" });
        await lab.ReleaseFirstReportAsync(first);
        Assert.Equal(["C"], await IncompleteAsync());

        async Task<Guid> ReleaseAsync(string sample, params string[] ordered)
        {
            Guid order = await lab.OrderWithAsync(Agreed(), Nitrate(sample, "1"));
            var registration = new RegisterSample
            {
                By = "analyst",
                OrderId = order,
                Sample = new() { Name = sample, Parameters = ordered },
            };
            Assert.Null((await lab.RunAsync(registration)).Refusal);
            await lab.ReleaseFirstReportAsync(order);
            return order;
        }

        async Task<IEnumerable<string>> IncompleteAsync() =>
            (await Attention.ListAsync(lab.Store, new(), Cancellation)).Value.Items.Select(order =>
                Assert.Single(order.Incomplete)
            );
    }

    [Fact]
    public async Task A_form_that_was_left_open_does_not_act_on_what_has_changed_since()
    {
        Guid order = await site.OrderAsync(Agreed());
        StatementView first = (await site.Lab.RecordAsync(order, Nitrate("A", "47")))[0];
        await using Visitor manager = await site.VisitAsync(Role.Manager);
        await manager.OpenAsync($"/statements/{first.StatementId}/correction");
        await manager.FillAsync(("Result", "46"), ("Reason", "mistyped"));

        await site.Lab.AgreeAsync(order, Agreed("guard-band") with { Reason = "the client asked" });
        Assert.Equal(409, await manager.EnterAsync("Result"));
        await manager.FollowAsync("Open the form as it is now");
        await manager.SeesAsync("main", "The order has a later agreement");

        await manager.OpenAsync($"/statements/{first.StatementId}/withdrawal");
        await manager.FillAsync(("Reason", "spoiled"));
        await site.Lab.WithdrawAsync(first);
        Assert.Equal(409, await manager.PressAsync("Withdraw the statement"));
    }
}
