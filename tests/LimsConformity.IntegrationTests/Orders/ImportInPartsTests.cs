using System.Text;
using System.Text.RegularExpressions;

namespace LimsConformity.IntegrationTests;

/// <summary>A large table goes to its transaction in parts. Nobody may be able to tell.</summary>
public sealed class ImportInPartsTests
{
    private static readonly string[] Parameters =
    [
        "lead",
        "iron",
        RandomSteps.Unmatched,
        RandomSteps.Sum,
        .. RandomSteps.Units,
    ];

    [Fact]
    public async Task Any_table_is_answered_and_stored_in_parts_as_it_is_whole()
    {
        await using Lab lab = await OpenAsync();
        HashSet<string> met = [];
        for (int seed = 0; seed < 25; seed++)
        {
            var random = new Random(seed);
            List<string> rows = [];
            for (int import = 0; import < 3; import++)
            {
                rows = [.. rows.Where(_ => random.Next(4) > 0), .. RowsOf(random, firstSample: 4 * import)];
                ImportedTable table = TableOf(rows);

                string[] whole = await DescribeAsync(lab, Import($"whole {seed}", table, rowsPerPart: null));
                string[] inParts = await DescribeAsync(lab, Import($"parts {seed}", table, random.Next(1, 6)));

                Assert.Equal(whole, inParts);
                met.UnionWith(whole.Select(line => string.Join(' ', line.Split(' ').Take(2))));
            }
        }

        // The tables would prove little if they never came to these.
        string[] wanted =
        [
            "refusal Conflict",
            "combined Sum",
            "combined Plan",
            "sample Pass",
            "sample Fail",
            "sample Incomplete",
            "event ResultAwaited",
            "event SampleRegistered",
            "note sums",
        ];
        Assert.Empty(wanted.Except(met, StringComparer.OrdinalIgnoreCase));
        await lab.SealAsync();
        await lab.AssertVerifiedAsync();
    }

    [Fact]
    public async Task A_refusal_names_the_rows_of_every_part_and_stores_none_of_the_parts_before()
    {
        await using Lab lab = await OpenAsync();
        Assert.Null((await lab.RunAsync(Import("LB/1", TableOf([Lead("B", "1"), Lead("D", "1")]), 1))).Refusal);
        long events = await lab.CountEventsAsync();

        ImportedTable changed = TableOf([Lead("A", "1"), Lead("B", "2"), Lead("C", "1"), Lead("D", "2")]);
        Refusal? refusal = (await lab.RunAsync(Import("LB/1", changed, rowsPerPart: 1))).Refusal;

        Assert.Equal(["[1].key", "[3].key"], refusal?.Problems.Select(problem => problem.Field));
        Assert.Equal(events, await lab.CountEventsAsync());
        Assert.Equal(["B", "D"], (await lab.ListAsync()).Select(view => view.Sample).Order());
    }

    [Fact]
    public async Task A_new_row_in_a_late_part_keeps_an_import_under_an_earlier_rule_from_passing_for_a_repeat()
    {
        await using Lab lab = await OpenAsync();
        ImportTable first = Import("LB/1", TableOf([Lead("A", "1"), Lead("B", "1")]), rowsPerPart: 1);
        Assert.Null((await lab.RunAsync(first)).Refusal);
        await lab.AgreeAsync(first.OrderId, Agreed("guard-band") with { Reason = "the client asked" });
        long events = await lab.CountEventsAsync();

        ImportedTable longer = TableOf([Lead("A", "1"), Lead("B", "1"), Lead("C", "1")]);

        Assert.Null((await lab.RunAsync(first)).Refusal);
        Assert.NotNull((await lab.RunAsync(first with { Table = longer })).Refusal);
        Assert.Equal(events, await lab.CountEventsAsync());
    }

    [Fact]
    public async Task A_row_cannot_take_the_key_of_a_sum_that_an_earlier_part_would_make()
    {
        await using Lab lab = await OpenAsync();
        ImportedTable table = TableOf([Lead("A", "1"), "A;iron;1;1;µg/l;", Lead("B", "1")]);
        ImportedRow last = table.Rows[2];
        ImportedRow clashing = last with { Entry = last.Entry with { Key = "sum:a|metals" } };

        var outcome = await lab.RunAsync(Import("LB/1", table with { Rows = [.. table.Rows.Take(2), clashing] }, 1));

        Assert.Equal("key-is-combined", Assert.Single(outcome.Refusal!.Problems).Code);
    }

    [Fact]
    public async Task A_part_that_the_server_refuses_ends_the_import_with_that_cause_and_stores_nothing()
    {
        await using Lab lab = await OpenAsync();
        await Sql.RunAsync(
            lab.Owner,
            "ALTER TABLE conformity.statements ADD CONSTRAINT no_b CHECK (lower(sample) <> 'b')"
        );
        long events = await lab.CountEventsAsync();
        ImportTable import = Import(
            "LB/1",
            TableOf([Lead("A", "1"), Lead("B", "1"), Lead("C", "1"), Lead("D", "1")]),
            1
        );

        Exception fault = await Assert.ThrowsAnyAsync<Exception>(() => lab.RunAsync(import));

        Assert.Contains("no_b", fault.ToString());
        Assert.Equal(events, await lab.CountEventsAsync());
    }

    [Fact]
    public async Task The_tool_prints_a_table_of_several_parts_in_order_and_again_when_it_is_repeated()
    {
        await using Lab lab = await Lab.OpenAsync();
        int[] samples = [.. Enumerable.Range(1, 700)];
        IEnumerable<string> rows = samples.Select(sample => $"S{sample},lead,1,10\nS{sample},iron,{sample},600\n");
        string file = await lab.SaveAsync(
            "large.csv",
            $"sample,parameter,result,limit\nS1,zinc,w toku,5\n{string.Concat(rows)}"
        );
        string[] issue =
        [
            "issue",
            file,
            "--order",
            "LB/1",
            "--client",
            "Waterworks",
            "--policy",
            "zpd",
            "--rule",
            "simple",
        ];

        string first = (await lab.ToolAsync(issue)).Exits(0).Output;
        ToolRun json = (await lab.ToolAsync([.. issue, "--json"])).Exits(0);

        Assert.Equal(
            samples.Skip(1).Select(sample => $"{(sample > 600 ? "FAIL" : "PASS")}  S{sample}"),
            Regex.Matches(first, @"(?m)^(PASS|FAIL)  S\d+(?=: )").Select(line => line.Value)
        );
        Assert.Matches(@"Ocena ogólna próbek:\n[^\n]* S1: [^\n]*\n[^\n]*zinc", first);
        Assert.Equal(first, (await lab.ToolAsync(issue)).Exits(0).Output);
        Assert.Equal(Enumerable.Range(3, 1400), json.Json.Select(answer => (int)answer["row"]!));
        Assert.Equal([1400], await lab.QueryAsync<long>("SELECT count(*) FROM conformity.statements"));
    }

    [Theory]
    [InlineData("A A B C C", 1, "A A|B|C C")]
    [InlineData("A A B C C", 3, "A A B|C C")]
    [InlineData("A B a C", 1, "A B a|C")]
    [InlineData("A B C A", 1, "A B C A")]
    public void No_sample_stands_in_two_parts(string samples, int size, string expected)
    {
        ResultEntry[] entries =
        [
            .. samples.Split(' ').Select((name, row) => Nitrate($"{row}", "1") with { Sample = name }),
        ];
        ImportedTable table = TableOf([Lead("A", "1")]) with
        {
            Rows = [.. entries.Select((entry, row) => new ImportedRow(row, [], entry))],
        };

        IEnumerable<string> parts = new TablePart(table, entries)
            .Split(size)
            .Select(part => string.Join(' ', part.Table.Rows.Select(row => row.Entry.Sample)));

        Assert.Equal(expected, string.Join('|', parts));
    }

    private static async Task<Lab> OpenAsync()
    {
        Lab lab = await Lab.OpenAsync();
        Specification water = OrderUnderTest.SpecificationOf(new(Limit: 10, IsInForce: true));
        Assert.Null((await lab.RunAsync(new PublishSpecification { By = "manager", Specification = water })).Refusal);
        return lab;
    }

    private static string Lead(string sample, string value) => $"{sample};lead;{value};1;µg/l;";

    /// <summary>Five samples. The first is the last of the table before, so that some rows change or come late.</summary>
    private static IEnumerable<string> RowsOf(Random random, int firstSample) =>
        from sample in Enumerable.Range(firstSample, 5)
        let place = random.Next(4) == 0 ? $"well {sample}" : ""
        from parameter in Parameters
        where random.Next(parameter is "lead" or "iron" ? 2 : 4) == 0
        let value = random.GetItems(["3", "3", "8.5", "95", ""], 1)[0]
        select $"W-{sample};{parameter};{value};{(value is "" ? "" : "1")};µg/l;{place}";

    /// <summary>Of two rows for one result, the later stands.</summary>
    private static ImportedTable TableOf(List<string> rows)
    {
        IEnumerable<string> lines = rows.GroupBy(
            row => string.Join(';', row.Split(';')[..2]),
            (_, same) => same.Last()
        );
        string text = string.Join('\n', lines.Prepend("sample;parameter;result;U;unit;sampling point"));
        var options = new TableOptions { Decimal = DecimalSign.Point, LimitsComeFromSpecification = true };
        var file = new TableFile("results.csv", Encoding.UTF8.GetBytes(text));
        return ResultTable.Read(file, options, Catalogue.Empty.AllTerms, Language.En).Value.Imported;
    }

    private static ImportTable Import(string order, ImportedTable table, int? rowsPerPart) =>
        new()
        {
            By = "analyst",
            OrderId = OpenOrder.IdOf(order),
            Opening = (order, "Waterworks"),
            Agreement = Agreed() with { Specification = "water" },
            Table = table,
            Concludes = true,
            RowsPerPart = rowsPerPart,
        };

    /// <summary>All that the import answered and stored, without ids and versions.</summary>
    private static async Task<string[]> DescribeAsync(Lab lab, ImportTable import)
    {
        Outcome<ImportAnswer> outcome = await lab.RunAsync(import);
        if (outcome.IsRefused)
            return [.. outcome.Refusal.Problems.Select(problem => $"refusal {outcome.Refusal.Kind} {problem.Field}")];

        await using Db db = await lab.Store.SnapshotAsync(Cancellation);
        OrderHistory history = (await db.LoadHistoryAsync(import.OrderId))!;
        ImportAnswer answer = outcome.Value;
        Guid[] ids =
        [
            .. history
                .Events.Select(cited => cited.Event)
                .OfType<IStatementEvent>()
                .Select(made => made.Statement.StatementId),
        ];
        Assert.Equal(ids.Order(), ids);
        Assert.Equal(history.Conclusions, answer.Conclusions);
        return
        [
            .. answer.Statements.Select(view => $"row {view.Key} {view.Status} {view.Text}"),
            .. answer.Combined.Select(view => $"combined {view.Statement.Combination!.Kind} {view.Key} {view.Text}"),
            .. answer.Notes.Select(note => $"note {note.English}"),
            .. answer.Conclusions.Select(sample => $"sample {sample.Conclusion} {sample.Sample} {sample.Open.Count}"),
            .. history.Events.Select(cited => $"event {cited.Event.GetType().Name}").Order(),
        ];
    }
}
