using System.Text.Json;

namespace LimsConformity.IntegrationTests;

/// <summary>A history in which every type of event of release 1.1.0 is caused by a person with an identifier.</summary>
internal static class IdentifiedHistory
{
    private const string Table =
        "próbka;parametr;odczyt;U;jednostka\nW-1;Żelazo;150;15;µg/l\nW-1;Mangan og.;20;2;µg/l\nW-1;Enterokoki;w toku;;\nW-2;Żelazo;10;1;µg/l\n";

    /// <summary>Tells the tool whose account runs it.</summary>
    public static Task SignInAsync(this Lab lab, string id, string name) =>
        lab.SaveAsync(
            "settings.json",
            JsonSerializer.Serialize(
                new
                {
                    Laboratory = new { lab.Options.Laboratory.Name },
                    People = new Dictionary<string, object> { [Invocation.By] = new { Id = id, Name = name } },
                }
            )
        );

    public static async Task LiveAsync(Lab lab)
    {
        var order = new ToolOrder(lab, "LB/13/2026");
        await lab.SignInAsync("u-17", "analyst");
        string policy = await lab.SaveAsync("policy.json", EditedPolicy.Text(2));
        (await lab.ToolAsync("policies", "publish", policy)).Exits(0);
        await order.PublishAsync(
            "parametr;jednostka;NDS\nŻelazo;µg/l;200\nMangan;µg/l;50\nEnterokoki;jtk/100 ml;0\n",
            from: "2021-01-01"
        );
        await order.IssueAsync(
            Table,
            "--limits",
            ToolOrder.Specification,
            "--column",
            "result=odczyt",
            "--save-profile",
            "spektrometr"
        );
        await order.RunAsync("describe", "--order-reference", "Z-13");
        await order.RunAsync("sample", "W-1", "--parameter", "Azotany");
        await order.RunAsync("settle", "Mangan og.", "--means", "Mangan", "--reason", "skrót analizatora");
        await order.RunAsync("exclude", "--sample", "W-1", "--parameter", "Azotany", "--reason", "klient zrezygnował");
        await order.WithdrawAsync("W-2/Żelazo", "--entered-in-error");

        ReleaseReport release = ReportSteps.ReleaseOf(order.Id) with { Acknowledged = Enum.GetValues<Finding>() };
        _ = (await lab.RunAsync(release with { ById = "u-4" })).Value;
        await order.IssueAsync(Table, "--drop-limits", "--reason", "koniec umowy", "--profile", "spektrometr");

        var whatIf = new WhatIf
        {
            UncertaintyFactor = "2",
            Select = new() { OrderId = order.Id, Parameter = "Żelazo" },
        };
        Preview preview = (await lab.Replayer.PreviewAsync(whatIf, null, Cancellation)).Value;
        (await lab.ToolAsync("reissue", $"{preview.Id}", "--reason", "nowy budżet niepewności")).Exits(0);
        File.Delete(lab.PathOf("settings.json"));
    }
}
