namespace LimsConformity.IntegrationTests;

/// <summary>What the ledger's tests do again and again.</summary>
internal static class LedgerSteps
{
    public const string Number = "LB/1/2026";

    public static Guid OrderId => OpenOrder.IdOf(Number);

    /// <summary>
    /// Six sealed events: the order, its agreement, and two results each followed by its statement. The second, 53
    /// mg/l, fails.
    /// </summary>
    public static async Task<Lab> SealedLabAsync()
    {
        Lab lab = await Lab.OpenAsync();
        await lab.RecordAsync(await lab.OrderAsync(Agreed(), Number), Nitrate("a", "47"), Nitrate("b", "53"));
        await lab.SealAsync();
        return lab;
    }

    /// <summary>An SQL condition for one event of that order.</summary>
    public static string At(int version) => $"stream_id = '{OrderId}' AND version = {version}";

    public static Task<Checkpoint> SealAsync(this Lab lab) => lab.Ledger.SealAsync(Cancellation);

    public static async Task<Verification> VerifyAsync(this Lab lab, Checkpoint? kept = null) =>
        (await lab.Ledger.VerifyAsync(kept?.Text, cancellation: Cancellation)).Value;

    public static async Task AssertVerifiedAsync(this Lab lab, Checkpoint? kept = null)
    {
        Verification verification = await lab.VerifyAsync(kept);
        Assert.Empty(verification.Faults);
        Assert.Equal(
            (VerificationOutcome.Verified, await lab.CountEventsAsync()),
            (verification.Outcome, verification.Sealed)
        );
    }

    public static async Task<string> VerifierKeyAsync(this Lab lab) =>
        (await lab.Ledger.GetVerifierKeysAsync(Cancellation))[0];

    public static string KeyFile(this Lab lab, string name) =>
        Path.Combine(Directory.GetDirectories(lab.Options.KeyDirectory).Single(), name);

    /// <summary>Writes the checkpoint to a file as the tool prints it, and returns the path.</summary>
    public static async Task<string> KeepCheckpointAsync(this Lab lab)
    {
        string path = lab.PathOf($"{Guid.NewGuid():N}.checkpoint");
        await File.WriteAllTextAsync(path, (await lab.ToolAsync("checkpoint")).Exits(0).Output, Cancellation);
        return path;
    }

    public static async Task<byte[]> EvidenceAsync(this Lab lab, Guid order)
    {
        using var file = new MemoryStream();
        Assert.Null((await lab.Ledger.ExportEvidenceAsync(order, file, Cancellation)).Refusal);
        return file.ToArray();
    }

    public static async Task<Verification> CheckEvidenceAsync(byte[] file, string key) =>
        (await Ledger.VerifyEvidenceAsync(new MemoryStream(file), [key], Cancellation)).Value;

    public static async Task<ReportView> ReleaseFirstReportAsync(this Lab lab, Guid order) =>
        (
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
