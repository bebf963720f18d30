using System.Globalization;
using System.Text;

namespace LimsConformity.IntegrationTests;

/// <summary>
/// Turns steps into the product's inputs. One kind of order keeps its events in memory, and the other in PostgreSQL.
/// </summary>
internal abstract class OrderUnderTest
{
    private readonly Dictionary<string, string[]> ordered = [];
    private int reasons;

    /// <summary>Never the same twice, so that no step is taken for the late repeat of another.</summary>
    protected string NextReason => $"reason {++reasons}";

    public abstract Task<OrderHistory> LoadAsync();

    /// <summary>False if the step was refused.</summary>
    public async Task<bool> ApplyAsync(Step step) =>
        await (
            step switch
            {
                Step.Record record => RecordAsync(EntryOf(record.Row)),
                Step.Correct { Row: var row } => CorrectAsync(
                    new()
                    {
                        Key = row.Key,
                        Reason = NextReason,
                        Result = EntryOf(row).Result,
                        Method = row.Method,
                    }
                ),
                Step.Import import => ImportAsync(TableOf(import.Rows), import.Corrects ? NextReason : null),
                Step.Withdraw withdrawal => (await LoadAsync()).Lives[withdrawal.Key].Latest is { } latest
                    ? WithdrawAsync(latest, withdrawal.EnteredInError)
                    : Task.FromResult<Refusal?>(StoredStatement.NotFound),
                Step.Agree agreement => AgreeAsync(
                    Agreed(agreement.HasGuardBand ? "guard-band" : "simple") with
                    {
                        Reason = NextReason,
                    }
                ),
                Step.Publish version => PublishAsync(SpecificationOf(version)),
                Step.Reissue reissue => ReissueAsync(WhatIfOf(reissue)),
                Step.OrderParameter order => RegisterAsync(SampleWith(order)),
                Step.Exclude exclusion => ExcludeAsync(
                    new()
                    {
                        Sample = exclusion.Sample.ToLowerInvariant(),
                        Parameter = exclusion.Parameter,
                        Reason = NextReason,
                    }
                ),
                _ => throw new NotSupportedException(),
            }
        )
            is null;

    public async Task StartAsync()
    {
        Assert.Null(await PublishAsync(SpecificationOf(new(Limit: 10, IsInForce: true))));
        Assert.Null(await AgreeAsync(Agreed() with { Specification = "water" }));
    }

    protected abstract Task<Refusal?> RecordAsync(ResultEntry entry);

    protected abstract Task<Refusal?> CorrectAsync(Correction correction);

    protected abstract Task<Refusal?> ImportAsync(ImportedTable table, string? reason);

    protected abstract Task<Refusal?> WithdrawAsync(StoredStatement statement, bool enteredInError);

    protected abstract Task<Refusal?> AgreeAsync(OrderAgreement agreement);

    protected abstract Task<Refusal?> PublishAsync(Specification specification);

    protected abstract Task<Refusal?> ReissueAsync(WhatIf change);

    protected abstract Task<Refusal?> RegisterAsync(SampleEntry sample);

    protected abstract Task<Refusal?> ExcludeAsync(Exclusion exclusion);

    private static string? Text(decimal? number) => number?.ToString(CultureInfo.InvariantCulture);

    private static ResultEntry EntryOf(Row row) =>
        new()
        {
            Key = row.Key,
            Sample = row.Sample,
            Parameter = row.Parameter,
            Method = row.Method,
            Result = new()
            {
                Value = row.Value!,
                Uncertainty = Text(row.U),
                Unit = "µg/l",
            },
        };

    private static ImportedTable TableOf(Row[] rows)
    {
        string text = string.Concat(
            rows.Select(row => $"{row.Sample};{row.Parameter};{row.Value};{Text(row.U)};µg/l;{row.Method}\n")
                .Prepend("sample;parameter;result;U;unit;method\n")
        );
        var options = new TableOptions { Decimal = DecimalSign.Point, LimitsComeFromSpecification = true };
        return ResultTable
            .Read(
                new TableFile("results.csv", Encoding.UTF8.GetBytes(text)),
                options,
                Catalogue.Empty.AllTerms,
                Language.En
            )
            .Value.Imported;
    }

    public static Specification SpecificationOf(Step.Publish version)
    {
        return new()
        {
            Name = "water",
            InForceFrom = new(version.IsInForce ? 2020 : 2199, 1, 1),
            Limits =
            [
                Limit("lead", version.Limit),
                Limit("iron", 20),
                Limit(RandomSteps.Sum, 15) with
                {
                    Formula = "[lead] + [iron]/2",
                    Combine = UncertaintyAddition.Linear,
                },
                new()
                {
                    Parameter = RandomSteps.Plan,
                    Aliases = RandomSteps.Units,
                    Requirement = new()
                    {
                        Specification = "the regulation",
                        Unit = "µg/l",
                        Plan = new()
                        {
                            Units = 2,
                            Allowed = 1,
                            Threshold = "9",
                            Maximum = "50",
                        },
                    },
                },
            ],
        };

        static SpecificationLimit Limit(string parameter, decimal upper) =>
            new()
            {
                Parameter = parameter,
                Requirement = new()
                {
                    Specification = "the regulation",
                    Upper = Text(upper),
                    Unit = "µg/l",
                },
            };
    }

    private static WhatIf WhatIfOf(Step.Reissue reissue) =>
        new()
        {
            Select = new() { Parameter = reissue.Parameter },
            UncertaintyFactor = Text(reissue.Factor),
            Upper = Text(reissue.Upper),
            SpecificationVersion = reissue.Version,
            CurrentAgreement = reissue.CurrentAgreement,
        };

    private SampleEntry SampleWith(Step.OrderParameter order)
    {
        ordered[order.Sample] = [.. ordered.GetValueOrDefault(order.Sample, []).Union([order.Parameter])];
        return new()
        {
            Name = order.Sample,
            Parameters = ordered[order.Sample],
            Reason = NextReason,
        };
    }
}
