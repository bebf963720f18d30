namespace LimsConformity.Cli;

internal static class ReportCommands
{
    public static Verb Report =>
        new(
            "report",
            "Writes an order's report; it is a draft until it is released",
            WriteAsync,
            Inputs.Order,
            Inputs.Required("output", "FILE", "A .pdf, .xlsx, .csv or .xml (DCC) file"),
            Inputs.Text("number", "N", "An earlier released report"),
            Inputs.Language
        );

    public static Verb Release =>
        new(
            "release",
            "Releases an order's report under the next number",
            ReleaseAsync,
            Inputs.Order,
            Inputs.Many("acknowledge", "FINDING", "A finding that you have seen and accept"),
            Inputs.Language
        );

    private static async Task<Outcome<Exit>> WriteAsync(Invocation run)
    {
        var (order, path) = (OpenOrder.IdOf(run.Fields.Required("order")), run.Fields.Required("output"));
        if (Codes.Parse<ReportFormat>(Path.GetExtension(path).TrimStart('.').ToLowerInvariant()) is not { } format)
            return Refusal.Invalid("output", ToolMessages.NotAReportName);

        Outcome<ReportFile> written = await run
            .Fields.Checked((Language: run.Fields.Code<Language>("language"), Number: run.Fields.Count("number")))
            .ThenAsync(asked => Files.WriteAsync(path, async output =>
                {
                    Outcome<ReportFile> file = await ReportFiles.GetAsync(
                        await run.OpenAsync(),
                        order,
                        format,
                        asked.Language,
                        asked.Number,
                        run.Cancellation
                    );
                    if (!file.IsRefused)
                        await output.WriteAsync(file.Value.Content, run.Cancellation);
                    return file;
                }));
        return written.Select(file =>
            run.Print(new { Output = path, file.Number }, _ =>
                [file.Number is null ? $"Wrote a draft to {path}" : $"Wrote report {file.Number} to {path}"]
            )
        );
    }

    private static Task<Outcome<Exit>> ReleaseAsync(Invocation run) =>
        run
            .Fields.Checked(
                new ReleaseReport
                {
                    By = Invocation.By,
                    OrderId = OpenOrder.IdOf(run.Fields.Required("order")),
                    Language = run.Fields.Code<Language>("language"),
                    Acknowledged =
                    [
                        .. run
                            .Fields.All("acknowledge")
                            .Select(code => run.Fields.Check.Code<Finding>("acknowledge", code))
                            .OfType<Finding>(),
                    ],
                    Render = ReportFiles.Render,
                }
            )
            .ThenAsync(async command =>
                await run.SealAsync(await run.ExecuteAsync(command), report =>
                    run.Print(report, _ =>
                        [
                            $"Report {report.Number} is released, with {report.Statements.Count} statements{(report.Replaces is { } earlier ? $"; it replaces report {earlier}" : "")}.",
                        ]
                    )
                )
            );
}
