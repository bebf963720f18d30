using ClosedXML.Excel;

namespace LimsConformity.IntegrationTests;

[Collection(nameof(Site))]
public sealed class GridTests(Site site)
{
    private static readonly ResultGrid Awaiting = new(
        ["Sample", "Parameter", "Result"],
        [
            ["A", "lead", ""],
            ["B", "lead", ""],
            ["C", "lead", ""],
        ]
    );

    [Theory]
    [InlineData("1\r\n\r\n3\r\n", 2, "Sample|Parameter|Result/A|lead|1/B|lead|/C|lead|3")]
    [InlineData("\n2\n3\n", 2, "Sample|Parameter|Result/A|lead|/B|lead|2/C|lead|3")]
    [InlineData("K\t\"1\n2\"\nU\t3;4", 7, "Sample|Parameter|Result/A|lead|/B|lead|/C|K|1 2/|U|3;4")]
    [InlineData("Sample 1\tK\tND", null, "Sample|Parameter|Result/Sample 1|K|ND")]
    [InlineData("Parametr;Wynik;U [%]\nlead;2;10", null, "Parametr|Wynik|U [%]/lead|2|10")]
    [InlineData("Wynik\n1\n2\n", 5, "Sample|Parameter|Result/A|lead|/B|lead|1/C|lead|2")]
    [InlineData("Result\tU\n1\t2\n", null, "Sample|Parameter|Result|U/A|lead|1|2/B|lead||/C|lead||")]
    [InlineData("Jar\tResult\nC\t1\n", 2, "Jar|Result/C|1")]
    [InlineData("1\t2", 2, "pasted-too-wide")]
    [InlineData("1\n2", 1499, "grid-too-large")]
    public void Pasted_cells_land_where_a_spreadsheet_would_put_them_or_nowhere(
        string text,
        int? at,
        string expected
    ) => Assert.Equal(expected, Spell(Pasting.Into(Awaiting, text, at)));

    [Theory]
    [InlineData("A\tNitrate\t60", "k1|A|Nitrate|60|mg/l/k2|A|lead||µg/l")]
    [InlineData("B\tnitrate\t60", "|B|nitrate|60|mg/l/k2|A|lead||µg/l")]
    [InlineData("A\tlead\t2\nA\tnitrate\t60", "|A|lead|2|/|A|nitrate|60|")]
    [InlineData("A\tlead\t2\tng/l", "|A|lead|2|ng/l/k2|A|lead||µg/l")]
    public void Names_pasted_over_an_awaited_row_inherit_neither_its_unit_nor_its_key(string text, string expected)
    {
        var awaiting = new ResultGrid(
            ["Key", "Sample", "Parameter", "Result", "Unit"],
            [
                ["k1", "A", "nitrate", "", "mg/l"],
                ["k2", "A", "lead", "", "µg/l"],
            ]
        );

        Assert.Equal($"Key|Sample|Parameter|Result|Unit/{expected}", Spell(Pasting.Into(awaiting, text, at: 1)));
    }

    [Fact]
    public async Task A_name_typed_over_an_awaited_row_inherits_neither_its_unit_nor_its_key()
    {
        var order = new ToolOrder(site.Lab, "renamed row");
        await order.IssueAsync("key;sample;parameter;result;limit\nk1;A;lead;3;10\nk2;A;iron;w toku;200\n");
        await using Visitor analyst = await site.VisitAsync(Role.Analyst);
        await analyst.OpenAsync($"/orders/{order.Id}/results");
        await analyst.FillAsync(("Unit, row 2", "µg/l"));
        await analyst.PressAsync("Check the verdicts");
        Assert.Equal(("k2", "µg/l"), await KeyAndUnitAsync());

        await analyst.FillAsync(("Parameter, row 2", "nitrate"));

        Assert.Equal(("", ""), await KeyAndUnitAsync());

        async Task<(string, string)> KeyAndUnitAsync() =>
            (await analyst.Field("Key, row 2").InputValueAsync(), await analyst.Field("Unit, row 2").InputValueAsync());
    }

    [Fact]
    public void A_heading_that_says_more_than_its_name_gets_a_column_of_its_own() =>
        Assert.Equal(
            "Sample|Result|U|U [%]|Wynik [µg/l]/A|1|2||/B|||10|3",
            Spell(
                Pasting.Into(
                    new(
                        ["Sample", "Result", "U"],
                        [
                            ["A", "1", "2"],
                        ]
                    ),
                    "U [%]\tPróbka\tWynik [µg/l]\n10\tB\t3",
                    at: 0
                )
            )
        );

    [Fact]
    public void The_reader_takes_every_column_that_can_be_added_for_what_it_is_called() =>
        Assert.All(
            from language in Enum.GetValues<Language>()
            from role in ResultTable.Wanted
            select (role, Heading: Worksheet.HeadingOf(role, language)),
            column =>
                Assert.Equal(
                    ResultGrid.RoleOf(column.Heading) == column.role ? [] : [$"{column.role.Name()}={column.Heading}"],
                    Worksheet.OptionsFor([column.Heading])
                )
        );

    [Fact]
    public async Task A_bad_cell_is_marked_in_its_row_and_only_verdicts_that_were_seen_are_recorded()
    {
        Guid order = await site.OrderAsync(Agreed());
        await using Visitor analyst = await site.VisitAsync(Role.Analyst);
        await analyst.OpenAsync($"/orders/{order}/results");

        Assert.Equal(400, await analyst.PasteAsync("A\tlead\t9\t2\tµg/l\t10\r\n\r\nB;\"x\tlead\t1o\t2\tµg/l\t10\r\n"));
        await analyst.SeesAsync("#answer-2", "✓ pass");
        await analyst.SeesAsync("#answer-4", "'1o'");
        Assert.Equal("true", await analyst.Field("Result, row 4").GetAttributeAsync("aria-invalid"));

        await analyst.Field("Result, row 2").FocusAsync();
        foreach (string key in (string[])["ArrowDown", "ArrowDown", "1", "1", "Tab"])
            await analyst.Page.Keyboard.PressAsync(key);
        await analyst.SeesAsync("#answer-4", "11 ± 2 µg/l", "✕ fail");

        await site.Lab.AgreeAsync(order, Agreed("guard-band") with { Reason = "the client asked" });
        Assert.Equal(409, await analyst.PressAsync("Record the results"));
        await analyst.SeesAsync("#answer-2", "✕ fail");
        Assert.Empty(await site.Lab.ListAsync(new() { OrderId = order }));

        await analyst.PressAsync("Record the results");
        Assert.Equal(
            ["A 9", "B;\"x 11"],
            (await site.Lab.ListAsync(new() { OrderId = order })).Select(view => $"{view.Sample} {view.Reported}")
        );
    }

    [Fact]
    public async Task The_caret_is_in_the_grid_as_soon_as_the_page_is_read_so_that_no_key_is_lost()
    {
        Guid order = await site.OrderAsync(Agreed());
        await using Visitor analyst = await site.VisitAsync(Role.Analyst);
        await analyst.Page.AddInitScriptAsync(
            "addEventListener('DOMContentLoaded', () => (window.firstFocus = document.activeElement.ariaLabel))"
        );

        await analyst.OpenAsync($"/orders/{order}/results");

        Assert.Equal("Sample, row 2", await analyst.Page.EvaluateAsync<string>("window.firstFocus"));
    }

    [Fact]
    public async Task Without_scripts_the_grid_takes_a_wide_table_and_more_cells_than_a_form_usually_may()
    {
        Guid order = await site.OrderAsync(Agreed());
        await using Visitor analyst = await site.VisitAsync(Role.Analyst, runsScripts: false);
        await analyst.OpenAsync($"/orders/{order}/results");
        IEnumerable<string> rows = Enumerable.Range(1, 210).Select(index => $"P{index}\tmg/l\t12\t61\t50");

        await analyst.FillAsync(("Cells to paste", $"Parameter\tUnit\tW-1\tW-2\tLimit\n{string.Join('\n', rows)}"));
        await analyst.PressAsync("Update the grid");
        Assert.Matches(
            "W-1, P1[^✕]*✓ pass[^✕]*W-2, P1[^✓]*✕ fail",
            await analyst.Page.Locator("#answer-2").InnerTextAsync()
        );
        await analyst.PressAsync("Record the results");

        // A page of the order ends with a whole sample.
        Assert.Equal(420, await analyst.CountAsync("#results tbody tr"));
    }

    [Fact]
    public async Task The_template_lists_what_is_awaited_and_answers_it_when_it_comes_back()
    {
        var order = new ToolOrder(site.Lab, "template");
        await order.IssueAsync("key;sample;parameter;result;limit\nk1;12/2026;lead;3;10\nk2;12/2026;iron;w toku;200\n");
        await using Visitor analyst = await site.VisitAsync(Role.Analyst, "pl-PL");
        await analyst.OpenAsync($"/orders/{order.Id}/upload");

        using var workbook = new XLWorkbook(new MemoryStream(await analyst.DownloadAsync("Pobierz szablon")));
        IXLRow row = workbook.Worksheet(1).Row(2);
        Assert.Equal(["k2", "12/2026", "iron"], row.CellsUsed().Select(cell => cell.GetText()));
        Assert.Equal("@", row.Cell(7).Style.NumberFormat.Format);
        (row.Cell(4).Value, row.Cell(7).Value) = ("7,50", "6-9");
        workbook.SaveAs(site.Lab.PathOf("filled.xlsx"));

        await analyst.Field("Plik").SetInputFilesAsync(site.Lab.PathOf("filled.xlsx"));
        await analyst.PressAsync("Pokaż podgląd");
        await analyst.PressAsync("Zapisz wyniki");
        await analyst.SeesAsync("#results", "12/2026 ✓ zgodny", "iron 7,50 6 – 9");
    }

    [Theory]
    [InlineData("en-GB", "Reference value", "100.9")]
    [InlineData("pl-PL", "Wartość odniesienia", "100,9")]
    public async Task A_calibration_is_typed_row_by_row_with_Tab_and_Enter(
        string locale,
        string heading,
        string indication
    )
    {
        Guid order = await site.OrderAsync(Agreed(), $"calibration {locale}");
        _ = (
            await site.Lab.RunAsync(
                new DescribeOrder
                {
                    By = "analyst",
                    OrderId = order,
                    Description = new() { Kind = OrderKind.Calibration },
                }
            )
        ).Value;
        await using Visitor analyst = await site.VisitAsync(Role.Analyst, locale);
        await analyst.OpenAsync($"/orders/{order}/results");
        await analyst.SeesAsync("#grid thead", heading);

        // The errors are 0.9 and 3, and 1% of the reference values is 1 and 2.
        foreach (var (reference, shown) in ((string, string)[])[("100", indication), ("200", "203")])
        {
            foreach (string cell in (string[])["M-1", $"DC {reference}", reference, shown, "1", "V", "±1% of reading"])
            {
                await analyst.Page.Keyboard.InsertTextAsync(cell);
                await analyst.Page.Keyboard.PressAsync("Tab");
            }

            await analyst.Page.Keyboard.PressAsync("Enter");
        }

        await analyst.SeesAsync("#answer-2", "✓");
        await analyst.SeesAsync("#answer-3", "✕");
        await analyst.LeaveAsync(() => analyst.Page.Keyboard.PressAsync("Control+Enter"));
        Assert.Equal(["0.9", "3"], (await site.Lab.ListAsync(new() { OrderId = order })).Select(view => view.Reported));
    }

    [Fact]
    public async Task A_sum_shows_before_it_is_recorded_and_a_plan_is_finished_in_a_second_sitting()
    {
        var order = new ToolOrder(site.Lab, "combined grid");
        string limits = await site.Lab.SaveAsync(
            "combined.csv",
            "Parametr;Jednostka;NDS;Wzór\nAzotany;mg/l;50;\nAzotyny;mg/l;0,50;\nWskaźnik;;1;[Azotany]/50 + [Azotyny]/3\nE. coli;jtk/g;n=3, c=1, m=50, M=500;\n"
        );
        (
            await site.Lab.ToolAsync(
                "specifications",
                "publish",
                limits,
                "--name",
                "combined grid",
                "--from",
                "2020-01-01"
            )
        ).Exits(0);
        await site.Lab.OrderAsync(Agreed() with { Specification = "combined grid" }, "combined grid");
        await order.RunAsync(
            "sample",
            "W",
            "--parameter",
            "Azotany",
            "--parameter",
            "Azotyny",
            "--parameter",
            "Wskaźnik",
            "--parameter",
            "E. coli"
        );
        await using Visitor analyst = await site.VisitAsync(Role.Analyst);

        // 48/50 + 0.45/3 = 1.11, and the plan gets two of its three units.
        await analyst.OpenAsync($"/orders/{order.Id}/results");
        await analyst.PasteAsync("48\n0.45\n10\n10\n");
        await analyst.SeesAsync("#combined", "1.11", "✕ fail");
        await analyst.PressAsync("Record the results");
        await analyst.SeesAsync("#results", "Open: E. coli (no result yet)");

        await analyst.FollowAsync("Enter results");
        await analyst.Page.Keyboard.TypeAsync("10\n");
        await analyst.SeesAsync("#combined", "E. coli", "✓ pass");
        await analyst.PressAsync("Record the results");
        Assert.Equal(0, await analyst.CountAsync("#results header .finding"));
    }

    private static string Spell(Outcome<ResultGrid> grid) =>
        grid.Refusal?.Problems[0].Code
        ?? string.Join('/', grid.Value.Rows.Prepend([.. grid.Value.Headings]).Select(row => string.Join('|', row)));
}
