namespace LimsConformity.IntegrationTests;

public sealed class JobTests
{
    private const string BeforeStoringThePreview = "LOCK TABLE conformity.preview_items IN SHARE MODE";

    [Fact]
    public async Task A_replay_a_what_if_its_reissue_and_a_rebuild_are_polled_to_their_end()
    {
        await using var lab = await WhatIfTests.TwoClientsAsync("guard-band");
        await using var service = await RunningService.StartAsync(lab);
        var (auditor, manager) = (service.As(Role.Auditor), service.As(Role.Manager));

        var replay = await auditor.RunJobAsync("replays", """{"client": "Brewery"}""");
        Assert.Equal(
            ("done", 4, 4, 0),
            (
                (string?)replay["state"],
                (int)replay["total"]!,
                (int)replay["result"]!["replayed"]!,
                (int)replay["result"]!["changed"]!
            )
        );

        // Accepted up to 42.5, so 44 flips; the six that have a U are affected.
        var preview = (await auditor.RunJobAsync("what-ifs", """{"uncertaintyFactor": 1.5}"""))["result"]!;
        string path = $"previews/{preview["id"]}";
        Assert.Equal(
            (7, 1, 6, """{"Brewery":1}"""),
            (
                (int)preview["replayed"]!,
                (int)preview["changed"]!,
                (int)preview["affected"]!,
                preview["clients"]!.ToJsonString()
            )
        );
        Assert.Equal(preview.ToJsonString(), (await auditor.GetAsync(path)).Expect(200).ToJsonString());
        Assert.Equal(
            "44",
            (string?)
                Assert.Single((await auditor.GetAsync($"{path}/changes")).Expect(200)["items"]!.AsArray())!["before"]![
                    "key"
                ]
        );
        var page = (await auditor.GetAsync($"{path}/changes?all=true&limit=4")).Expect(200);
        Assert.Equal(
            2,
            (await auditor.GetAsync($"{path}/changes?all=true&after={page["next"]}")).Expect(200)["items"]!
                .AsArray()
                .Count
        );
        Assert.Equal(7, (await auditor.GetAsync($"{path}/changes.csv")).Text.Count('\n'));

        Assert.Equal(403, (await auditor.PostAsync($"{path}/reissue", new { Reason = "drift" })).Status);
        (await auditor.GetAsync($"{path}/reissue")).Expect(404);
        (await manager.PostAsync($"{path}/reissue", new { Reason = "drift" })).Expect(202);
        await EventuallyAsync(async () => (bool)(await auditor.GetAsync($"{path}/reissue")).Expect(200)["isFinished"]!);
        Assert.Equal(6, (int)(await auditor.GetAsync("summary")).Expect(200)["reissued"]!);

        Assert.Equal(403, (await auditor.PostAsync("rebuilds", "{}")).Status);
        Assert.Equal(
            await lab.CountEventsAsync(),
            (long)(await manager.RunJobAsync("rebuilds", "{}"))["result"]!["events"]!
        );

        (await auditor.PostAsync("what-ifs", "{}")).Expect(400);
        (await auditor.PostAsync("replays", new { OrderId = Guid.NewGuid() })).Expect(404);
        (await auditor.GetAsync($"jobs/{Guid.NewGuid()}")).Expect(404);
        await lab.TamperAsync("UPDATE conformity.mt_events SET data = '{}' WHERE version = 4");
        var failed = await manager.RunJobAsync("rebuilds", "{}");
        Assert.Equal("failed", (string?)failed["state"]);
        Assert.Contains("verify", (string?)failed["error"]);
    }

    [Fact]
    public async Task A_job_whose_work_ends_while_its_progress_is_being_stored_still_gives_its_total()
    {
        await using var lab = await WhatIfTests.TwoClientsAsync("simple");
        await using var service = await RunningService.StartAsync(lab);
        var auditor = service.As(Role.Auditor);

        var work = await Roadblock.SetAsync(lab, "LOCK TABLE conformity.statements");
        var running = auditor.RunJobAsync("what-ifs", new { Rule = "guard-band" });
        await work.QueueAsync(1);
        await using (var progress = await Roadblock.SetAsync(lab, "SELECT FROM conformity.jobs FOR UPDATE"))
        {
            await progress.QueueAsync(2);
            await work.DisposeAsync();
            await EventuallyAsync(async () =>
                (await lab.QueryAsync<Guid>("SELECT id FROM conformity.previews")).Count == 1
            );
        }

        var job = await running;
        Assert.Equal(("done", 7, 7), ((string?)job["state"], (int)job["done"]!, (int)job["total"]!));
    }

    [Fact]
    public async Task A_job_that_its_owner_cancels_stops_and_leaves_nothing()
    {
        await using var lab = await WhatIfTests.TwoClientsAsync("simple");
        await using var service = await RunningService.StartAsync(lab);
        var (auditor, other) = (
            service.As(Role.Auditor),
            new Api(service.Url, await lab.AddKeyAsync(Role.Auditor, "another auditor"))
        );
        string job;
        await using (var roadblock = await Roadblock.SetAsync(lab, BeforeStoringThePreview))
        {
            job = $"jobs/{(await auditor.PostAsync("what-ifs", new { Rule = "guard-band" })).Expect(202)["id"]}";
            await roadblock.QueueAsync(1);
            (await other.SendAsync(HttpMethod.Delete, job)).Expect(409);
            Assert.Equal("running", (string?)(await other.GetAsync(job)).Expect(200)["state"]);

            (await auditor.SendAsync(HttpMethod.Delete, job)).Expect(200);
            await roadblock.QueueAsync(0);
        }

        Assert.Equal("cancelled", (string?)(await auditor.GetAsync(job)).Expect(200)["state"]);
        Assert.Empty(await lab.QueryAsync<Guid>("SELECT id FROM conformity.previews"));
    }
}
