using System.Text.Json.Nodes;

namespace LimsConformity.IntegrationTests;

/// <summary>A store that holds every kind of event, and the steps that make one.</summary>
internal static class EventfulHistory
{
    public const string Water = "tap water";
    public const string OwnPolicy = "own";

    /// <summary>
    /// Ten rules with five results each; then six results, one release from waiting, two corrections and three
    /// reissues.
    /// </summary>
    public const int Statements = (10 * 5) + 6 + 1 + 2 + 3;

    public static async Task<List<Guid>> WriteAsync(Lab lab)
    {
        List<Guid> orders = [];
        foreach (
            string rule in (string[])
                [
                    "simple",
                    "guard-band",
                    "non-binary",
                    "client",
                    "guarded-rejection",
                    "target-risk",
                    "rss",
                    "dobbert",
                    "rp10",
                    "global-risk",
                ]
        )
            orders.Add(await WriteUnderAsync(lab, rule));

        await lab.PublishOwnPolicyAsync(version: 1, multiplier: "1");
        await lab.PublishNitrateLimitAsync("50", new(2020, 1, 1));
        Guid order = await lab.OrderAsync(null, "LB/changing/2026", "Wodociągi Łódź");
        await lab.RecordAsync(order, Sampled("waiting", "47", "2025-06-01"));
        await lab.AgreeAsync(order, Agreed() with { Specification = Water });
        var first = await lab.RecordAsync(
            order,
            Sampled("corrected", "74", "2025-06-01"),
            Sampled("withdrawn", "55", "2025-06-01"),
            Sampled("revived", "56", "2025-06-01")
        );
        await lab.CorrectAsync(order, Nitrate("corrected", "47"));
        await lab.WithdrawAsync(first[1], enteredInError: true);
        await lab.WithdrawAsync(first[2]);
        await lab.ReleaseFirstReportAsync(order);

        await lab.PublishNitrateLimitAsync("40", new(2026, 1, 1));
        await lab.AgreeAsync(
            order,
            Agreed("guard-band", OwnPolicy) with
            {
                Specification = Water,
                Reason = "the client asked",
                Language = Language.En,
            }
        );
        await lab.RecordAsync(
            order,
            Sampled("old limit", "38", "2025-12-31"),
            Sampled("new limit", "38", "2026-01-01") with
            {
                Method = "IC",
            }
        );
        await lab.CorrectAsync(order, Nitrate("revived", "46"));
        await lab.PublishOwnPolicyAsync(version: 2, multiplier: "2");
        await lab.ReissueAsync(
            await lab.PreviewAsync(
                new()
                {
                    Select = new() { OrderId = order },
                    CurrentAgreement = true,
                }
            )
        );
        await lab.ReissueAsync(
            await lab.PreviewAsync(
                new()
                {
                    Select = new() { Method = "IC" },
                    UncertaintyFactor = "0.2",
                }
            )
        );
        return [.. orders, order];
    }

    /// <summary>Nitrate that takes its limit from the specification in force on that day.</summary>
    public static ResultEntry Sampled(string key, string value, string day) =>
        Nitrate(key, value) with
        {
            Requirement = null,
            SampledAt = day,
        };

    public static async Task PublishNitrateLimitAsync(this Lab lab, string upper, DateOnly from) =>
        Assert.Null(
            (
                await lab.RunAsync(
                    new PublishSpecification
                    {
                        By = "manager",
                        Specification = new()
                        {
                            Name = Water,
                            InForceFrom = from,
                            Limits =
                            [
                                new()
                                {
                                    Parameter = "nitrate",
                                    Requirement = Nitrate("", "").Requirement! with { Upper = upper },
                                },
                            ],
                        },
                    }
                )
            ).Refusal
        );

    /// <summary>
    /// A copy of ilac-g8 whose guard band offers one multiplier, and whose word for a pass names the version.
    /// </summary>
    public static async Task PublishOwnPolicyAsync(this Lab lab, int version, string multiplier)
    {
        JsonNode sheet = JsonNode.Parse(Policy.FindBuiltIn("ilac-g8")!.Text)!;
        (sheet["id"], sheet["version"], sheet["rules"]!["guard-band"]!["multipliers"]) = (
            OwnPolicy,
            version,
            new JsonArray(multiplier)
        );
        sheet["wording"]!["pl"]!["labels"]!["pass"] = $"zgodny ({version})";
        Assert.Null((await lab.RunAsync(new PublishPolicy { By = "manager", Text = sheet.ToJsonString() })).Refusal);
    }

    public static async Task WithdrawAsync(this Lab lab, StatementView statement, bool enteredInError = false) =>
        Assert.Null(
            (
                await lab.RunAsync(
                    new WithdrawStatement
                    {
                        By = "manager",
                        StatementId = statement.StatementId,
                        Reason = "the sample was spoilt",
                        EnteredInError = enteredInError,
                    }
                )
            ).Refusal
        );

    public static async Task<Preview> PreviewAsync(this Lab lab, WhatIf whatIf) =>
        (await lab.Replayer.PreviewAsync(whatIf, cancellation: Cancellation)).Value;

    public static async Task<JsonNode> ReissueAsync(this Lab lab, Preview preview) =>
        (await lab.ToolAsync("reissue", $"{preview.Id}", "--reason", "a standard had drifted", "--json"))
            .Exits(0)
            .Json.Single();

    private static async Task<Guid> WriteUnderAsync(Lab lab, string rule)
    {
        Guid order = await lab.OrderAsync(
            Agreed(rule) with
            {
                Description = rule == "client" ? "a band of 0.1" : null,
                GuardBand = rule == "client" ? "0.1" : null,
                MaxRisk = rule is "target-risk" or "global-risk" ? "0.01" : null,
            },
            $"LB/{rule}/2026"
        );
        var requirement = new Requirement
        {
            Specification = "the drawing",
            Lower = "9.0",
            Upper = "11.0",
            Unit = "mm",
            Prior = new() { InTolerance = "0.9" },
        };
        MeasurementResult[] results =
        [
            new() { Value = "10.00", Uncertainty = "0.055" },
            new()
            {
                Value = "10900",
                Uncertainty = "3%",
                Unit = "µm",
                Distribution = ResultDistribution.T,
                DegreesOfFreedom = "5",
            },
            new()
            {
                Value = "11.1",
                Budget =
                [
                    new() { Name = "gauge", StandardUncertainty = "0.1" },
                    new()
                    {
                        Name = "heat",
                        StandardUncertainty = "0.05",
                        Sensitivity = "2",
                    },
                ],
            },
            new()
            {
                Value = "14",
                Uncertainty = "2%",
                Range = new() { Upper = "12" },
            },
            new() { Value = "10", Unit = "kg" },
        ];
        await lab.RecordAsync(
            order,
            results.Select(
                (result, index) =>
                    new ResultEntry
                    {
                        Key = $"{index}",
                        Sample = "shaft",
                        Parameter = "diameter",
                        Requirement = requirement,
                        Result = result,
                    }
            )
        );
        return order;
    }

    /// <summary>Previews a change, and reissues all that it affects.</summary>
    public static async Task ReissueAsync(this Lab lab, WhatIf change) =>
        await lab.ReissueAsync(await lab.PreviewAsync(change));
}
