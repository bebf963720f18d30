using System.Text.RegularExpressions;
using UglyToad.PdfPig;
using static LimsConformity.IntegrationTests.ReportSteps;

namespace LimsConformity.IntegrationTests;

public sealed class PdfTests
{
    [Fact]
    public async Task A_Polish_report_says_what_ISO_17025_asks_with_each_sentence_once_and_opinions_in_their_place()
    {
        await using Lab lab = await Lab.OpenAsync();
        lab.Options.Laboratory = new()
        {
            Name = "Laboratorium Żywności",
            Address = "ul. Łąkowa 1",
            Accreditation = "AB 0000",
        };
        Guid order = await lab.OrderAsync(
            Agreed("guard-band", "sanitary-lab") with
            {
                AgreedWith = "klient",
                AgreedOn = "2026-03-02",
            },
            client: "Zażółć gęślą jaźń"
        );
        await lab.RecordAsync(
            order,
            Of("Ołów", "<2.0", "0.4"),
            Of("Żelazo", "4.2", "1.1") with
            {
                Method = "PB-03",
                SampledAt = "2026-03-09",
            },
            Of("Miedź", "9", "2"),
            Of("Kadm", "12", null),
            Of("Cynk", "3", "1") with
            {
                Accredited = false,
                Provider = "Inne Laboratorium",
            }
        );

        (await lab.PrintAsync(order)).Says(
            "Laboratorium Żywności ul. Łąkowa 1 Akredytacja nr AB 0000",
            "WERSJA ROBOCZA sprawozdania z badań",
            "Zlecenie LB/1/2026",
            "Klient Zażółć gęślą jaźń",
            "pasmem ochronnym W=U (ILAC-G8:09/2019). Uzgodniono z: klient, 2026-03-02.",
            "Próbka: W-1 niezgodny w zakresie zbadanych parametrów (4) Nierozstrzygnięte: Kadm (nie wydano stwierdzenia)",
            "Data pobrania 2026-03-09",
            "1 Ołów <2,0 (2,0 ± 0,4) µg/l ≤ 10 ≤ 9,6 zgodny (opinia) 1 Id:",
            "2 Żelazo PB-03 4,2 ± 1,1 µg/l ≤ 10 ≤ 8,9 zgodny 2 Id:",
            "3 Miedź 9 ± 2 µg/l ≤ 10 ≤ 8 niezgodny 3 Id:",
            "Ryzyko zadeklarowane 2,5%; ryzyko obliczone dla tego wyniku wynosi 84,1%. Wynik mieści się w wymaganiu, lecz",
            "4 Kadm 12 µg/l ≤ 10 – bez stwierdzenia 4, ▲5 Id:",
            "5 Cynk [N] [Z] 3 ± 1 µg/l ≤ 10 ≤ 9 zgodny 2, 6 Id:",
            "1) Opinia i interpretacja:",
            "Opinia nie jest objęta akredytacją. 2) Wynik jest zgodny z rozporządzeniem X; zastosowano zasadę akceptacji z pasmem ochronnym W=U według ILAC-G8:09/2019, a ryzyko błędnej akceptacji wynosi do 2,5%. Kod zasady: 2. 3)",
            "4) Brak stwierdzenia zgodności. Zasada wymaga niepewności pomiaru, której nie podano.",
            "▲5) Wynik leży poza granicami tolerancji.",
            "6) Wynik dostawcy zewnętrznego: Inne Laboratorium. Uwagi ogólne",
            "[N] Wynik nie jest objęty akredytacją.",
            "odnoszą się wyłącznie do obiektów wymienionych w sprawozdaniu",
            "k = 2, co dla rozkładu normalnego odpowiada prawdopodobieństwu rozszerzenia ok. 95%.",
            "Nie odnotowano uzupełnień, odstępstw ani wyłączeń",
            "powielać tylko w całości",
            "Właściwy organ może ocenić zgodność według innej zasady",
            "— Koniec sprawozdania —",
            "Strona 1 z 1"
        );

        static ResultEntry Of(string parameter, string value, string? uncertainty) =>
            new()
            {
                Key = parameter,
                Sample = "W-1",
                Parameter = parameter,
                Requirement = new()
                {
                    Specification = "rozporządzeniem X",
                    Upper = "10",
                    Unit = "µg/l",
                },
                Result = new()
                {
                    Value = value,
                    Uncertainty = uncertainty,
                    Unit = "µg/l",
                },
            };
    }

    [Fact]
    public async Task A_report_in_the_other_language_translates_all_but_the_issued_sentence()
    {
        await using Lab lab = await Lab.OpenAsync();
        Guid order = await lab.OrderWithAsync(Agreed("guard-band"), Nitrate("A", "47.5"));

        (await lab.PrintAsync(order, Language.En)).Says(
            "Applied: the rule of acceptance with a guard band W=U",
            "47.5 ± 5 mg/l ≤ 50 ≤ 45 non-conforming",
            "Wynik niezgodny",
            "— End of report —"
        );
    }

    [Fact]
    public async Task Two_thousand_results_fit_fifty_pages_and_every_issued_sentence_is_printed_once()
    {
        await using Lab lab = await Lab.OpenAsync();
        Guid order = await lab.OrderAsync(InEnglish("non-binary", "sanitary-lab"));
        IReadOnlyList<StatementView> issued = await lab.RecordAsync(
            order,
            Enumerable
                .Range(0, 2000)
                .Select(index =>
                    Nitrate($"{index}", $"{index % 61}") with
                    {
                        Sample = $"W-{index / 20}",
                        Parameter = $"P{index % 20}",
                    }
                )
        );

        PrintedReport printed = await lab.PrintAsync(order);

        Assert.InRange(printed.Pages.Count, 30, 50);
        string text = printed.Text;
        Assert.Equal(2000, Regex.Count(text, " Id: "));
        string[] sentences = [.. issued.Select(statement => statement.Text!).Distinct()];
        Assert.Equal(4, sentences.Length);
        Assert.All(sentences, sentence => Assert.Equal(1, Regex.Count(text, Regex.Escape(sentence))));
    }

    [Fact]
    public async Task A_computed_U_gets_two_digits_unless_the_printed_figures_would_suggest_another_verdict()
    {
        await using Lab lab = await Lab.OpenAsync();
        Guid order = await lab.OrderWithAsync(
            InEnglish(),
            Nitrate("A", "23.456", "10%"),
            Nitrate("B", "50.04", "10%"),
            Nitrate("C", "23.456", "2.345")
        );

        (await lab.PrintAsync(order)).Says(
            "nitrate 23.5 ± 2.3 mg/l",
            "nitrate 50.04 ± 5.00 mg/l",
            "nitrate 23.456 ± 2.345 mg/l"
        );
    }

    [Fact]
    public async Task A_sample_and_its_results_that_disagree_on_the_day_of_sampling_both_show()
    {
        await using Lab lab = await Lab.OpenAsync();
        Guid order = await lab.OrderWithAsync(InEnglish(), Nitrate("A", "20") with { SampledAt = "2026-03-05" });
        var sample = new SampleEntry { Name = "A", SampledAt = "2026-03-02T08:30" };
        _ = (
            await lab.RunAsync(
                new RegisterSample
                {
                    By = "analyst",
                    OrderId = order,
                    Sample = sample,
                }
            )
        ).Value;

        (await lab.PrintAsync(order)).Says("Sampled on 2026-03-02 08:30 (by its results: 2026-03-05)");
    }

    [Fact]
    public async Task A_plans_grade_follows_its_units_and_a_sum_shares_its_sentence_with_other_results()
    {
        await using Lab lab = await Lab.OpenAsync();
        var order = new ToolOrder(lab);
        await order.PublishAsync(
            "parametr;jednostka;NDS;wzór\nColi;jtk/g;n=2, c=1, m=50, M=500;\nA;µg/l;10;\nSuma;µg/l;10;2*[A]\n"
        );
        await order.IssueAsync(
            "próbka;parametr;wynik;jednostka\nW-1;Coli;20;jtk/g\nW-1;Coli;60;jtk/g\nW-1;A;1;µg/l\n",
            "--limits",
            ToolOrder.Specification
        );

        (await lab.PrintAsync(order.Id, Language.En)).Says(
            "2 Coli 60",
            "3 Coli",
            "conforming (acceptable) 2, 3 Id:",
            "4 A 1",
            "conforming 4 Id:",
            "5 Suma 2",
            "conforming 4, 5 Id:",
            "5) Worked out as"
        );
    }

    [Fact]
    public async Task A_number_that_is_wider_than_its_column_stays_on_one_line()
    {
        await using Lab lab = await Lab.OpenAsync();
        Guid order = await lab.OrderWithAsync(InEnglish(), Nitrate("A", "-0.000048888888888888889", uncertainty: null));

        (await lab.PrintAsync(order)).Says("-0.000048888888888888889 ");
    }

    [Fact]
    public async Task Long_tables_and_long_names_break_across_pages_and_lose_nothing()
    {
        await using Lab lab = await Lab.OpenAsync();
        string unbroken = string.Concat(Enumerable.Repeat("Dichloroetan", 25));
        string prose = string.Join(' ', Enumerable.Range(0, 640).Select(index => $"W{index:D3}W"));
        Guid order = await lab.OrderAsync(
            InEnglish("client") with
            {
                Multiplier = "1",
                Description = "a band of U",
            },
            client: unbroken
        );
        await lab.RecordAsync(
            order,
            Enumerable
                .Range(1, 90)
                .Select(index =>
                    Nitrate($"{index}", "20") with
                    {
                        Sample = $"S{index / 40}",
                        Parameter = index == 7 ? unbroken : $"P{index:D2}",
                    }
                )
        );
        await lab.AgreeAsync(
            order,
            InEnglish("client") with
            {
                Multiplier = "1",
                Description = prose,
                Reason = "a longer description",
            }
        );
        await lab.RecordAsync(
            order,
            Nitrate("tall", "20") with
            {
                Sample = "S2",
                Requirement = new() { Specification = prose, Upper = "50" },
            }
        );

        byte[] pdf = await lab.ReportAsync(order, ReportFormat.Pdf);

        var printed = PrintedReport.Read(pdf);
        printed.Says([
            .. Enumerable.Range(1, 90).Where(index => index != 7).Select(index => $"{index} P{index:D2} 20 ± 5"),
        ]);
        Assert.Equal(3 * 640, Regex.Count(printed.Text, @"W\d{3}W"));
        Assert.Equal(2, Regex.Count(printed.Text.Replace(" ", "", StringComparison.Ordinal), unbroken));
        Assert.All(printed.Pages.Index(), page =>
        {
            Assert.EndsWith(
                $"Page {page.Index + 1} of {printed.Pages.Count} DRAFT",
                page.Item,
                StringComparison.Ordinal
            );
            Assert.Equal(
                page.Index == printed.Pages.Count - 1,
                page.Item.Contains("End of report", StringComparison.Ordinal)
            );
            if (page.Item.Contains(" Id: ", StringComparison.Ordinal))
                Assert.Matches(
                    @"Sample: S\d (\(continued\) )?conforming in the parameters tested \(\d+\) No\. Parameter",
                    page.Item
                );
        });

        using var document = PdfDocument.Open(pdf);
        foreach (
            var words in document
                .GetPages()
                .Select(page =>
                    page.GetWords().Where(word => word.Text.Trim().Length > 0).Select(word => word.BoundingBox).ToList()
                )
        )
        {
            Assert.All(words, box =>
                Assert.True(box is { Left: > 30, Right: < 565, Bottom: > 20, Top: < 822 }, $"{box} lies in the margin.")
            );
            Assert.DoesNotContain(words.Index(), one =>
                words
                    .Skip(one.Index + 1)
                    .Any(other =>
                        one.Item.Left < other.Right
                        && other.Left < one.Item.Right
                        && one.Item.Bottom < other.Top
                        && other.Bottom < one.Item.Top
                    )
            );
        }
    }

    [Fact]
    public async Task No_page_ends_with_a_heading_wherever_the_break_falls_and_reports_can_be_made_side_by_side()
    {
        await using Lab lab = await Lab.OpenAsync();
        Guid order = await lab.OrderWithAsync(
            InEnglish(),
            Enumerable
                .Range(0, 60)
                .Select(index => Nitrate($"{index}", index == 0 ? "<1" : "20") with { Sample = $"S{index / 14}" })
        );
        ReportContent whole = (await ReportContent.LoadAsync(lab.Store, order, null, Cancellation)).Value;

        Parallel.For(20, whole.Lines.Count, count =>
        {
            var printed = PrintedReport.Read(
                ReportFiles.Render(
                    ReportContent.Of(
                        whole.History.Until(whole.Lines[count - 1].View.Stored.Version),
                        null,
                        Catalogue.Empty,
                        lab.Store,
                        whole.MadeAt
                    ),
                    ReportFormat.Pdf
                )
            );
            Assert.Equal(count, Regex.Count(printed.Text, " Id: "));
            Assert.All(printed.Pages, page =>
                Assert.DoesNotMatch(
                    @"(Notes|tested \(\d+\)|of conformity|by number|General notes|was reached\.|of the order\.) DRAFT test report ·",
                    page
                )
            );
        });
    }
}
