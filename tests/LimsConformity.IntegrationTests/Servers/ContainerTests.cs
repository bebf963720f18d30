using System.Net;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace LimsConformity.IntegrationTests;

/// <summary>What a container's image, environment and network do to the product, imitated without one.</summary>
public sealed partial class ContainerTests
{
    private static readonly (string, string) NoIcu = ("DOTNET_SYSTEM_GLOBALIZATION_INVARIANT", "true");
    private static readonly (string, string) Library = ("DOTNET_STARTUP_HOOKS", typeof(StartupHook).Assembly.Location);

    [Fact]
    public async Task Without_ICU_the_tool_the_library_and_a_host_refuse_and_name_it()
    {
        string release = Path.Combine(StoredReleaseTests.Folder, "1.2.0");
        string[] verify =
        [
            "verify-evidence",
            Path.Combine(release, "evidence.json"),
            "--key",
            Path.Combine(release, "verifier-key.txt"),
        ];

        ToolRun with = await RunToolAsync(["--version"], Library);
        ToolRun without = await RunToolAsync(verify, Library, NoIcu);
        await using var host = ToolProcess.Start(
            "samples/LimsHost",
            "LimsHost",
            ["--urls", "http://127.0.0.1:0"],
            [
                NoIcu,
                ("Lims__Connection", Server.ConnectionTo("postgres", asOwner: false)),
                ("Lims__KeyDirectory", "keys"),
                ("Lims__Token", "t"),
            ]
        );

        Assert.StartsWith("library: Fail", with.Exits(0).Output);
        Assert.Equal($"library: {Icu.Missing}", without.Exits(3).Output.Trim());
        Assert.Equal($"error: {Icu.Missing}", without.Errors.Trim());
        Assert.Contains(
            Icu.Missing,
            (await Assert.ThrowsAsync<InvalidOperationException>(() => host.WaitForAsync("Now listening"))).Message
        );
    }

    [Fact]
    public void Text_is_normalized_in_one_place_only() =>
        Assert.Equal(
            ["Icu.cs"],
            Directory
                .EnumerateFiles(Path.Combine(Repository, "src"), "*.cs", SearchOption.AllDirectories)
                .Where(file => Normalizing().IsMatch(File.ReadAllText(file)))
                .Select(Path.GetFileName)
        );

    [Fact]
    public async Task Empty_variables_are_unset_an_unknown_one_draws_a_warning_and_a_missing_GSS_library_draws_none()
    {
        await using var lab = await Lab.OpenAsync();
        await lab.SaveAsync(
            "settings.json",
            """{"laboratory": {"name": "Of the file", "countryCode": ""}, "timeZone": ""}"""
        );

        // The loader finds this first, and fails as it does on an image without the library.
        await lab.SaveAsync("libgssapi_krb5.so.2", "");
        string connection = new Npgsql.NpgsqlConnectionStringBuilder(lab.Options.ConnectionString)
        {
            ["GSS Encryption Mode"] = null,
            ["SSL Mode"] = null,
        }.ConnectionString;
        (string, string)[] image =
        [
            ("LD_LIBRARY_PATH", lab.Folder),
            ("LIMS_CONFORMITY_Laboratory__Name", ""),
            ("LIMS_CONFORMITY_SealingInterval", ""),
            ("LIMS_CONFORMITY_KeyDirectory", ""),
            ("LIMS_CONFORMITY_Laboratory__Adress", "secret"),
        ];
        string[] show = ["laboratory", "show", "--data", lab.Folder];

        ToolRun run = await RunToolAsync(show, [.. image, (Settings.ConnectionVariable, connection)]);

        Assert.Contains("Of the file", run.Exits(0).Output);
        Assert.Equal(
            "warning: The variable LIMS_CONFORMITY_Laboratory__Adress is unknown, and is ignored. The nearest known name is LIMS_CONFORMITY_Laboratory__Address.",
            run.Errors.Trim()
        );
        if (OperatingSystem.IsLinux())
            Assert.Contains(
                "libgssapi_krb5",
                (
                    await RunToolAsync(
                        show,
                        [.. image, (Settings.ConnectionVariable, $"{connection};GSS Encryption Mode=Prefer")]
                    )
                ).Errors
            );
    }

    [Theory]
    [InlineData("LIMS_CONFORMITY_TIME_ZONE", "LIMS_CONFORMITY_TimeZone")]
    [InlineData("LIMS_CONFORMITY_LABORATORY_NAME", "LIMS_CONFORMITY_Laboratory__Name")]
    [InlineData("LIMS_CONFORMITY_CONECTION", "LIMS_CONFORMITY_CONNECTION")]
    [InlineData("LIMS_CONFORMITY_Postgres__Program", "LIMS_CONFORMITY_Postgres__Programs")]
    public void The_warning_gives_the_nearest_name_which_itself_draws_none(string typed, string nearest)
    {
        Assert.EndsWith($" {nearest}.", Assert.Single(Variables.WarningsFor([typed, "PATH"])));
        Assert.Empty(Variables.WarningsFor([nearest, nearest.ToUpperInvariant(), nearest.Replace("__", ":")]));
    }

    [Fact]
    public void An_empty_setting_of_a_host_is_unset()
    {
        IConfiguration settings = new ConfigurationBuilder()
            .AddInMemoryCollection([
                new("Module:ConnectionString", "Host=127.0.0.1"),
                new("Module:KeyDirectory", "keys"),
                new("Module:TimeZone", ""),
                new("Module:SealingInterval", ""),
            ])
            .Build();

        Assert.Contains(new ServiceCollection().AddLimsConformity(settings.GetSection("Module")), service =>
            service.ServiceType == typeof(Store)
        );
    }

    [Fact]
    public async Task Behind_a_TLS_proxy_on_another_address_every_cookie_is_Secure()
    {
        await using var lab = await Lab.OpenAsync();
        await using var service = await RunningService.StartAsync(lab, host =>
            host.Services.AddSingleton<IStartupFilter, FromGateway>()
        );
        using var browser = new HttpClient(
            new SocketsHttpHandler
            {
                UseCookies = false,
                AllowAutoRedirect = false,
                UseProxy = false,
            }
        );

        foreach (string scheme in (string[])["https", "http"])
        {
            browser.DefaultRequestHeaders.Clear();
            browser.DefaultRequestHeaders.Add("X-Forwarded-Proto", scheme);
            using var form = await browser.GetAsync($"{service.Url}/sign-in?lang=en", Cancellation);
            string[] first = [.. form.Headers.GetValues("Set-Cookie")];
            browser.DefaultRequestHeaders.Add(
                "Cookie",
                string.Join("; ", first.Select(cookie => cookie.Split(';')[0]))
            );
            Match token = Token().Match(await form.Content.ReadAsStringAsync(Cancellation));
            using var fields = new FormUrlEncodedContent([
                new("accessKey", service.KeyOf(Role.Auditor)),
                new("__RequestVerificationToken", token.Groups[1].Value),
            ]);
            using var signedIn = await browser.PostAsync($"{service.Url}/sign-in", fields, Cancellation);

            string[] cookies = [.. first, .. signedIn.Headers.GetValues("Set-Cookie")];
            Assert.Equal(3, cookies.Length);
            Assert.All(cookies, cookie => Assert.Equal(scheme == "https", cookie.Contains("; secure")));
        }
    }

    private static async Task<ToolRun> RunToolAsync(string[] arguments, params (string, string)[] environment)
    {
        await using var tool = ToolProcess.Start("src/LimsConformity.Cli", "lims-conformity", arguments, environment);
        return await tool.FinishAsync();
    }

    [GeneratedRegex(@"\.(Normalize\(\)|Normalize\((System\.Text\.)?NormalizationForm|IsNormalized\()")]
    private static partial Regex Normalizing();

    [GeneratedRegex("name=\"__RequestVerificationToken\" value=\"([^\"]+)\"")]
    private static partial Regex Token();

    /// <summary>Docker's gateway, from which a published port's requests come.</summary>
    private sealed class FromGateway : IStartupFilter
    {
        public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
            service =>
                next(
                    service.Use(
                        (http, rest) =>
                        {
                            http.Connection.RemoteIpAddress = IPAddress.Parse("172.18.0.1");
                            return rest(http);
                        }
                    )
                );
    }
}
