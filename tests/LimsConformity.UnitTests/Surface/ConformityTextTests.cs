using System.Globalization;

namespace LimsConformity.UnitTests;

public sealed class ConformityTextTests
{
    private static readonly TimeZoneInfo Warsaw = TimeZoneInfo.FindSystemTimeZoneById("Europe/Warsaw");

    [Theory]
    [InlineData("pl-PL")]
    [InlineData("sv-SE")]
    [InlineData("th-TH")]
    public void Numbers_and_dates_are_spelt_alike_in_every_culture(string culture)
    {
        CultureInfo usual = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new(culture);
        try
        {
            Assert.Equal(
                [
                    "-1250.50",
                    "12.5%",
                    "<0.010",
                    ">500",
                    "2026-03-02",
                    "2026-03-02T10:05:00+01:00",
                    "2026-03-02T10:05:00.25Z",
                ],
                [
                    ConformityText.Number(-1250.50m),
                    ConformityText.Percent(12.5m),
                    ConformityText.Below(0.010m),
                    ConformityText.Above(500),
                    ConformityText.Date(new(2026, 3, 2)),
                    ConformityText.Time(new DateTimeOffset(2026, 3, 2, 10, 5, 0, TimeSpan.FromHours(1))),
                    ConformityText.Time(new DateTime(2026, 3, 2, 10, 5, 0, 250, DateTimeKind.Utc)),
                ]
            );
        }
        finally
        {
            CultureInfo.CurrentCulture = usual;
        }
    }

    [Fact]
    public void What_is_spelt_is_read_as_the_same_number_or_instant()
    {
        DateTimeOffset instant = new DateTimeOffset(2026, 7, 1, 23, 30, 0, TimeSpan.FromHours(-5)).AddTicks(1);
        decimal[] numbers = [0m, -0.10m, 1e-28m, 1234567890.123456789012345678m];

        Assert.All(numbers, number => Assert.Equal(number, ConformityText.ToDecimal(ConformityText.Number(number))));
        Assert.Equal(new Moment(new(2026, 7, 2), instant), Moment.Parse(ConformityText.Time(instant), Warsaw));
        Assert.Equal(
            new DateTimeOffset(2026, 7, 1, 21, 30, 0, TimeSpan.Zero),
            Moment.Parse(ConformityText.Time(new DateTime(2026, 7, 1, 23, 30, 0)), Warsaw)?.Instant
        );
        Assert.All(
            [
                ConformityText.Number(null),
                ConformityText.Percent(null),
                ConformityText.Date(null),
                ConformityText.Time(null),
            ],
            Assert.Null
        );
        Assert.All([null, "<0.01", "12%", "absent", "1e-40"], text => Assert.Null(ConformityText.ToDecimal(text)));
    }

    [Fact]
    public void A_request_made_of_decimals_is_decided_on_their_digits()
    {
        var request = new DecisionRequest
        {
            Agreement = new() { Policy = ConformityPolicies.IlacG8, Rule = ConformityRules.GuardBand },
            Requirement = Requirement.Of("the contract", lower: null, upper: 0.3m, "mg/l"),
            Result = MeasurementResult.Of(0.20m, 0.10m, "mg/l"),
        };

        Decision decision = Decider.Decide(request).Value;

        Assert.Equal((Verdict.Pass, "0.20"), (decision.Verdict, decision.Reported));
        Assert.Equal(0.2m, ConformityText.ToDecimal(decision.AcceptanceUpper));
    }

    [Fact]
    public void Every_rule_and_every_built_in_policy_has_its_constant()
    {
        Assert.Equal(DecisionRules.ByName.Keys.Order(), ConstantsOf(typeof(ConformityRules)));
        Assert.Equal(Policy.BuiltIn.Select(policy => policy.Id).Order(), ConstantsOf(typeof(ConformityPolicies)));

        static IEnumerable<string> ConstantsOf(Type type) =>
            type.GetFields().Select(constant => (string)constant.GetRawConstantValue()!).Order();
    }
}
