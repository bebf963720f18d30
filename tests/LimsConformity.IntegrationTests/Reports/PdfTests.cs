using System.Text.RegularExpressions;
using UglyToad.PdfPig;
using static LimsConformity.IntegrationTests.ReportSteps;

namespace LimsConformity.IntegrationTests;

public sealed class PdfTests
{
    [Fact]
    public async Task A_Polish_report_says_what_ISO_17025_asks_with_opinions_in_their_own_section()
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
            Of("Kadm", "12", null)
        );

        (await lab.PrintAsync(order)).Says(
            "Laboratorium Żywności",
            "ul. Łąkowa 1 · Akredytacja nr AB 0000",
            "Klient Zażółć gęślą jaźń",
            "Zlecenie LB/1/2026",
            "pasmem ochronnym W=U (ILAC-G8:09/2019). Uzgodniono z: klient, 2026-03-02.",
            "Wyniki i stwierdzenia zgodności",
            "Próbka: W-1 · pobrano 2026-03-09",
            "Żelazo PB-03 4,2 ± 1,1 2 µg/l ≤ 10 ≤ 8,9 zgodny",
            "zgodny z rozporządzeniem X",
            "Kod zasady: 2.",
            "Miedź 9 ± 2 2 µg/l ≤ 10 ≤ 8 niezgodny",
            "Ryzyko zadeklarowane 2,5%; ryzyko obliczone dla tego wyniku wynosi 84,1%.",
            "Kadm 12 µg/l ≤ 10 – bez stwierdzenia",
            "Zasada wymaga niepewności pomiaru, której nie podano.",
            "Wynik leży poza granicami tolerancji.",
            "Opinie i interpretacje",
            "Ołów <2,0 (2,0 ± 0,4) 2 µg/l ≤ 10 ≤ 9,6 zgodny",
            "Opinia nie jest objęta akredytacją.",
            "Ocena ogólna próbek W-1 niezgodny w zakresie zbadanych parametrów (3) Nierozstrzygnięte: Kadm (nie wydano stwierdzenia)",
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
            "47.5 ± 5 2 mg/l ≤ 50 ≤ 45 non-conforming",
            "Wynik niezgodny",
            "— End of report —"
        );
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
            "nitrate 23.5 ± 2.3 2",
            "nitrate 50.04 ± 5.00 2",
            "nitrate 23.456 ± 2.345 2"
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
                Assert.Matches(@"Sample: S\d No\. Parameter and method", page.Item);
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
                .Range(0, 24)
                .Select(index => Nitrate($"{index}", index == 0 ? "<1" : "20") with { Sample = $"S{index / 9}" })
        );
        ReportContent whole = (await ReportContent.LoadAsync(lab.Store, order, null, Cancellation)).Value;

        Parallel.For(2, whole.Lines.Count, count =>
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
                    @"(Verdict|Sample: S\d|interpretations|its uncertainty\.|each sample|Notes) DRAFT report ·",
                    page
                )
            );
        });
    }
}
