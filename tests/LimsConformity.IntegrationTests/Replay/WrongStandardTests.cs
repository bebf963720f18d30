namespace LimsConformity.IntegrationTests;

/// <summary>Results that are shifted or scaled. Every case is nitrate against a maximum of 50 mg/l.</summary>
public sealed class WrongStandardTests
{
    [Fact]
    public async Task Results_are_scaled_and_shifted_exactly_and_a_second_factor_is_warned_of()
    {
        await using var lab = await Lab.OpenAsync();
        Guid order = await lab.OrderAsync(Agreed());
        ResultEntry micro = Nitrate("micro", "49900");
        ResultEntry bound = Nitrate("bound", "<2.0", uncertainty: null);
        await lab.RecordAsync(
            order,
            Nitrate("a", "47"),
            Nitrate("b", "10.00", "10%"),
            micro with
            {
                Result = micro.Result with { Unit = "µg/l" },
            },
            bound with
            {
                Result = bound.Result with
                {
                    Range = new() { Lower = "2.0", LowerUncertainty = "0.4" },
                },
            },
            Nitrate("word", "nie wykryto", uncertainty: null) with
            {
                Requirement = new() { Specification = "the regulation", Expected = "nieobecne" },
            }
        );

        Assert.Contains("both", (await lab.ToolAsync("replay", "--result-shift", "-0.2")).Exits(2).Errors);
        Assert.Contains("greater than 0", (await lab.ToolAsync("replay", "--result-factor", "0")).Exits(2).Errors);
        Assert.Contains("47 → 50.76 mg/l", (await lab.ToolAsync("replay", "--result-factor", "1.08")).Exits(0).Output);

        // 47 · 1.1 − 0.2 = 51.5; 10 · 1.1 − 0.2 = 10.8; 49900 · 1.1 − 200 = 54690; 2 · 1.1 − 0.2 = 2, which is no
        // change.
        Preview first = await lab.PreviewAsync(
            new()
            {
                ResultFactor = "1.1",
                ResultShift = "-0.2",
                Unit = "mg/l",
            }
        );
        await lab.ReissueAsync(first);

        Assert.Equal((5, 3, 2, 0), (first.Replayed, first.Affected, first.Changed, first.AlreadyRevised));
        Assert.Contains("in words", Assert.Single(first.NotApplicable).Key);
        Assert.Empty(first.Warnings);
        Assert.Equal(
            ["a 51.5 5 Fail", "b 10.80 10% Pass", "bound <2.0  Pass", "micro 54690 5 Fail"],
            await FiguresAsync()
        );

        Preview second = await lab.PreviewAsync(new() { ResultFactor = "2" });
        Problem warning = Assert.Single((await lab.Replayer.GetPreviewAsync(second.Id, Cancellation)).Value.Warnings);
        Assert.Equal((4, 3, "already-revised"), (second.Affected, second.AlreadyRevised, warning.Code));
        Assert.EndsWith("takich wyników: 3", warning.MessageIn(Language.Pl));
        Assert.Empty((await lab.PreviewAsync(new() { UncertaintyFactor = "2" })).Warnings);

        // The bound keeps the U of the range's end, and whoever types over a revised value is found out.
        await lab.ReissueAsync(
            new WhatIf
            {
                Select = new() { Sample = "bound" },
                ResultFactor = "1.5",
            }
        );
        Assert.Contains("bound <3.0 0.4 Pass", await FiguresAsync());
        Assert.Equal([Finding.RevisionOverridden], (await lab.CorrectAsync(order, Nitrate("a", "48"))).Findings);
        Assert.Equal(0, (await lab.Replayer.ReproduceAsync(cancellation: Cancellation)).Value.Changed);
        Checkpoint last = await lab.Ledger.SealAsync(Cancellation);
        string named = (await lab.ToolAsync("verify")).Exits(0).Errors;
        Assert.Contains($"Checkpoint: {last.Size} events", named);
        Assert.Contains((await lab.Ledger.GetVerifierKeysAsync(Cancellation))[0], named);

        async Task<IEnumerable<string>> FiguresAsync() =>
            (await lab.ListAsync())
                .Where(view => view.Key != "word")
                .Select(view =>
                    $"{view.Key} {view.Statement.Result.Value} {view.Statement.Result.Uncertainty} {view.Verdict}"
                )
                .Order(StringComparer.Ordinal);
    }

    [Fact]
    public async Task Dates_and_the_start_of_a_method_select_and_what_they_miss_is_named()
    {
        await using var lab = await Lab.OpenAsync();
        Guid order = await lab.OrderAsync(Agreed());

        // In Warsaw, 23:30 UTC on 1 March is already the 2nd.
        await lab.RecordAsync(
            order,
            Nitrate("day", "1") with
            {
                MeasuredAt = "2026-03-01",
                SampledAt = "2026-02-27",
                Method = "PN-EN ISO 10304-1:2009",
            },
            Nitrate("utc", "1") with
            {
                MeasuredAt = "2026-03-01T23:30:00.123456789Z",
                Method = "PN-EN ISO 10304-1:2012",
            },
            Nitrate("local", "1") with
            {
                MeasuredAt = "2026-03-02 23:59",
                Method = "PB 10%",
            },
            Nitrate("offset", "1") with
            {
                MeasuredAt = "2026-03-02 20:00 -05:00",
            },
            Nitrate("Undated", "1")
        );
        _ = (
            await lab.RunAsync(
                new RegisterSample
                {
                    By = "analyst",
                    OrderId = order,
                    Sample = new() { Name = "undated", SampledAt = "2026-02-28" },
                }
            )
        ).Value;
        var second = new DateOnly(2026, 3, 2);

        Assert.Equal(["utc", "local"], await KeysAsync(new() { MeasuredFrom = second, MeasuredTo = second }));
        Assert.Equal(["offset", "Undated"], await KeysAsync(new() { MeasuredFrom = second.AddDays(1) }));
        Assert.Equal(["day", "Undated"], await KeysAsync(new() { SampledTo = second }));
        Assert.Equal(["Undated"], await KeysAsync(new() { SampledFrom = new(2026, 2, 28) }));
        Assert.Equal(["day", "utc"], await KeysAsync(new() { MethodPrefix = "pn-en iso 10304" }));
        Assert.Empty(await KeysAsync(new() { MethodPrefix = "P%" }));

        Assert.Equal(["no-date-of-sampling 3"], await WarningsAsync(new() { SampledTo = second }));
        Assert.Equal(["no-date-of-measuring 1"], await WarningsAsync(new() { MeasuredTo = second }));
        Assert.Equal(
            ["nothing-selected checked", "selected-outside-period 2"],
            await WarningsAsync(new() { MethodPrefix = "PN", MeasuredTo = new(2020, 1, 1) })
        );

        ToolRun mistyped = (
            await lab.ToolAsync(
                "replay",
                "--parameter",
                "nitrat",
                "--method-prefix",
                "ISO 10304",
                "--result-factor",
                "2"
            )
        ).Exits(0);
        Assert.EndsWith("so nothing was checked.\n", mistyped.Output);
        Assert.Contains("has 'nitrat'; nearest names: 'nitrate'", mistyped.Errors);
        Assert.Contains("has 'ISO 10304'; nearest names: 'PN-EN ISO 10304-1:2009'", mistyped.Errors);

        async Task<IEnumerable<string>> KeysAsync(StatementFilter filter) =>
            (await lab.ListAsync(filter)).Select(view => view.Key);

        async Task<IEnumerable<string>> WarningsAsync(StatementFilter filter) =>
            (await lab.PreviewAsync(new() { Select = filter, ResultFactor = "2" })).Warnings.Select(warning =>
                $"{warning.Code} {warning.Message.Split(' ')[^1]}"
            );
    }
}
