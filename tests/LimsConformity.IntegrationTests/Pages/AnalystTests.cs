namespace LimsConformity.IntegrationTests;

[Collection(nameof(Site))]
public sealed class AnalystTests(Site site)
{
    private const string Table = "Sample,Parameter,Result,Uncertainty,Limit\nA,lead,9,2,10\n";

    [Fact]
    public async Task An_analyst_opens_an_order_compares_rules_uploads_a_table_and_corrects_a_result_in_Polish()
    {
        await using Visitor analyst = await site.VisitAsync(Role.Analyst, "pl-PL");
        await analyst.OpenAsync("/orders");
        await analyst.FollowAsync("Otwórz zlecenie");
        await analyst.FillAsync(("Numer zlecenia", "LB/200/2026"), ("Klient", "Wodociągi Miejskie"));
        await analyst.PressAsync("Otwórz zlecenie");

        await analyst.FollowAsync("Zasady ZPD-1");
        await analyst.FillAsync(("Górna granica", "0,3"), ("Niepewność rozszerzona U", "0,1"), ("Mnożnik r", "1,5"));
        await analyst.PressAsync("Porównaj zasady");

        // w = 3u, and Φ(−3) = 0.00135.
        await analyst.SeesAsync("tr:has([value=guard-band])", "≤ 0,15 0,135% 99,9%");
        await analyst.SeesAsync("tr:has([value=simple])", "≤ 0,3 50% 50%");
        await analyst.Page.GetByLabel("Akceptacja z pasmem ochronnym").CheckAsync();
        await analyst.FillAsync(("Uzgodniono z", "kierownik zakładu"));
        await analyst.PressAsync("Zapisz uzgodnienie");
        await analyst.SeesAsync("#agreement", "w = 1,5·U", "ZPD-4, wersja 1");

        await analyst.FollowAsync("Wczytaj wyniki");
        await analyst.ChooseFileAsync(
            "Plik",
            "wyniki.csv",
            "Lp.;Próbka;Parametr;Wynik;Niepewność;Jednostka;NDS\n1;W-1;Żelazo;0,15;0,1;mg/l;0,3\n2;W-1;Glin;0,16;0,1;mg/l;0,3\n"
        );
        await analyst.FillAsync(("Źródło wymagań w treści stwierdzenia", "rozporządzeniem X"));
        await analyst.PressAsync("Pokaż podgląd");
        await analyst.SeesAsync(
            "main",
            "Kolumny pominięte: 'Lp.'",
            "Wynik zgodny z rozporządzeniem X w oparciu o zasadę akceptacji z pasmem ochronnym W=1,5U"
        );
        var ofOrder = new StatementFilter { OrderId = OpenOrder.IdOf("LB/200/2026") };
        Assert.Empty(await site.Lab.ListAsync(ofOrder));
        await analyst.PressAsync("Zapisz wyniki");
        Assert.Equal(
            [Verdict.Pass, Verdict.Fail],
            (await site.Lab.ListAsync(ofOrder)).Select(statement => statement.Verdict)
        );

        await analyst.FollowAsync("Glin", "#results");
        await analyst.FollowAsync("Skoryguj wynik");
        await analyst.FillAsync(("Wynik", "0,1o"), ("Powód", "błąd odczytu"));
        Assert.Equal(400, await analyst.PressAsync("Zapisz korektę"));
        await analyst.SeesAsync("[role=alert]", "Wynik: '0.1o' nie jest liczbą");
        Assert.Equal(
            ("0,1o", "true"),
            (
                await analyst.Field("Wynik").InputValueAsync(),
                await analyst.Field("Wynik").GetAttributeAsync("aria-invalid")
            )
        );
        await analyst.FillAsync(("Wynik", "0,10"));
        await analyst.PressAsync("Zapisz korektę");

        await analyst.SeesAsync("main", "Wynik zgodny z rozporządzeniem X", "skorygowano wynik", "błąd odczytu");
        StatementView corrected = (await site.Lab.ListAsync(ofOrder))[^1];
        Assert.Equal(("0.10", "0.1", "analyst"), (corrected.Reported, corrected.Uncertainty, corrected.IssuedBy));
    }

    [Theory]
    [InlineData("simple", null, null, null)]
    [InlineData("non-binary", "2", null, null)]
    [InlineData("target-risk/rejection", null, "0.05", ProtectedVerdict.Rejection)]
    [InlineData("client", "2", null, null)]
    public async Task A_rule_is_agreed_with_the_terms_that_it_reads_and_no_others(
        string choice,
        string? multiplier,
        string? maxRisk,
        ProtectedVerdict? protects
    )
    {
        Guid order = await site.OrderAsync(null, $"terms of {choice}");
        await using Visitor analyst = await site.VisitAsync(Role.Analyst);
        await analyst.OpenAsync($"/orders/{order}/agreement");
        await analyst.UnfoldAsync("Terms of the client's own rule");
        await analyst.FillAsync(
            ("Multiplier r", "2"),
            ("Highest risk", "0.05"),
            ("Description of the rule", choice == "client" ? "twice U" : ""),
            ("Agreed with", "the client")
        );
        await analyst.Page.CheckAsync($"[value='{choice}']");

        await analyst.PressAsync("Record the agreement");

        AgreementView agreed = (await site.Lab.Orders.GetAsync(order, null, Cancellation)).Value.Agreement!;
        Assert.Equal(
            (choice.Split('/')[0], multiplier, maxRisk, protects, choice == "client" ? "twice U" : null, Language.En),
            (agreed.Rule, agreed.Multiplier, agreed.MaxRisk, agreed.Protects, agreed.Description, agreed.Language)
        );
    }

    [Fact]
    public async Task Agreeing_again_starts_from_the_agreed_terms_and_drops_none_that_was_typed()
    {
        var terms = Agreed("guard-band") with
        {
            Multiplier = "2",
            UncertaintyAt = UncertaintyBasis.Limit,
            Rounding = Rounding.HalfUp,
            PrescribedBy = Prescriber.Client,
            MinimumTur = "3",
        };
        Guid order = await site.OrderAsync(terms);
        await using Visitor analyst = await site.VisitAsync(Role.Analyst);
        await analyst.OpenAsync($"/orders/{order}/agreement");
        await analyst.UnfoldAsync("Terms of the client's own rule");
        await analyst.FillAsync(("Description of the rule", "a band of 0.05"), ("Reason", "in English, please"));
        await analyst.Page.SelectOptionAsync("[name=language]", "en");

        await analyst.PressAsync("Record the agreement");
        await analyst.SeesAsync("[role=alert]", "choose that rule, or clear them");
        await analyst.FillAsync(("Description of the rule", ""));
        await analyst.PressAsync("Record the agreement");

        AgreementView agreed = (await site.Lab.Orders.GetAsync(order, null, Cancellation)).Value.Agreement!;
        Assert.Equal(
            ("guard-band", "2", UncertaintyBasis.Limit, Rounding.HalfUp, Prescriber.Client, "3", Language.En),
            (
                agreed.Rule,
                agreed.Multiplier,
                agreed.UncertaintyAt,
                agreed.Rounding,
                agreed.PrescribedBy,
                agreed.MinimumTur,
                agreed.Language
            )
        );
    }

    [Fact]
    public async Task Agreeing_again_keeps_a_multiplier_of_1_where_the_policys_default_is_another()
    {
        var sheet = System.Text.Json.Nodes.JsonNode.Parse(Policy.FindBuiltIn("ilac-g8")!.Text)!;
        (sheet["id"], sheet["rules"]!["guard-band"]!["multipliers"]) = (
            "wide-band",
            new System.Text.Json.Nodes.JsonArray("2", "1")
        );
        await site.Lab.RunAsync(new PublishPolicy { By = "manager", Text = sheet.ToJsonString() });
        Guid order = await site.OrderAsync(Agreed("guard-band", "wide-band") with { Multiplier = "1" });
        await using Visitor analyst = await site.VisitAsync(Role.Analyst);
        await analyst.OpenAsync($"/orders/{order}/agreement");
        await analyst.FillAsync(("Agreed with", "another person"), ("Reason", "a new contact"));

        await analyst.PressAsync("Record the agreement");

        AgreementView agreed = (await site.Lab.Orders.GetAsync(order, null, Cancellation)).Value.Agreement!;
        Assert.Equal(("another person", "1"), (agreed.AgreedWith, agreed.Multiplier));
    }

    [Fact]
    public async Task A_correction_keeps_the_limits_of_a_specification_and_asks_what_a_point_before_three_digits_means()
    {
        await site.Lab.PublishNitrateLimitAsync("50", new(2020, 1, 1));
        Guid order = await site.OrderAsync(Agreed() with { Specification = EventfulHistory.Water });
        StatementView first = (await site.Lab.RecordAsync(order, EventfulHistory.Sampled("A", "61", "2026-01-01")))[0];
        await using Visitor analyst = await site.VisitAsync(Role.Analyst, "pl-PL");
        await analyst.OpenAsync($"/statements/{first.StatementId}/correction");
        await analyst.FillAsync(("Wynik", "1.600"), ("Powód", "błąd odczytu"));
        await analyst.PressAsync("Zapisz korektę");
        await analyst.SeesAsync("[role=alert]", "ułamek albo tysiące");
        await analyst.FillAsync(("Wynik", "60"));
        await analyst.PressAsync("Zapisz korektę");
        Assert.False((await CurrentAsync()).Statement.Specification!.RequirementOverridden);

        await analyst.FollowAsync("Skoryguj wynik");
        await analyst.UnfoldAsync("Granice, nazwy i daty");
        await analyst.FillAsync(("Dolna granica", "2"), ("Powód", "dodano minimum"));
        await analyst.PressAsync("Zapisz korektę");

        StatementView last = await CurrentAsync();
        Assert.Equal(
            ("2", "50", "mg/l", Verdict.Fail),
            (
                last.Statement.Requirement!.Lower,
                last.Statement.Requirement.Upper,
                last.Statement.Requirement.Unit,
                last.Verdict
            )
        );

        async Task<StatementView> CurrentAsync() => Assert.Single(await site.Lab.ListAsync(new() { OrderId = order }));
    }

    [Fact]
    public async Task A_table_that_cannot_be_read_stays_in_the_form_and_the_message_names_the_field_that_settles_it()
    {
        await using Visitor analyst = await UploadAsync(
            await site.OrderAsync(Agreed()),
            "Sample;Parameter;Result;Limit\nA;lead;1,250;2000\n"
        );
        await analyst.SeesAsync(
            "[role=alert]",
            "Row 2, column 'Result'",
            "“Decimal sign: comma” or “Decimal sign: point”"
        );

        await analyst.Field("Decimal sign").SelectOptionAsync("point");
        await analyst.PressAsync("Read it again");

        await analyst.SeesAsync("#rows", "1250 ≤ 2000");
    }

    [Fact]
    public async Task A_confirmation_records_nothing_but_what_the_preview_showed()
    {
        Guid order = await site.OrderAsync(Agreed());
        await using Visitor analyst = await UploadAsync(order, Table);
        await analyst.SeesAsync("#rows tbody", "✓ pass");
        await site.Lab.AgreeAsync(order, Agreed("guard-band") with { Reason = "the client asked" });

        Assert.Equal(409, await analyst.PressAsync("Record the results"));

        Assert.Empty(await site.Lab.ListAsync(new() { OrderId = order }));
        await analyst.SeesAsync("#rows tbody", "✕ fail");
        await analyst.PressAsync("Record the results");
        Assert.Equal(Verdict.Fail, Assert.Single(await site.Lab.ListAsync(new() { OrderId = order })).Verdict);
    }

    [Fact]
    public async Task A_table_sent_again_tells_repeats_from_corrections_and_needs_a_reason_for_those()
    {
        Guid order = await site.OrderAsync(Agreed());
        await using Visitor analyst = await UploadAsync(order, Table + "B,lead,3,2,10\n");
        await analyst.PressAsync("Record the results");
        await analyst.FollowAsync("Upload results");
        await analyst.ChooseFileAsync("File", "table.csv", Table + "B,lead,4,2,10\n");
        await analyst.PressAsync("Show the preview");
        await analyst.SeesAsync("[role=alert]", "Row 3", "with a reason (“Reason for corrections”)");

        await analyst.FillAsync(("Reason for corrections", "measured again"));
        await analyst.PressAsync("Read it again");

        await analyst.SeesAsync("#rows tbody tr:first-child", "Already on record");
        await analyst.SeesAsync("#rows tbody tr:last-child", "Corrects a result on record");
    }

    [Fact]
    public async Task A_correction_keeps_what_its_form_does_not_show_and_renames_a_requirement_that_was_named_after_its_limit()
    {
        Guid order = await site.OrderAsync(Agreed() with { Language = Language.En });
        ResultEntry entry = Nitrate("A", "45") with
        {
            Requirement = new()
            {
                Specification = "the requirement < 50 mg/l",
                Upper = "50",
                UpperExclusive = true,
                Unit = "mg/l",
            },
            Result = new()
            {
                Value = "45",
                Unit = "mg/l",
                Budget = [new() { Name = "calibration", StandardUncertainty = "2" }],
                Distribution = ResultDistribution.Uniform,
            },
        };
        StatementView first = (await site.Lab.RecordAsync(order, entry))[0];
        await using Visitor analyst = await site.VisitAsync(Role.Analyst);
        await analyst.OpenAsync($"/statements/{first.StatementId}/correction");
        await analyst.FillAsync(("Reason", "the wrong limit"));
        await analyst.PressAsync("Record the correction");
        await analyst.SeesAsync("[role=alert]", "Nothing differs");

        await analyst.FillAsync(("Upper limit", "40"));
        await analyst.PressAsync("Record the correction");

        await analyst.SeesAsync(
            "main",
            "Conformity with the requirement < 40 mg/l: non-conforming",
            "calibration: c·u = 1 · 2",
            "Distribution: rectangular"
        );
    }

    [Theory]
    [InlineData("result.unit", "µg/l", "the uncertainty's parts")]
    [InlineData("requirement.unit", "µg/l", "acceptance limits or the prior")]
    [InlineData("upper", "40", "the client's acceptance limits")]
    public async Task A_correction_cannot_change_the_meaning_of_figures_that_its_form_does_not_show(
        string field,
        string typed,
        string words
    )
    {
        Guid order = await site.OrderAsync(
            Agreed("client") with
            {
                Description = "own limits",
                Language = Language.En,
            }
        );
        ResultEntry entry = Nitrate("A", "45", uncertainty: null);
        entry = entry with
        {
            Requirement = entry.Requirement! with { AcceptanceUpper = "48" },
            Result = entry.Result with { StandardUncertainty = "2" },
        };
        StatementView first = (await site.Lab.RecordAsync(order, entry))[0];
        await using Visitor analyst = await site.VisitAsync(Role.Analyst);
        await analyst.OpenAsync($"/statements/{first.StatementId}/correction");

        await analyst.FillAsync(("Reason", "mistyped"));
        await analyst.Page.EvaluateAsync("document.querySelectorAll('details').forEach(part => part.open = true)");
        await analyst.Page.FillAsync($"[name='{field}']", typed);
        await analyst.PressAsync("Record the correction");

        await analyst.SeesAsync("[role=alert]", words);
        Assert.Single(await site.Lab.ListAsync(new() { OrderId = order, Status = null }));
    }

    private async Task<Visitor> UploadAsync(Guid order, string table)
    {
        Visitor analyst = await site.VisitAsync(Role.Analyst);
        await analyst.OpenAsync($"/orders/{order}/upload");
        await analyst.ChooseFileAsync("File", "table.csv", table);
        await analyst.PressAsync("Show the preview");
        return analyst;
    }
}
