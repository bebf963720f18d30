using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using LibraryTour;
using Microsoft.Extensions.DependencyInjection;

namespace LimsConformity.IntegrationTests;

public sealed class TourTests
{
    private static readonly User Analyst = new("u-1", "the analyst");

    private static readonly byte[] Table = Encoding.UTF8.GetBytes(
        "próbka;parametr;Odczyt;U;NDS;jednostka;stanowisko\nW-1;żelazo;1,250;0,1;2;mg/l;A\nW-2;żelazo;w toku;;2;mg/l;A\n"
    );

    [Fact]
    public void The_code_on_the_library_page_is_the_sample_that_is_compiled()
    {
        string sample = Squeeze(File.ReadAllText(Path.Combine(Repository, "samples", "LibraryTour", "Tour.cs")));
        string page = File.ReadAllText(Path.Combine(Repository, "docs", "library.md"));
        MatchCollection blocks = Regex.Matches(page, "```csharp(.*?)```", RegexOptions.Singleline);

        Assert.NotEmpty(blocks);
        Assert.All(blocks, block => Assert.Contains(Squeeze(block.Groups[1].Value), sample));
        Assert.True(Tour.SurvivesJson());
        Assert.Equal("45", Tour.Advise().Single(rule => rule.Agreement.Rule == "guard-band").AcceptanceUpper);

        static string Squeeze(string code) => Regex.Replace(code, @"\s", "");
    }

    [Fact]
    public async Task The_tour_records_imports_and_releases_and_its_views_equal_the_answers_of_the_API()
    {
        await using Lab lab = await Lab.OpenAsync();
        await using RunningService service = await RunningService.StartAsync(lab, host =>
            host.Services.AddLimsConformityDocuments()
        );
        await using AsyncServiceScope scope = service.Services.CreateAsyncScope();
        Tour tour = ActivatorUtilities.CreateInstance<Tour>(scope.ServiceProvider);
        ConformityReports reports = service.Services.GetRequiredService<ConformityReports>();
        using MemoryStream draft = new(),
            final = new();

        Guid order = await tour.OpenAsync(Analyst);
        StatementView recorded = await tour.RecordAsync(
            Analyst,
            order,
            new(2026, 3, 2, 10, 0, 0, TimeSpan.FromHours(1))
        );
        TableAnswer imported = (await tour.ImportAsync(Analyst, order, Table)).Value;
        var (found, conclusions) = await tour.FindAsync(order);
        Outcome<WrittenReport> own = await tour.ReleaseAsync(Analyst with { Name = "renamed" }, order, draft, final);
        WrittenReport written = (await tour.ReleaseAsync(Analyst with { Id = "u-2" }, order, Stream.Null, final)).Value;

        Assert.Equal((Verdict.Pass, "42.50", "45.8"), (recorded.Verdict, recorded.Reported, recorded.AcceptanceUpper));
        Assert.True(recorded == found);
        Assert.Equal(
            (true, 2, "1.250", "u-1"),
            (
                imported.Stored,
                imported.Rows.Single().Row,
                imported.Rows[0].Statement.Reported,
                imported.Rows[0].Statement.IssuedById
            )
        );
        Assert.Equal([new(3, "W-2", "żelazo")], imported.Pending);
        Assert.Contains(imported.Notes, note => note.Contains("stanowisko", StringComparison.Ordinal));
        Assert.Equal([Conclusion.Pass, Conclusion.Incomplete], conclusions.Select(sample => sample.Conclusion));
        Assert.Equal("own-work", own.Refusal?.Problems[0].Code);
        Assert.Contains("ROBOCZA", PrintedReport.Read(draft.ToArray()).Text);
        Assert.Equal((1, "application/pdf"), (written.Number, written.MediaType));
        Assert.Equal(
            [Convert.ToHexStringLower(SHA256.HashData(final.ToArray()))],
            await lab.QueryAsync<string>("SELECT pdf_sha256 FROM conformity_views.releases")
        );

        await lab.CorrectAsync(order, Nitrate("R-1", "43"));
        ReportState state = (await reports.GetStateAsync(order, null, Cancellation)).Value;
        Assert.Equal(
            (null, 1, "u-2"),
            (state.Standing, Assert.Single(state.Outdated), Assert.Single(state.Released).ReleasedById)
        );
        Assert.Equal(conclusions, state.Released[0].Conclusions);
        Assert.Contains(state.Missing, gap => gap.Item == "client-contact");

        await lab.Ledger.SealAsync(Cancellation);
        await AssertSameAsync($"orders/{order}", lab.Orders.GetAsync(order, null, Cancellation));
        await AssertSameAsync($"orders/{order}/history", lab.Orders.HistoryAsync(order, null, null, Cancellation));
        await AssertSameAsync(
            $"orders/{order}/samples/trace?name=W-1",
            new SampleReader(lab.Store).TraceAsync(order, "W-1", null, Cancellation)
        );
        await AssertSameAsync(
            "statements?status=all",
            lab.Statements.ListAsync(new() { Status = null }, null, Cancellation)
        );
        await AssertSameAsync("summary", lab.Statements.SummarizeAsync(new(), Cancellation));
        Guid fromTable = imported.Rows[0].Statement.StatementId;
        await AssertSameAsync(
            $"statements/{fromTable}/trace",
            lab.Statements.TraceAsync(fromTable, null, Cancellation)
        );

        async Task AssertSameAsync<T>(string path, Task<Outcome<T>> read)
        {
            Reply reply = await service.As(Role.Auditor).GetAsync(path);
            Assert.True((await read).Value!.Equals(reply.Expect(200).Deserialize<T>(JsonSerializerOptions.Web)), path);
        }
    }

    [Fact]
    public async Task A_table_is_stored_only_as_it_was_previewed_and_with_options_that_are_understood()
    {
        await using Lab lab = await Lab.OpenAsync();
        var tables = new ConformityTables(lab.Store);
        var submission = new TableSubmission
        {
            By = "analyst",
            OrderId = await lab.OrderAsync(Agreed()),
            FileName = "export.csv",
            Options = [new("decimal", "comma"), new("column", "result=Odczyt")],
            SaveProfile = "meter",
        };

        TableAnswer preview = (await tables.PreviewAsync(submission, new MemoryStream(Table), Cancellation)).Value;
        await lab.AgreeAsync(submission.OrderId, Agreed("guard-band") with { Reason = "a new contract" });

        Assert.Equal((false, 2), (preview.Stored, preview.Conclusions?.Count));
        Assert.Equal("preview-outdated", (await RefusalAsync(submission with { Seen = preview.Digest })).Code);
        Assert.Equal(
            "options[0].name",
            (await RefusalAsync(submission with { Options = [new("decimals", "comma")] })).Field
        );
        Assert.Equal(
            "options[0].value",
            (await RefusalAsync(submission with { Options = [new("decimal", " ")] })).Field
        );
        Assert.Equal("byId", (await RefusalAsync(submission with { ById = "" })).Field);
        Assert.Equal("orderId", (await RefusalAsync(submission with { OrderId = Guid.NewGuid() })).Field);
        Assert.Equal(
            "table-file-too-large",
            (await RefusalAsync(submission, new byte[TableLimits.MaxFileBytes + 1])).Code
        );
        Assert.Equal(3, await lab.CountEventsAsync());

        TableAnswer first = (await tables.ImportAsync(submission, new MemoryStream(Table), Cancellation)).Value;
        long stored = await lab.CountEventsAsync();
        TableSubmission byProfile = submission with { Options = [], SaveProfile = null, Profile = "meter" };

        Assert.Equal(
            first.Rows,
            (await tables.ImportAsync(byProfile, new MemoryStream(Table), Cancellation)).Value.Rows
        );
        Assert.Equal(stored, await lab.CountEventsAsync());

        async Task<Problem> RefusalAsync(TableSubmission given, byte[]? file = null) =>
            (await tables.ImportAsync(given, new MemoryStream(file ?? Table), Cancellation)).Refusal!.Problems[0];
    }

    [Fact]
    public void Every_format_of_a_report_can_be_asked_for() =>
        Assert.Equal(Codes.All<ReportFormat>(), Codes.All<ReportFileFormat>());
}
