namespace LimsConformity.IntegrationTests;

public sealed class PolicyTests
{
    [Fact]
    public async Task A_laboratory_checks_publishes_and_uses_its_own_policy_and_old_orders_keep_their_version()
    {
        await using var lab = await Lab.OpenAsync();
        string file = lab.PathOf("own.json");
        await File.WriteAllTextAsync(file, EditedPolicy.Text(1), Cancellation);

        (await lab.ToolAsync("policies", "check", file)).Exits(0);
        Assert.Equal(0, await lab.CountEventsAsync());
        (await lab.ToolAsync("policies", "publish", file)).Exits(0);
        var old = await lab.OrderAsync(Agreed(policy: EditedPolicy.Id), "old");
        await File.WriteAllTextAsync(file, EditedPolicy.Text(2, "w normie"), Cancellation);
        (await lab.ToolAsync("policies", "publish", file)).Exits(0);
        var fresh = await lab.ToolAsync(
            "issue",
            SampleTable,
            "--order",
            "new",
            "--client",
            "Dairy",
            "--policy",
            EditedPolicy.Id,
            "--rule",
            "simple",
            "--json"
        );

        Assert.Equal("spełnia", (await lab.RecordAsync(old, Nitrate("a", "1")))[0].Label);
        Assert.Equal("w normie", (string?)fresh.Exits(0).Json[0]["label"]);
        Assert.Equal(
            EditedPolicy.Text(1) + "\n",
            (await lab.ToolAsync("policies", "show", EditedPolicy.Id, "--policy-version", "1")).Output
        );
        Assert.Contains("own-lab", (await lab.ToolAsync("policies", "list")).Output);
    }

    [Fact]
    public async Task An_import_that_is_run_again_after_a_new_version_of_its_policy_changes_nothing()
    {
        await using var lab = await Lab.OpenAsync();
        await lab.PublishOwnPolicyAsync(version: 1, multiplier: "1");
        string[] command =
        [
            "issue",
            SampleTable,
            "--order",
            "1",
            "--client",
            "c",
            "--policy",
            EventfulHistory.OwnPolicy,
            "--rule",
            "guard-band",
        ];
        var first = (await lab.ToolAsync(command)).Exits(0);
        await lab.PublishOwnPolicyAsync(version: 2, multiplier: "3");

        Assert.Equal(first.Output, (await lab.ToolAsync(command)).Exits(0).Output);
        Assert.EndsWith(
            "differs in: agreedOn",
            (await lab.ToolAsync([.. command, "--agreed-on", "2026-01-01"])).Exits(2).Errors.Trim()
        );
    }

    [Fact]
    public async Task A_published_version_and_a_built_in_policy_cannot_be_changed()
    {
        await using var lab = await Lab.OpenAsync();
        await lab.RunAsync(new PublishPolicy { By = "manager", Text = EditedPolicy.Text(1) });

        var changed = await lab.RunAsync(new PublishPolicy { By = "manager", Text = EditedPolicy.Text(1, "inna") });
        var builtIn = await lab.RunAsync(
            new PublishPolicy { By = "manager", Text = EditedPolicy.Text(2).Replace(EditedPolicy.Id, "zpd") }
        );

        Assert.Equal(("version", "id"), (changed.Refusal?.Problems[0].Field, builtIn.Refusal?.Problems[0].Field));
        Assert.Equal(1, await lab.CountEventsAsync());
    }

    [Fact]
    public async Task What_policies_show_prints_passes_the_check_and_can_be_tried_with_decide()
    {
        await using var lab = await Lab.OpenAsync();
        string file = lab.PathOf("own.json");
        await File.WriteAllTextAsync(
            file,
            (await ToolRun.OfAsync("policies", "show", "zpd"))
                .Output.Replace("\"zpd\"", "\"mine\"")
                .Replace("\"zgodny\"", "\"dobry\""),
            Cancellation
        );

        (await ToolRun.OfAsync("policies", "check", file)).Exits(0);
        Assert.Equal(
            "dobry",
            (string?)
                (await ToolRun.OfAsync("decide", SampleTable, "--policy", file, "--rule", "simple", "--json"))
                    .Exits(0)
                    .Json[0]["label"]
        );
    }
}
