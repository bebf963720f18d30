using System.Net.Http.Json;
using System.Security.Claims;
using System.Text.Json.Nodes;
using Json.Schema;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Wolverine;

namespace LimsConformity.IntegrationTests;

/// <summary>
/// The pinned document, which another test holds to the served one, against what the product really writes.
/// </summary>
public sealed class OpenApiTests
{
    private static readonly JsonNode Document = JsonNode.Parse(
        File.ReadAllText(Path.Combine(Repository, "docs", "openapi.json"))
    )!;

    private static IEnumerable<JsonNode> Operations =>
        Document["paths"]!.AsObject().SelectMany(path => path.Value!.AsObject()).Select(method => method.Value!);

    [Fact]
    public void Every_parameter_is_described_and_every_kind_of_job_has_its_result()
    {
        Assert.Empty(
            from operation in Operations
            from parameter in operation["parameters"]!.AsArray()
            where (string?)parameter!["description"] is ""
            select $"{operation["operationId"]}: {parameter["name"]}"
        );
        Assert.Equal(Codes.All<JobKind>().Order(), TaggedUnion.Jobs.Cases.Keys.Order());
        Assert.Equal(
            """["key","sample","parameter","result"]""",
            Document["components"]!["schemas"]!["ResultEntry"]!["required"]!.ToJsonString()
        );
        Assert.Contains(
            "verdict",
            Document["components"]!["schemas"]!["StatementView"]!["required"]!.AsArray().GetValues<string>()
        );
    }

    [Fact]
    public void Every_golden_event_fits_the_schema_of_its_type_and_no_other()
    {
        JsonSchema typed = SchemaOf(Schema.Reference("TypedEvent"));
        foreach (string file in Directory.GetFiles(Path.Combine(StoredReleaseTests.Folder, "Events")))
        {
            var happened = new JsonObject
            {
                ["type"] = Path.GetFileNameWithoutExtension(file),
                ["data"] = JsonNode.Parse(File.ReadAllText(file)),
            };
            Assert.True(typed.Evaluate(happened).IsValid, file);

            happened["type"] = file.Contains("order_opened", StringComparison.Ordinal)
                ? "item_excluded_v1"
                : "order_opened_v1";
            Assert.False(typed.Evaluate(happened).IsValid, file);
        }
    }

    [Fact]
    public async Task What_the_service_answers_fits_the_document()
    {
        await using Lab lab = await Lab.OpenAsync();
        _ = (await lab.RunAsync(new PublishPolicy { By = "manager", Text = EditedPolicy.Text(1) })).Value;
        await IdentifiedHistory.LiveAsync(lab);
        await using RunningService service = await RunningService.StartAsync(lab);
        Api api = service.As(Role.Manager);
        var whatIf = new WhatIf
        {
            Select = new() { Parameter = "Żelazo" },
            UncertaintyFactor = "2",
        };
        JsonNode[] jobs =
        [
            await api.RunJobAsync("what-ifs", whatIf),
            await api.RunJobAsync("replays", "{}"),
            await api.RunJobAsync("verifications", "{}"),
            await api.RunJobAsync("rebuilds", "{}"),
        ];
        Assert.All(jobs, job => AssertFits(Schema.Reference("Job"), job, $"{job["kind"]}"));

        Dictionary<string, object> ids = new()
        {
            ["orders"] = OpenOrder.IdOf("LB/13/2026"),
            ["statements"] = (await lab.ListAsync())[0].StatementId,
            ["policies"] = EditedPolicy.Id,
            ["jobs"] = jobs[0]["id"]!,
            ["previews"] = jobs[0]["result"]!["id"]!,
        };
        List<int> statuses = [];
        foreach (var (path, methods) in Document["paths"]!.AsObject())
        {
            if (
                methods!["get"]?["responses"] is not { } responses
                || responses["200"]!["content"]!["application/json"] is not { } answer
            )
                continue;

            string address = path.Replace(
                "{id}",
                $"{ids.GetValueOrDefault(path.Split('/')[3])}",
                StringComparison.Ordinal
            );
            Reply reply = await api.GetAsync(
                path.EndsWith("/samples/trace", StringComparison.Ordinal) ? $"{address}?name=W-1" : address
            );
            JsonNode content = reply.Status == 200 ? answer : responses["default"]!["content"]![Problems.MediaType]!;
            AssertFits(content["schema"]!, JsonNode.Parse(reply.Bytes), path);
            statuses.Add(reply.Status);
        }

        Assert.True(statuses.Count(status => status == 200) >= 19, string.Join(' ', statuses));
        Assert.Contains(400, statuses);
    }

    [Fact]
    public async Task A_host_with_cookies_serves_the_document_under_its_prefix_and_records_its_users_identifiers()
    {
        await using Lab lab = await Lab.OpenAsync();
        WebApplicationBuilder builder = WebApplication.CreateSlimBuilder();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders();
        builder.UseWolverine(wolverine =>
        {
            wolverine.Discovery.DisableConventionalDiscovery();
            wolverine.CodeGeneration.TypeLoadMode = JasperFx.CodeGeneration.TypeLoadMode.Static;
        });
        lab.Options.AnalystRole = "Technician";
        builder.Services.AddLimsConformity(lab.Options).AddAuthorization().AddAuthentication().AddCookie();
        builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();
        await using WebApplication host = builder.Build();
        Claim[] claims =
        [
            new(ClaimTypes.Name, "a technician"),
            new(ClaimTypes.NameIdentifier, "u-1"),
            new(ClaimTypes.Role, "Technician"),
        ];
        host.MapGet("/sign-in", http => http.SignInAsync(new(new ClaimsIdentity(claims, "test"))));
        host.MapGroup("/lims").MapLimsConformity();
        host.MapLimsConformityOpenApi();
        host.MapLimsConformityOpenApi("/open.json").AllowAnonymous();
        await host.StartAsync(Cancellation);
        using var browser = new HttpClient(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false })
        {
            BaseAddress = new(host.Urls.Single()),
        };

        bool[] isServedToAnyone =
        [
            await IsServedAsync("/openapi/lims-conformity.json"),
            await IsServedAsync("/open.json"),
        ];
        Assert.True(await IsServedAsync("/sign-in"));
        JsonNode served = JsonNode.Parse(await browser.GetStringAsync("/openapi/lims-conformity.json", Cancellation))!;
        using HttpResponseMessage opened = await browser.PostAsJsonAsync(
            "/lims/api/v1/orders",
            new { number = "1", client = "c" },
            Cancellation
        );
        await host.StopAsync(Cancellation);

        Assert.Equal([false, true], isServedToAnyone);
        Assert.Equal(
            Document["paths"]!.AsObject().Select(path => $"/lims{path.Key}"),
            served["paths"]!.AsObject().Select(path => path.Key)
        );
        Assert.Equal(
            "Roles: Technician, manager.",
            (string?)served["paths"]!["/lims/api/v1/orders"]!["post"]!["description"]
        );
        Assert.Equal(
            ["a technician, u-1"],
            await lab.QueryAsync<string>("SELECT opened_by || ', ' || opened_by_id FROM conformity_views.orders")
        );

        async Task<bool> IsServedAsync(string path)
        {
            using HttpResponseMessage response = await browser.GetAsync(path, Cancellation);
            return response.IsSuccessStatusCode;
        }
    }

    private static void AssertFits(JsonNode schema, JsonNode? value, string what) =>
        Assert.True(SchemaOf(schema).Evaluate(value).IsValid, $"{what}: {value?.ToJsonString()}");

    /// <summary>A schema of the document as one of its own, with the components that it refers to.</summary>
    private static JsonSchema SchemaOf(JsonNode part)
    {
        JsonNode whole = part.DeepClone();
        whole["$defs"] = Document["components"]!["schemas"]!.DeepClone();
        return JsonSchema.FromText(
            whole.ToJsonString().Replace("#/components/schemas/", "#/$defs/", StringComparison.Ordinal)
        );
    }
}
