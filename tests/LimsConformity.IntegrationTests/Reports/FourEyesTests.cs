using System.Security.Claims;
using System.Text.Json.Nodes;
using static LimsConformity.IntegrationTests.ReportSteps;

namespace LimsConformity.IntegrationTests;

public sealed class FourEyesTests
{
    [Fact]
    public async Task Identifiers_settle_who_is_who_and_a_name_alone_is_taken_for_anyone_who_has_borne_it()
    {
        await using Lab lab = await Lab.OpenAsync();
        await RecordAsync(lab, new("former name", "u-9"));
        await RecordAsync(lab, new("another former name", "u-9"));
        (Person Author, Person Releaser, bool IsRefused)[] cases =
        [
            (new("old name", "u-1"), new("new name", "u-1"), true),
            (new("old name", "U-1 "), new("new name", "u-1"), true),
            (new("namesake", "u-2"), new("namesake", "u-3"), false),
            (new("Żaneta"), new(" żANETA", "u-4"), true),
            (new("Żaneta", "u-4"), new("żaneta"), true),
            (new("u-5"), new("display name", "u-5"), true),
            (new("former name"), new("present name", "U-9"), true),
            (new("present name", "u-9"), new("former name"), true),
            (new("former name"), new("somebody else", "u-6"), false),
            (new("former name", "u-7"), new("present name", "u-9"), false),
            (new("one"), new("another"), false),
        ];

        List<long> numbers = [];
        foreach (var (author, releaser, isRefused) in cases)
        {
            ReleaseReport release = ReleaseOf(await RecordAsync(lab, author));
            Outcome<ReportView> outcome = await lab.RunAsync(release with { By = releaser.Name, ById = releaser.Id });

            Assert.Equal(
                (author, releaser, isRefused ? "own-work" : null),
                (author, releaser, outcome.Refusal?.Problems[0].Code)
            );
            if (!outcome.IsRefused)
                numbers.Add(outcome.Value.Number);
        }

        Assert.Equal([1, 2, 3, 4], numbers);
    }

    [Fact]
    public async Task An_order_is_the_same_whether_or_not_its_events_have_identifiers()
    {
        await using Lab lab = await Lab.OpenAsync();
        _ = (await lab.RunAsync(new PublishPolicy { By = "manager", Text = EditedPolicy.Text(1) })).Value;
        await IdentifiedHistory.LiveAsync(lab);
        Assert.Equal(
            ["policy_published_v1"],
            await lab.QueryAsync<string>("SELECT type FROM conformity.mt_events WHERE NOT data ? 'byId'")
        );

        Guid order = OpenOrder.IdOf("LB/13/2026");
        OrderView identified = (await lab.Orders.GetAsync(order, null, Cancellation)).Value;
        Assert.Equal(("simple", "Z-13"), (identified.Agreement?.Rule, identified.Details.OrderReference));
        await lab.AgreeAsync(order, Agreed("guard-band") with { Reason = "a new contract" });
        StatementView later = (await lab.RecordAsync(order, Nitrate("later", "47")))[0];

        Assert.Equal(("guard-band", null), (later.Rule, later.IssuedById));
        await lab.Ledger.SealAsync(Cancellation);
        Assert.StartsWith("Verified", (await lab.ToolAsync("verify")).Exits(0).Output);
        await lab.ToolAsync("evidence", "--order", "LB/13/2026", "--output", lab.PathOf("evidence.json"));
        string key = (await lab.Ledger.GetVerifierKeysAsync(Cancellation))[0];
        (await ToolRun.OfAsync("verify-evidence", lab.PathOf("evidence.json"), "--key", key)).Exits(0);
    }

    [Fact]
    public async Task A_person_is_known_again_across_the_tool_and_their_keys()
    {
        await using Lab lab = await Lab.OpenAsync();
        await using RunningService service = await RunningService.StartAsync(lab);
        var order = new ToolOrder(lab);
        await lab.SignInAsync("u-1", "first name");
        await order.IssueAsync("sample;parameter;result;U;limit;unit\nA;nitrate;20;2;50;mg/l\n");
        StatementView issued = Assert.Single(await lab.ListAsync());

        Reply own = await ReleaseAsync("second name", "u-1");
        JsonNode released = (await ReleaseAsync("first name", "u-2")).Expect(200);

        Assert.Equal(("first name", "u-1"), (issued.IssuedBy, issued.IssuedById));
        Assert.Equal("own-work", (string?)own.Expect(409)["problems"]![0]!["code"]);
        Assert.Equal("u-2", (string?)released["releasedById"]);
        await lab.SignInAsync(" ", "nobody");
        Assert.Contains("needs an Id", (await order.TryAsync("describe", "--purpose", "a check")).Exits(2).Errors);

        async Task<Reply> ReleaseAsync(string name, string id)
        {
            string[] asOwner = ["--data", lab.Folder, "--connection", lab.Owner];
            ToolRun added = await ToolRun.OfAsync([
                "keys",
                "add",
                name,
                "--role",
                "manager",
                "--person-id",
                id,
                .. asOwner,
            ]);
            return await new Api(service.Url, added.Exits(0).Output.Trim()).PostAsync(
                $"orders/{order.Id}/reports",
                "{}"
            );
        }
    }

    [Fact]
    public async Task Giving_an_account_a_name_does_not_let_its_holder_release_what_they_recorded_before()
    {
        await using Lab lab = await Lab.OpenAsync();
        var order = new ToolOrder(lab);
        await order.IssueAsync("sample;parameter;result;U;limit;unit\nA;nitrate;20;2;50;mg/l\n");
        await lab.SignInAsync("u-1", "the account's holder");

        ToolRun release = await order.TryAsync("release");

        Assert.Null(Assert.Single(await lab.ListAsync()).IssuedById);
        Assert.Matches(
            "^error: you recorded.*another manager must release.*own account.*allowSelfRelease",
            release.Exits(2).Errors
        );
    }

    [Theory]
    [InlineData(ClaimTypes.NameIdentifier, null, "u-1")]
    [InlineData("sub", null, "u-1")]
    [InlineData("oid", null, null)]
    [InlineData("oid", "oid", "u-1")]
    [InlineData("sub", "oid", "")]
    public void A_hosts_caller_is_identified_by_the_subject_or_by_the_claim_that_the_host_names(
        string given,
        string? named,
        string? id
    )
    {
        var user = new ClaimsPrincipal(new ClaimsIdentity([new(ClaimTypes.Name, "name"), new(given, "u-1")], "test"));
        var command = new OpenOrder
        {
            By = Access.NameOf(user),
            ById = Access.IdOf(user, new() { PersonIdClaim = named }),
            Number = "LB/1/2026",
            Client = "Waterworks",
        };

        Assert.Equal(("name", id), (command.By, command.ById));
        Assert.Equal(id == "" ? "byId" : null, command.FindProblems()?.Problems[0].Field);
    }

    private static async Task<Guid> RecordAsync(Lab lab, Person author)
    {
        Guid order = await lab.OrderAsync(Agreed(), $"LB/{await lab.CountEventsAsync()}/2026");
        var record = new RecordResults
        {
            By = author.Name,
            ById = author.Id,
            OrderId = order,
            Results = [Nitrate("A", "20")],
        };
        _ = (await lab.RunAsync(record)).Value;
        return order;
    }
}
