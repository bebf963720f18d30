namespace LimsConformity.IntegrationTests;

/// <summary>
/// The part of the recorded history that has sums, sampling plans, intervals and uncertainties by level.
/// </summary>
internal static class CombinedHistory
{
    public static async Task LiveAsync(Lab lab)
    {
        foreach (var (name, number) in ((string, string)[])[("water", "LB/21/2026"), ("food", "LB/22/2026")])
        {
            (
                await lab.ToolAsync(
                    "specifications",
                    "publish",
                    Sample($"{name}-limits.csv"),
                    "--name",
                    $"example {name}",
                    "--from",
                    "2020-01-01"
                )
            ).Exits(0);
            var order = new ToolOrder(lab, number);
            await order.IssueAsync(
                await File.ReadAllTextAsync(Sample($"{name}.csv"), Cancellation),
                "--limits",
                $"example {name}"
            );
            await order.ReleaseAsync();
        }

        var water = new ToolOrder(lab, "LB/21/2026");
        await lab.ReissueAsync(
            new WhatIf
            {
                Select = new() { OrderId = water.Id, Parameter = "Wskaźnik azotanowy" },
                Upper = "1.2",
            }
        );
        await water.WithdrawAsync("W-1/Azotyny");
        await water.WithdrawAsync("W-2/Chloroform", "--entered-in-error");
    }

    private static string Sample(string name) => Path.Combine(Repository, "samples", name);
}
