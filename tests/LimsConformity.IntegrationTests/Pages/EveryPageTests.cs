namespace LimsConformity.IntegrationTests;

/// <summary>What holds on every page.</summary>
[Collection(nameof(Site))]
public sealed class EveryPageTests(Site site)
{
    private const string Markup =
        "\"'></textarea></title></svg><img src=x class=injected><script>document.title='run'</script>";

    [Fact]
    public async Task Markup_stays_text_and_every_page_fits_a_telephone_labels_its_fields_and_loads_nothing_else()
    {
        string unbroken = Markup + new string('W', 120);
        Guid order = await site.Lab.OrderAsync(
            Agreed("client") with
            {
                Multiplier = "1",
                Description = Markup,
                AgreedWith = Markup,
            },
            unbroken,
            unbroken
        );
        ResultEntry entry = Nitrate(unbroken, "47") with
        {
            Parameter = unbroken,
            Method = Markup,
            Requirement = new()
            {
                Specification = Markup,
                Upper = "50",
                Unit = Markup,
            },
            Result = new()
            {
                Value = "47",
                Uncertainty = "5",
                Unit = Markup,
            },
        };
        await site.Lab.RecordAsync(order, entry);
        Guid statement = (
            await site.Lab.CorrectAsync(order, entry with { Result = entry.Result with { Value = "44" } }, Markup)
        ).StatementId;
        Guid preview = (
            await site.Lab.Replayer.PreviewAsync(
                new()
                {
                    Select = new() { Client = unbroken },
                    UncertaintyFactor = "2",
                },
                null,
                Cancellation
            )
        ).Value.Id;
        var registered = new SampleEntry
        {
            Name = unbroken,
            Parameters = [Markup],
            Description = unbroken,
        };
        _ = (
            await site.Lab.RunAsync(
                new RegisterSample
                {
                    By = "analyst",
                    OrderId = order,
                    Sample = registered,
                }
            )
        ).Value;
        await site.Lab.DescribeAsync(new() { Address = unbroken, Premises = Markup }, Markup);
        foreach (string alias in (string[])["none", Markup])
        {
            var limits = new Specification
            {
                Name = unbroken,
                InForceFrom = new(2026, 1, 1),
                Limits = [new() { Parameter = unbroken, Aliases = [alias] }],
            };
            _ = (await site.Lab.RunAsync(new PublishSpecification { By = "manager", Specification = limits })).Value;
        }

        await site.Lab.AddKeyAsync(Role.Auditor, unbroken);
        await using Db db = await site.Lab.Store.ConnectAsync(Cancellation);
        string sample = Uri.EscapeDataString(unbroken);
        string[] withMarkup =
        [
            $"/?search={statement}&client={Uri.EscapeDataString(unbroken)}",
            "/",
            "/orders",
            "/laboratory",
            "/specifications",
            $"/specifications/{(await site.Lab.Store.Catalogue.LoadAsync(db)).Version}",
            "/keys",
            "/audit-trail",
            $"/previews/{preview}",
            .. (
                (string[])
                    [
                        "",
                        "/history",
                        "/agreement",
                        "/upload",
                        "/results",
                        "/release",
                        "/samples",
                        "/samples/edit",
                        "/details",
                        $"/sample?name={sample}",
                        $"/samples/edit?name={sample}",
                        $"/sample/item?name={sample}&parameter={Uri.EscapeDataString(Markup)}",
                    ]
            ).Select(page => $"/orders/{order}{page}"),
            .. ((string[])["", "/correction", "/withdrawal"]).Select(page => $"/statements/{statement}{page}"),
        ];

        await using Visitor manager = await site.VisitAsync(Role.Manager);
        await manager.Page.SetViewportSizeAsync(390, 800);
        List<string> strays = [];
        manager.Page.Request += (_, request) => strays.AddRange(request.IsNavigationRequest ? [] : [request.Url]);
        manager.Page.Console += (_, message) => strays.AddRange(message.Type == "error" ? [message.Text] : []);
        foreach (
            string path in withMarkup.Concat([
                "/orders/new",
                "/statements",
                "/specifications/publish",
                "/policies",
                "/policies/zpd",
                "/policy-editor",
                "/verify",
                "/replay",
                "/what-if",
                "/reports/outdated",
                "/sign-in",
            ])
        )
        {
            Assert.Equal(200, await manager.OpenAsync(path));
            if (withMarkup.Contains(path))
                await manager.SeesAsync("main", Markup);
            string[] faults = await manager.Page.EvaluateAsync<string[]>(
                """
                () => Object.entries({
                    'markup was obeyed': document.querySelector('.injected, script:not(#entry + script)'),
                    'it is wider than the screen': document.documentElement.scrollWidth > innerWidth,
                    'the style sheet was not applied': getComputedStyle(document.body).margin !== '0px',
                    'a field has no label': [...document.querySelectorAll('input:not([type=hidden]), select, textarea')].some(field => !field.labels.length && !field.ariaLabel),
                    'an id is used twice': new Set([...document.querySelectorAll('[id]')].map(element => element.id)).size !== document.querySelectorAll('[id]').length,
                    'it has not one main heading': document.querySelectorAll('h1').length !== 1,
                    'a form has no token': [...document.querySelectorAll('form[method=post]')].some(form => !form.__RequestVerificationToken),
                }).filter(([, found]) => found).map(([fault]) => fault)
                """
            );
            Assert.True(faults is [], $"{path}: {string.Join(", ", faults)}");
        }

        Assert.Empty(strays);
    }

    [Fact]
    public async Task The_browser_runs_no_script_that_finds_its_way_into_a_page()
    {
        await using Visitor visitor = await site.VisitAsync(null);
        await visitor.OpenAsync("/sign-in");

        await visitor.Page.EvaluateAsync(
            "() => document.body.append(Object.assign(document.createElement('script'), { text: 'document.title = `run`' }))"
        );

        Assert.Equal("Sign in · LimsConformity", await visitor.Page.TitleAsync());
    }

    [Theory]
    [InlineData("de-DE", "Logowanie")]
    [InlineData("pl-PL", "Logowanie")]
    [InlineData("en-US", "Sign in")]
    public async Task The_language_is_the_browsers_or_else_Polish(string locale, string heading)
    {
        await using Visitor visitor = await site.VisitAsync(null, locale);
        await visitor.OpenAsync("/");
        await visitor.SeesAsync("h1", heading);
    }

    [Fact]
    public async Task A_chosen_language_keeps_the_search_and_outlasts_the_page()
    {
        await using Visitor auditor = await site.VisitAsync(Role.Auditor);
        await auditor.OpenAsync("/?search=zelazo+szkola");

        await auditor.FollowAsync("Polski");
        await auditor.SeesAsync("#found", "212 ± 32", "(✕) warunkowo niezgodny");
        await auditor.FollowAsync("Zlecenia");

        Assert.Equal(("/orders", "pl"), (auditor.Path, await auditor.Page.GetAttributeAsync("html", "lang")));
    }

    [Fact]
    public async Task The_pages_say_that_the_database_is_away_and_work_again_when_it_is_back()
    {
        await using Lab lab = await Lab.OpenAsync();
        await using RunningService service = await RunningService.StartAsync(lab);
        await using Visitor auditor = await site.VisitAsync(Role.Auditor, service: service);
        string database = (await lab.QueryAsync<string>("SELECT current_database()::text"))[0];

        await Sql.RunAsync(lab.Owner, $"ALTER DATABASE {database} CONNECTION LIMIT 0");
        await Sql.RunAsync(
            lab.Owner,
            "SELECT pg_terminate_backend(pid, 60000) FROM pg_stat_activity WHERE datname = current_database() AND usename <> current_user"
        );
        Assert.Equal(503, await auditor.OpenAsync("/orders"));
        await auditor.SeesAsync("main", "The service is unavailable for now", "nothing is stored twice");

        await Sql.RunAsync(lab.Owner, $"ALTER DATABASE {database} CONNECTION LIMIT -1");
        await EventuallyAsync(async () => await auditor.OpenAsync("/orders") == 200);
        await auditor.SeesAsync("h1", "Orders");
    }
}
