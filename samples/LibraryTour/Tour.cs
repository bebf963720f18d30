using System.Text.Json;
using LimsConformity;
using LimsConformity.Decisions;
using LimsConformity.Documents;
using Wolverine;

namespace LibraryTour;

/// <summary>Someone whom the LIMS has signed in.</summary>
public sealed record User(string Id, string Name);

/// <summary>The code of docs/library.md. It sees only the public types, and the tests run it.</summary>
public sealed class Tour(
    IMessageBus bus,
    StatementReader statements,
    SampleReader samples,
    ConformityTables tables,
    ConformityReports reports
)
{
    public static IReadOnlyList<RuleAdvice> Advise()
    {
        var request = new AdviceRequest { Upper = ConformityText.Number(50), Uncertainty = ConformityText.Number(5) };
        IReadOnlyList<RuleAdvice> advice = Adviser.Compare(request).Value;
        return advice;
    }

    public static bool SurvivesJson()
    {
        var view = new StatementView
        {
            Key = "R-1",
            Verdict = Verdict.Pass,
            Findings = [Finding.UnitAssumed],
        };
        string json = JsonSerializer.Serialize(view, JsonSerializerOptions.Web);
        bool isSame = view == JsonSerializer.Deserialize<StatementView>(json, JsonSerializerOptions.Web);
        return isSame;
    }

    public async Task<Guid> OpenAsync(User user)
    {
        var open = new OpenOrder
        {
            By = user.Name,
            ById = user.Id,
            Number = "LB/123/2026",
            Client = "Waterworks",
        };
        Guid order = (await bus.ExecuteAsync(open)).Value.Id;

        var agreement = new OrderAgreement
        {
            Policy = ConformityPolicies.IlacG8,
            Rule = ConformityRules.GuardBand,
            AgreedWith = "the client's quality manager",
            AgreedOn = ConformityText.Date(new DateOnly(2026, 3, 1)),
        };
        _ = (
            await bus.ExecuteAsync(
                new AgreeDecisionRule
                {
                    By = user.Name,
                    ById = user.Id,
                    OrderId = order,
                    Agreement = agreement,
                }
            )
        ).Value;

        var references = new OrderDescription { OrderReference = "Z-123", ClientReference = "K-7" };
        _ = (
            await bus.ExecuteAsync(
                new DescribeOrder
                {
                    By = user.Name,
                    ById = user.Id,
                    OrderId = order,
                    Description = references,
                }
            )
        ).Value;
        return order;
    }

    public async Task<StatementView> RecordAsync(User user, Guid order, DateTimeOffset measuredAt)
    {
        var entry = new ResultEntry
        {
            Key = "R-1",
            Sample = "W-1",
            Parameter = "nitrate",
            MeasuredAt = ConformityText.Time(measuredAt),
            Requirement = Requirement.Of("the contract", lower: null, upper: 50m, "mg/l"),
            Result = MeasurementResult.Of(42.50m, uncertainty: 4.2m, "mg/l"),
        };
        var record = new RecordResults
        {
            By = user.Name,
            ById = user.Id,
            OrderId = order,
            Results = [entry],
        };
        return (await bus.ExecuteAsync(record)).Value[0];
    }

    public async Task<Outcome<TableAnswer>> ImportAsync(User user, Guid order, byte[] file)
    {
        var submission = new TableSubmission
        {
            By = user.Name,
            ById = user.Id,
            OrderId = order,
            FileName = "export.csv",
            Options = [new("decimal", "comma"), new("column", "result=Odczyt")],
        };
        Outcome<TableAnswer> preview = await tables.PreviewAsync(submission, new MemoryStream(file));
        if (preview.IsRefused)
            return preview;

        // Show the preview's Rows, Notes and Conclusions. When the analyst confirms:
        return await tables.ImportAsync(submission with { Seen = preview.Value.Digest }, new MemoryStream(file));
    }

    public async Task<(StatementView Statement, IReadOnlyList<SampleConclusion> Conclusions)> FindAsync(Guid order)
    {
        var filter = new StatementFilter { OrderReference = "Z-123", Key = "R-1" };
        Page<StatementView> found = (await statements.ListAsync(filter)).Value;
        Page<SampleConclusion> conclusions = (await samples.ListAsync(order)).Value;
        return (found.Items.Single(), conclusions.Items);
    }

    public async Task<Outcome<WrittenReport>> ReleaseAsync(User manager, Guid order, Stream draft, Stream final)
    {
        ReportState state = (await reports.GetStateAsync(order)).Value;
        _ = (await reports.WriteDraftAsync(order, ReportFileFormat.Pdf, draft)).Value;

        // Show the draft and state.Findings. When the manager has accepted both:
        var release = new ReportRelease
        {
            By = manager.Name,
            ById = manager.Id,
            OrderId = order,
            SeenVersion = state.Version,
            Acknowledged = state.Findings,
        };
        Outcome<ReleasedReport> released = await reports.ReleaseAsync(release);
        if (released.IsRefused)
            return released.Refusal;
        return await reports.WriteReleasedAsync(order, released.Value.Number, ReportFileFormat.Pdf, final);
    }
}
