namespace LimsConformity.Cli;

internal static class VerifyReportCommand
{
    public static Verb Verb =>
        new(
            "verify-report",
            "Checks a released report, with no database",
            RunAsync,
            Inputs.Positional("file", "The report's PDF"),
            Inputs.Many("key", "VERIFIER-KEY", "The laboratory's verifier key, or a file that holds it"),
            Inputs.Text(
                "evidence",
                "FILE",
                "The order's evidence file; a report of release 1.0.0 or 1.1.0, a spreadsheet or a DCC needs it"
            ),
            Inputs.Language
        );

    private static async Task<Outcome<Exit>> RunAsync(Invocation run)
    {
        var (path, evidence) = (run.Fields.Required("file"), run.Fields.Text("evidence"));
        _ = run.Fields.Code<Language>("language");
        if (run.Fields.Check.Failed)
            return run.Fields.Check.Refusal;

        Outcome<VerifierKey[]> keys = LedgerCommands.ReadKeys(run).Then(VerifierKey.ParseAll);
        if (keys.IsRefused)
            return keys.Refusal;
        if (keys.Value is [])
            return Refusal.Invalid("key", ToolMessages.VerifierKeyRequired);

        var check = new ReportCheck(keys.Value, PdfProof.Detach);
        Refusal tooLarge = Refusal.Invalid("file", ReportCheckMessages.ReportTooLarge(ReportCheck.MaxFileMegabytes));
        Outcome<ReportVerification> outcome = await Files
            .ReadBytes(path, ReportCheck.MaxFileMegabytes << 20, tooLarge)
            .ThenAsync(CheckAsync);
        return outcome.Select(found =>
        {
            run.Print(found, new ReportCheckLines(run.Language).Of);
            return found.Outcome == VerificationOutcome.Verified ? Exit.Done : Exit.Fault;
        });

        async Task<Outcome<ReportVerification>> CheckAsync(byte[] file)
        {
            if (evidence is null)
                return check.Run(file);
            return await Files
                .Open(evidence)
                .ThenAsync(async order =>
                {
                    await using (order)
                        return await check.RunAsync(file, order, run.Cancellation);
                });
        }
    }
}
