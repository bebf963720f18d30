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
            Inputs.Flag("draft", "What a release would say now, even if a released report stands"),
            Inputs.Language
        );

    public static Verb Release =>
        new(
            "release",
            "Releases an order's report under the next number",
            ReleaseAsync,
            Inputs.Order,
            Inputs.Many("acknowledge", "FINDING", "A finding that you have seen and accept"),
            Inputs.Text(
                "version",
                "N",
                "The version that your draft named; the release is refused if the order has changed since"
            ),
            Inputs.Text("reason", "TEXT", "Why an amendment is made, beside the reasons of its changes"),
            Inputs.Text(
                "authoriser-name",
                "NAME",
                "Your name as the report is to print it; the default is your account's"
            ),
            Inputs.Text("authoriser-function", "TEXT", "Your function in the laboratory"),
            Inputs.Language
        );

    public static Verb Outdated =>
        new(
            "outdated",
            "Lists the released reports that no longer match their orders",
            ListOutdatedAsync,
            Inputs.Text("order", "NUMBER", "Only this order"),
            Inputs.Language
        );

    private static async Task<Outcome<Exit>> WriteAsync(Invocation run)
    {
        var (order, path, isDraft) = (run.OrderId, run.Fields.Required("output"), run.Fields.Flag("draft"));
        var (language, number) = (run.Fields.Code<Language>("language"), run.Fields.Count("number"));
        if (Codes.Parse<ReportFormat>(Path.GetExtension(path).TrimStart('.').ToLowerInvariant()) is not { } format)
            return Refusal.Invalid("output", ToolMessages.NotAReportName);
        if (run.Fields.Check.Failed)
            return run.Fields.Check.Refusal;

        Outcome<ReportFile> written = await Files.WriteAsync(path, RenderAsync);
        return written.Select(file =>
            run.Print(new Written(path, file.Number, file.Version, file.Missing), _ =>
                [
                    file.Number is null
                        ? $"Wrote a draft to {path}. To release just this draft, add --version {file.Version}"
                        : $"Wrote report {file.Number} to {path}",
                    .. file.Missing.Select(missing =>
                        $"{StatementLines.Indent}{run.Language.Say("Missing", "Brakuje")}: {MissingWords.Of(missing, run.Language)}"
                    ),
                ]
            )
        );

        async Task<Outcome<ReportFile>> RenderAsync(Stream output)
        {
            Store store = await run.OpenAsync();
            Outcome<ReportFile> file =
                isDraft && number is null
                    ? await ReportFiles.GetDraftAsync(store, order, format, language, run.Cancellation)
                    : await ReportFiles.GetAsync(store, order, format, language, number, run.Cancellation);
            if (!file.IsRefused)
                await output.WriteAsync(file.Value.Content, run.Cancellation);
            return file;
        }
    }

    private static async Task<Outcome<Exit>> ReleaseAsync(Invocation run)
    {
        Fields fields = run.Fields;
        var command = new ReleaseReport
        {
            By = Invocation.By,
            OrderId = run.OrderId,
            Language = fields.Code<Language>("language"),
            Acknowledged =
            [
                .. fields
                    .All("acknowledge")
                    .Select(code => fields.Check.Code<Finding>("acknowledge", code))
                    .OfType<Finding>(),
            ],
            SeenVersion = fields.Count("version"),
            Reason = fields.Text("reason"),
            AuthoriserName = fields.Text("authoriserName"),
            AuthoriserFunction = fields.Text("authoriserFunction"),
            Render = ReportFiles.Render,
        };
        Outcome<Exit> outcome = await run.WriteAsync(command, LinesOf);

        // The module blames the command's field "by", which nobody types here.
        return outcome.Refusal?.Problems is [var only] && only.Code == ReportMessages.OwnWork.Code
            ? Refusal.Conflict("", ToolMessages.ReleaseNeedsAnotherAccount(UserText.Quote(Invocation.By)))
            : outcome;

        static IEnumerable<string> LinesOf(ReportView report)
        {
            string replaced = report.ReplacesAll is []
                ? ""
                : $"; it replaces report {string.Join(" and report ", report.ReplacesAll)}";
            string printed = report.PrintedNumber == $"{report.Number}" ? "" : $" as no. {report.PrintedNumber}";
            IEnumerable<SampleConclusion> unfinished = (report.Conclusions ?? []).Where(sample =>
                sample.Open is not []
            );
            return
            [
                $"Report {report.Number} is released{printed}, with {report.Statements.Count} statements{replaced}.",
                .. unfinished.SelectMany(sample => SampleLines.Of(sample, Language.En)),
            ];
        }
    }

    private static async Task<Outcome<Exit>> ListOutdatedAsync(Invocation run)
    {
        Store store = await run.OpenExistingAsync();
        Guid? order = run.Fields.Text("order") is null ? null : run.OrderId;
        return await run.PrintAllAsync(
            paging => OutdatedReport.ListAsync(store, order, paging, run.Cancellation),
            report =>
                [
                    $"{TextTable.Right(report.Number, 6)}  {Designated(report)}{report.OrderNumber}, {report.Client}: {ConclusionWords.WhyOutdated(report, run.Language)}",
                ]
        );
    }

    private static string Designated(OutdatedReport report) =>
        report.PrintedNumber == $"{report.Number}" ? "" : $"no. {report.PrintedNumber}, ";

    private sealed record Written(string Output, long? Number, long Version, IReadOnlyList<MissingDetail> Missing);
}
