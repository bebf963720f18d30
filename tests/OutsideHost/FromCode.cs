using System.Text;
using System.Text.Json;
using LimsConformity;
using LimsConformity.Decisions;
using LimsConformity.Documents;
using Wolverine;

namespace OutsideHost;

/// <summary>A laboratory's job from a table to a released report, with public types alone.</summary>
internal sealed class FromCode(Running host)
{
    private readonly Guid order = OpenOrder.IdOf("LB/2/2026");

    public async Task TryAllAsync()
    {
        await Habits.SeeAsync("table", ImportAsync);
        await Habits.SeeAsync("conclusions", ConcludeAsync);
        await Habits.SeeAsync("release", ReleaseAsync);
        await Habits.SeeAsync("adviser", () => Task.FromResult(Advise()));
        await Habits.SeeAsync("views", CompareViewsAsync);
        await Habits.SeeAsync("feed", ReadFeedAsync);
    }

    private static string? Advise() =>
        Adviser
            .Compare(new() { Upper = "50", Uncertainty = "5" })
            .Value.First(advice => advice.Agreement.Rule == ConformityRules.GuardBand)
            .AcceptanceUpper;

    private async Task<IEnumerable<string>> ImportAsync()
    {
        IMessageBus bus = host.Bus;
        await bus.ExecuteAsync(
            new OpenOrder
            {
                By = "lims",
                Number = "LB/2/2026",
                Client = "Waterworks",
            }
        );
        await bus.ExecuteAsync(
            new AgreeDecisionRule
            {
                By = "lims",
                OrderId = order,
                Agreement = new()
                {
                    Policy = ConformityPolicies.IlacG8,
                    Rule = ConformityRules.Simple,
                    AgreedWith = "the client",
                },
            }
        );
        const string Table =
            "key;sample;parameter;result;U;limit;unit\nrow 1;W-1;nitrate;12;1;50;mg/l\nrow 2;W-2;nitrate;60;1;50;mg/l\n";
        using var file = new MemoryStream(Encoding.UTF8.GetBytes(Table));
        var submission = new TableSubmission
        {
            By = "lims",
            OrderId = order,
            FileName = "table.csv",
            Options = [new("specification", "the regulation")],
        };
        TableAnswer answer = (await Get<ConformityTables>().ImportAsync(submission, file)).Value;
        return answer.Rows.Select(row => $"{row.Statement.Key} {row.Statement.Verdict}");
    }

    private async Task<IEnumerable<string>> ConcludeAsync() =>
        (await Get<SampleReader>().ListAsync(order)).Value.Items.Select(sample =>
            $"{sample.Sample} {sample.Conclusion}"
        );

    private async Task<string> ReleaseAsync()
    {
        ConformityReports reports = Get<ConformityReports>();
        ReportState state = (await reports.GetStateAsync(order)).Value;
        ReleasedReport released = (
            await reports.ReleaseAsync(
                new()
                {
                    By = "a manager",
                    OrderId = order,
                    Acknowledged = state.Findings,
                }
            )
        ).Value;
        using var file = new MemoryStream();
        await reports.WriteReleasedAsync(order, released.Number, ReportFileFormat.Pdf, file);
        return $"{released.Number} {Encoding.ASCII.GetString(file.ToArray(), 0, 4)}";
    }

    private async Task<string[]> CompareViewsAsync()
    {
        StatementView stored = (await Get<StatementReader>().ListAsync(new() { OrderId = order }, new())).Value.Items[
            0
        ];
        StatementView? read = JsonSerializer.Deserialize<StatementView>(JsonSerializer.Serialize(stored));
        var built = new StatementView { Key = "row 1", Verdict = Verdict.Pass };
        return
        [
            $"read back: {read == stored}",
            $"built: {built.Key} {built.Verdict}",
            $"built is stored: {built == stored}",
        ];
    }

    private async Task<IEnumerable<string>> ReadFeedAsync()
    {
        await Get<Ledger>().SealAsync();
        FeedPage page = (await Get<EventFeed>().ReadAsync()).Value;
        return page
            .Items.Where(item => item.Stream == order)
            .Select(item => item.ToNotification()?.GetType().Name)
            .OfType<string>();
    }

    private T Get<T>()
        where T : notnull => host.Services.GetRequiredService<T>();
}
