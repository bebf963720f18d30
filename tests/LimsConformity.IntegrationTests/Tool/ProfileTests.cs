namespace LimsConformity.IntegrationTests;

public sealed class ProfileTests
{
    [Fact]
    public async Task A_profile_keeps_the_options_but_not_the_sample_and_an_import_records_what_it_used()
    {
        await using var lab = await Lab.OpenAsync();
        var order = new ToolOrder(lab);
        await order.IssueAsync(
            "parametr;Xa;jednostka;NDS\nMangan;20;µg/l;50\n",
            "--column",
            "result=Xa",
            "--sample",
            "W-1",
            "--save-profile",
            "AAS"
        );

        await order.IssueAsync("parametr;Xa;jednostka;NDS\nMangan;60;µg/l;50\n", "--profile", "aas", "--sample", "W-2");

        Assert.Equal(["W-1: pass", "W-2: fail"], await order.ConclusionsAsync());
        Assert.Equal(
            """[{"name":"column","value":"result=Xa"}]""",
            Assert.Single((await lab.ToolAsync("profiles", "--json")).Json)["options"]!.ToJsonString()
        );
        Assert.Equal(
            ["W-2", "result=Xa", "AAS"],
            await lab.QueryAsync<string>(
                "SELECT jsonb_array_elements(data -> 'options') ->> 'value' FROM (SELECT data FROM conformity.mt_events WHERE data ? 'sha256' ORDER BY version DESC LIMIT 1) last"
            )
        );
        Assert.Contains("AAS", (await order.TryIssueAsync("wynik\n1\n", "--profile", "ICP")).Exits(2).Errors);
    }

    [Fact]
    public async Task A_profile_that_names_a_column_by_its_letter_refuses_a_file_with_other_headings()
    {
        await using var lab = await Lab.OpenAsync();
        var order = new ToolOrder(lab);
        string first = await lab.SaveAsync("first.csv", "próbka;parametr;X;X;NDS\nW-1;Mangan;60;2;50\n");
        (
            await lab.ToolAsync([
                "decide",
                first,
                .. order.Rule,
                "--column",
                "result=@C",
                "--column",
                "U=@D",
                "--save-profile",
                "AAS",
            ])
        ).Exits(0);

        ToolRun moved = await order.TryIssueAsync("próbka;X;X;NDS;parametr\nW-2;60;2;50;Mangan\n", "--profile", "AAS");

        Assert.Contains("other headings", moved.Exits(2).Errors);
    }

    [Fact]
    public async Task A_table_without_limits_is_tried_against_a_file_of_limits_with_no_database()
    {
        string folder = Directory.CreateDirectory(Path.Combine(Server.Folder, $"{Guid.NewGuid():N}")).FullName;
        var (limits, results, data) = (
            Path.Combine(folder, "woda.csv"),
            Path.Combine(folder, "results.csv"),
            Path.Combine(folder, "data")
        );
        await File.WriteAllTextAsync(limits, SampleScenario.Limits, Cancellation);
        await File.WriteAllTextAsync(
            results,
            SampleScenario.TableOf("W-1;Żelazo;0,25;mg/l", "W-2;Mangan;20;µg/l", "W-2;Zelazo og.;1;µg/l"),
            Cancellation
        );

        ToolRun run = (
            await ToolRun.OfAsync(
                "decide",
                results,
                "--limits-file",
                limits,
                "--policy",
                "ilac-g8",
                "--rule",
                "simple",
                "--language",
                "en",
                "--data",
                data
            )
        ).Exits(0);

        Assert.Contains("FAIL  W-1: non-conforming in the parameters tested (1)\nOPEN  W-2: incomplete", run.Output);
        Assert.False(Directory.Exists(data));
    }
}
