using System.Net;
using System.Net.Sockets;
using JasperFx.CodeGeneration;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.HttpOverrides;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Wolverine;

namespace LimsConformity.Cli;

/// <summary>
/// The standalone host. It embeds the module as any LIMS would, and adds keys and /health.
/// </summary>
internal static class Service
{
    public const string DefaultUrl = "http://127.0.0.1:5025";

    private const string EitherScheme = "KeyOrCookie";

    /// <summary>
    /// Kestrel takes any name but localhost to mean every interface, which nobody should get by a slip.
    /// </summary>
    public static Refusal? CheckUrls(string urls) =>
        urls.Split(';')
            .Select(url =>
                Uri.TryCreate(
                    url.Replace("://*", "://0.0.0.0", StringComparison.Ordinal)
                        .Replace("://+", "://0.0.0.0", StringComparison.Ordinal),
                    UriKind.Absolute,
                    out Uri? address
                )
                && address
                    is { Scheme: "http" or "https", AbsolutePath: "/" }
                        and ({ Host: "localhost" } or { HostNameType: UriHostNameType.IPv4 or UriHostNameType.IPv6 })
                    ? CheckFree(address)
                    : Refusal.Invalid("urls", ToolMessages.MalformedUrl(DefaultUrl))
            )
            .OfType<Refusal>()
            .FirstOrDefault();

    public static WebApplication Build(
        LimsConformityOptions settings,
        string dataFolder,
        string urls,
        Action<IHostApplicationBuilder>? adjust = null
    )
    {
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(
            new()
            {
                ApplicationName = typeof(Service).Assembly.GetName().Name,
                ContentRootPath = AppContext.BaseDirectory,
            }
        );
        builder.Configuration.AddConfiguration(
            new ConfigurationBuilder().AddEnvironmentVariables().Build().WithoutEmpty()
        );
        builder
            .WebHost.UseKestrel(
                (host, kestrel) =>
                    kestrel.Configure(host.Configuration.GetSection("Kestrel")).Options.AddServerHeader = false
            )
            .UseUrls(urls);
        builder.AddObservability();
        builder.UseWolverine(messaging =>
        {
            // The module's handlers are ready-made, so nothing is searched for or compiled at start.
            messaging.ApplicationAssembly = typeof(Service).Assembly;
            messaging.Discovery.DisableConventionalDiscovery();
            messaging.CodeGeneration.TypeLoadMode = TypeLoadMode.Static;
        });
        builder
            .Services.AddRouting()
            .AddLimsConformity(settings, StoreSetup.ServiceMessageSchema)
            .AddLimsConformityPages();
        AddAccess(builder.Services, dataFolder);
        adjust?.Invoke(builder);

        WebApplication service = builder.Build();
        service.UseForwardedHeaders(SchemeFromAnyProxy());
        service.UseMiddleware<LastResort>();
        service.UseRouting().UseAuthentication().UseAuthorization();
        service.MapHealthChecks("/health", new() { ResponseWriter = Observability.WriteHealthAsync }).ShortCircuit();
        service.MapLimsConformityOpenApi("/openapi/v1.json");
        service.MapLimsConformity();
        service.MapLimsConformityPages("");
        return service;
    }

    public static async Task StartAsync(WebApplication service, CancellationToken cancellation)
    {
        try
        {
            await service.StartAsync(cancellation);
        }
        catch (Exception fault) when (fault.StackTrace?.Contains("Kestrel", StringComparison.Ordinal) == true)
        {
            throw new UsageException($"The service cannot listen: {fault.Message}");
        }
    }

    public static bool IsForPrograms(HttpRequest request) =>
        request.Path.StartsWithSegments("/api") || request.Path.StartsWithSegments("/openapi");

    /// <summary>
    /// In a container even a proxy on the same machine has another address. The scheme only marks the sender's own
    /// cookies as Secure, so a false one gains nothing.
    /// </summary>
    private static ForwardedHeadersOptions SchemeFromAnyProxy()
    {
        var forwarded = new ForwardedHeadersOptions { ForwardedHeaders = ForwardedHeaders.XForwardedProto };
        forwarded.KnownProxies.Clear();
        forwarded.KnownIPNetworks.Clear();
        return forwarded;
    }

    /// <summary>Kestrel binds last, when the database and the background work have already started.</summary>
    private static Refusal? CheckFree(Uri address)
    {
        try
        {
            using var probe = new TcpListener(
                address.Host == "localhost" ? IPAddress.Loopback : IPAddress.Parse(address.Host),
                address.Port
            );
            probe.Start();
            return null;
        }
        catch (SocketException fault)
        {
            return Refusal.Invalid("urls", ToolMessages.CannotListen(address.Authority, fault.Message));
        }
    }

    private static void AddAccess(IServiceCollection services, string dataFolder)
    {
        string cookieKeys = Path.Combine(dataFolder, "cookie-keys");
        PrivateFiles.CreateFolder(cookieKeys);
        services.AddDataProtection().SetApplicationName(Telemetry.Name).PersistKeysToFileSystem(new(cookieKeys));
        services.AddAntiforgery(forms => forms.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest);
        services.AddSingleton<Gate>().AddSingleton<IKeySignIn>(host => host.GetRequiredService<Gate>());
        services.AddAuthorization(rules => rules.FallbackPolicy = rules.DefaultPolicy);
        services
            .AddAuthentication(EitherScheme)
            .AddPolicyScheme(EitherScheme, null, either =>
                either.ForwardDefaultSelector = http =>
                    IsForPrograms(http.Request) || http.Request.Headers.Authorization.Count > 0
                        ? BearerKeyHandler.Name
                        : CookieAuthenticationDefaults.AuthenticationScheme
            )
            .AddScheme<AuthenticationSchemeOptions, BearerKeyHandler>(BearerKeyHandler.Name, null)
            .AddCookie(cookie =>
            {
                (cookie.LoginPath, cookie.AccessDeniedPath, cookie.ReturnUrlParameter) = (
                    "/sign-in",
                    "/forbidden",
                    "returnUrl"
                );
                (cookie.Cookie.Name, cookie.ExpireTimeSpan) = ("lims-conformity", TimeSpan.FromHours(8));
                cookie.Events.OnValidatePrincipal = visit =>
                    visit.HttpContext.RequestServices.GetRequiredService<Gate>().ValidateAsync(visit);

                // A link that names a language holds for the sign-in page that it leads to.
                Func<RedirectContext<CookieAuthenticationOptions>, Task> sendToSignIn = cookie.Events.OnRedirectToLogin;
                cookie.Events.OnRedirectToLogin = visit =>
                {
                    PageLanguage.Remember(visit.HttpContext, $"{visit.Request.PathBase}/");
                    return sendToSignIn(visit);
                };
            });
    }
}
