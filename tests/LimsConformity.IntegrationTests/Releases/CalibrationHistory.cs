namespace LimsConformity.IntegrationTests;

/// <summary>Every member that calibration adds to events, for the recorded history.</summary>
internal static class CalibrationHistory
{
    private const string Table =
        "sample;parameter;stage;reference value;indication;U;unit;span;resolution\n"
        + "M-1;DCV;as found;5.000;5.031;0.002;V;10;0.001\n"
        + "M-1;DCV;as left;5.000;5.004;0.002;V;10;0.001\n"
        + "M-2;DCV;as left;5.000;;;V;10;0.001\n";

    public static async Task LiveAsync(Lab lab)
    {
        string limits = await lab.SaveAsync(
            "meter.csv",
            "parameter;unit;limit\nDCV;V;±(0.1% of reading + 0.05% of range + 2 digits)\n"
        );
        (await lab.ToolAsync("specifications", "publish", limits, "--name", "meter", "--from", "2020-01-01")).Exits(0);

        var order = new ToolOrder(lab, "LW/1/2026");
        await order.IssueAsync(Table, "--limits", "meter");
        await order.IssueAsync(
            Table.Replace("5.004", "5.003", StringComparison.Ordinal),
            "--limits",
            "meter",
            "--correct",
            "misread"
        );
        await order.IssueAsync(
            "sample;parameter;nominal;+tol;-tol;result;unit\nP-1;bore;12.000;0.020;0.010;12.006;mm\n",
            "--limits",
            "meter"
        );
        await order.ReleaseAsync();
    }
}
