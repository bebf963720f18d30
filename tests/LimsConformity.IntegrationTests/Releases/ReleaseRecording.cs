using System.Text.Json;

namespace LimsConformity.IntegrationTests;

/// <summary>
/// Makes the stored data by which later releases are tested: a history that holds every type of event.
/// </summary>
public sealed class ReleaseRecording
{
    private static readonly JsonSerializerOptions Indented = new(ConformityJson.Output)
    {
        WriteIndented = true,
        NewLine = "\n",
    };

    [Fact]
    public async Task The_recorded_history_holds_every_type_of_event()
    {
        await using var lab = await Lab.OpenAsync();
        await LiveAsync(lab);
        await IdentifiedHistory.LiveAsync(lab);
        await LiveWithLetterheadAsync(lab);
        await CombinedHistory.LiveAsync(lab);

        Assert.Equal(
            EventTypes.ByName.Keys.Order(),
            await lab.QueryAsync<string>("SELECT DISTINCT type COLLATE \"C\" FROM conformity.mt_events ORDER BY 1")
        );
        if (Environment.GetEnvironmentVariable("LIMS_CONFORMITY_RECORD_EVENTS") is { Length: > 0 })
            await RecordGoldenEventsAsync(lab);
        if (Environment.GetEnvironmentVariable("LIMS_CONFORMITY_RECORD_RELEASE") is { Length: > 0 } release)
            await RecordAsync(lab, Path.Combine(StoredReleaseTests.Folder, release));
    }

    private static async Task LiveAsync(Lab lab)
    {
        _ = (await lab.RunAsync(new PublishPolicy { By = "manager", Text = EditedPolicy.Text(1) })).Value;
        await File.WriteAllTextAsync(
            lab.PathOf("limits.csv"),
            "parameter;aliases;unit;limit;range;U\nnitrate;NO3;mg/l;50;1-100;10%\n",
            Cancellation
        );
        var limits = SpecificationTable
            .Read(
                Files.ReadTable(lab.PathOf("limits.csv")).Value,
                new(),
                "water",
                new(2026, 1, 1),
                Catalogue.Empty.AllTerms,
                Language.Pl
            )
            .Value;
        _ = (await lab.RunAsync(limits.ToCommand("manager"))).Value;

        var order = await lab.OrderAsync(agreement: null, "LB/1/2026", "Wodociągi Przykładowe");
        await lab.RecordAsync(
            order,
            Nitrate("early", "47") with
            {
                Method = "IC",
                SampledAt = "2026-03-02",
                MeasuredAt = "2026-03-03T10:00:00+01:00",
            }
        );
        await lab.AgreeAsync(
            order,
            Agreed("guard-band", EditedPolicy.Id) with
            {
                Specification = "water",
                AgreedOn = "2026-03-04",
            }
        );
        var table = ResultTable
            .Read(Files.ReadTable(SampleTable).Value, new(), Catalogue.Empty.AllTerms, Language.Pl)
            .Value;
        var imported = (await lab.RunAsync(table.ToCommand(order, "analyst"))).Value.Statements;
        await lab.RecordAsync(
            order,
            Nitrate("by specification", "43", uncertainty: null) with
            {
                Requirement = null,
                SampledAt = "2026-03-02",
            }
        );
        await ReleaseAsync();
        await lab.CorrectAsync(order, Nitrate("early", "44.0"));
        _ = (
            await lab.RunAsync(
                new WithdrawStatement
                {
                    By = "manager",
                    StatementId = imported[0].StatementId,
                    Reason = "the meter was out of calibration",
                }
            )
        ).Value;
        await lab.ReissueAsync(
            new WhatIf
            {
                Select = new() { Parameter = "nitrate" },
                UncertaintyFactor = "2",
            }
        );
        await ReleaseAsync();

        await LiveWithSamplesAsync(lab);
        await CalibrationHistory.LiveAsync(lab);
        string[] asOwner = ["--data", lab.Folder, "--connection", lab.Owner];
        (await ToolRun.OfAsync(["keys", "add", "night-shift", "--role", "analyst", .. asOwner])).Exits(0);
        (await ToolRun.OfAsync(["keys", "revoke", "night-shift", .. asOwner])).Exits(0);
        await lab.ReissueAsync(
            new WhatIf
            {
                Select = new() { Parameter = "nitrate", SampledFrom = new(2026, 3, 1) },
                ResultFactor = "1.08",
            }
        );

        var gauges = await lab.OrderAsync(agreement: null, "LB/2/2026", "Example Gauges");
        foreach (string rule in DecisionRules.ByName.Keys.Order())
        {
            await lab.AgreeAsync(
                gauges,
                Agreed(rule) with
                {
                    Language = Language.En,
                    Reason = "another rule",
                    MaxRisk = rule.EndsWith("risk", StringComparison.Ordinal) ? "0.01" : null,
                    GuardBand = rule == "client" ? "0.03" : null,
                    Description = rule == "client" ? "three hundredths inside" : null,
                }
            );
            await lab.RecordAsync(
                gauges,
                new ResultEntry
                {
                    Key = rule,
                    Sample = "G-1",
                    Parameter = "length",
                    Requirement = new()
                    {
                        Specification = "the drawing",
                        Lower = "1499.8",
                        Upper = "1500.2",
                        Unit = "mm",
                        Prior = new() { InTolerance = "0.9" },
                    },
                    Result = new()
                    {
                        Value = "1500.15",
                        Unit = "mm",
                        Budget =
                        [
                            new() { Name = "scale", StandardUncertainty = "0.024" },
                            new()
                            {
                                Name = "heat",
                                StandardUncertainty = "0.016",
                                Sensitivity = "2",
                            },
                        ],
                    },
                }
            );
        }

        async Task ReleaseAsync() =>
            _ = (
                await lab.RunAsync(
                    new ReleaseReport
                    {
                        By = "manager",
                        OrderId = order,
                        Acknowledged = Enum.GetValues<Finding>(),
                        Render = ReportFiles.Render,
                    }
                )
            ).Value;
    }

    /// <summary>What release 1.1.0 added.</summary>
    private static async Task LiveWithSamplesAsync(Lab lab)
    {
        const string Table =
            "próbka;parametr;odczyt;U;jednostka;akredytacja;miejsce pobrania\nW-1;Żelazo;150;15;µg/l;tak;kran\nW-1;Mangan og.;20;2;µg/l;nie;kran\nW-1;Wapń;80;8;mg/l;tak;kran\nW-1;Enterokoki;w toku;;;tak;kran\nW-2;Żelazo;10;1;µg/l;tak;\n";
        var order = new ToolOrder(lab, "LB/3/2026");
        await order.PublishAsync(
            "parametr;jednostka;NDS;grupy;akredytacja\nŻelazo;µg/l;200;A;tak\nMangan;µg/l;50;A;nie\nEnterokoki;jtk/100 ml;0;B;tak\nWapń;mg/l;-;B;nie\n"
        );
        await order.IssueAsync(
            Table,
            "--limits",
            ToolOrder.Specification,
            "--column",
            "result=odczyt",
            "--save-profile",
            "analizator"
        );
        await order.RunAsync("describe", "--client-address", "ul. Przykładowa 1", "--kind", "test");
        await order.RunAsync(
            "sample",
            "W-1",
            "--group",
            "A",
            "--parameter",
            "Azotany",
            "--description",
            "woda z sieci"
        );
        await order.RunAsync("settle", "Mangan og.", "--means", "Mangan", "--reason", "skrót analizatora");
        await order.RunAsync("exclude", "--sample", "W-1", "--parameter", "Azotany", "--reason", "klient zrezygnował");
        await order.WithdrawAsync("W-2/Żelazo", "--entered-in-error");
        await order.ReleaseAsync();
        await order.IssueAsync(Table, "--drop-limits", "--reason", "koniec umowy", "--profile", "analizator");
        await lab.ReissueAsync(
            new WhatIf
            {
                CurrentEngine = true,
                UncertaintyFactor = "2",
                Select = new() { OrderId = order.Id, Parameter = "Żelazo" },
            }
        );
    }

    private static async Task LiveWithLetterheadAsync(Lab lab)
    {
        await lab.DescribeAsync(
            new()
            {
                Address = "ul. Przykładowa 2",
                Premises = "siedziba",
                ReportPattern = "SB/{nnn}/{year}",
            }
        );
        await lab.DescribeAsync(new() { Address = "ul. Przykładowa 3" }, "przeprowadzka");
        _ = (
            await lab.RunAsync(new ChangeLogo { By = "manager", Logo = LogoFile.Read(Pictures.Png(2, 1)).Value })
        ).Value;
        Guid order = await lab.OrderAsync(Agreed(), "LB/9/2026");
        await lab.RecordAsync(order, Nitrate("W-1", "20"));
        ReleaseReport release = ReportSteps.ReleaseOf(order) with
        {
            AuthoriserName = "Kierownik",
            AuthoriserFunction = "kierownik techniczny",
        };
        _ = (await lab.RunAsync(release)).Value;
    }

    private static async Task RecordAsync(Lab lab, string folder)
    {
        Assert.False(Directory.Exists(folder), "A release is recorded once.");
        Directory.CreateDirectory(folder);
        await Write("checkpoint.txt", (await lab.ToolAsync("checkpoint")).Exits(0).Output);
        await Write("verifier-key.txt", (await lab.ToolAsync("checkpoint", "--public-key")).Exits(0).Output);
        await Write(
            "statements.jsonl",
            (await lab.ToolAsync("statements", "--status", "all", "--json")).Exits(0).Output
        );
        (
            await lab.ToolAsync("evidence", "--order", "LB/1/2026", "--output", Path.Combine(folder, "evidence.json"))
        ).Exits(0);
        await Dump.WriteAsync(lab.Owner, Path.Combine(folder, "store.sql.gz"));
        (await lab.ToolAsAsync(lab.Owner, "backup", "--output", Path.Combine(folder, "store.backup"))).Exits(0);
        await RecordGoldenEventsAsync(lab);

        Task Write(string name, string text) => File.WriteAllTextAsync(Path.Combine(folder, name), text, Cancellation);
    }

    /// <summary>Keeps the fullest event of each type that has no golden file yet.</summary>
    private static async Task RecordGoldenEventsAsync(Lab lab)
    {
        string events = Path.Combine(StoredReleaseTests.Folder, "Events");
        foreach (
            string type in EventTypes.ByName.Keys.Where(type => !File.Exists(Path.Combine(events, $"{type}.json")))
        )
        {
            string data = (
                await lab.QueryAsync<string>(
                    $"SELECT data::text FROM conformity.mt_events WHERE type = '{type}' ORDER BY length(data::text) DESC LIMIT 1"
                )
            )[0];
            await File.WriteAllTextAsync(
                Path.Combine(events, $"{type}.json"),
                JsonSerializer.Serialize(JsonElement.Parse(data), Indented) + "\n",
                Cancellation
            );
        }
    }
}
