using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using OpenTelemetry;
using OpenTelemetry.Resources;

namespace LimsConformity.Cli;

/// <summary>Logs, health, and OpenTelemetry for an operator who names a collector.</summary>
internal static class Observability
{
    public static void AddObservability(this IHostApplicationBuilder builder)
    {
        builder
            .Logging.SetMinimumLevel(LogLevel.Warning)
            .AddFilter("Microsoft.AspNetCore.Antiforgery", LogLevel.Error)
            .AddFilter("Microsoft.AspNetCore.DataProtection", LogLevel.Error)
            .AddFilter("Wolverine.Configuration.HandlerDiscovery", LogLevel.Error)
            .AddFilter("Microsoft.Extensions.Hosting.Internal.Host", LogLevel.Critical)
            .AddConfiguration(builder.Configuration.GetSection("Logging"))
            .AddSimpleConsole(line =>
                (line.SingleLine, line.UseUtcTimestamp, line.TimestampFormat) = (
                    true,
                    true,
                    "yyyy-MM-dd'T'HH:mm:ss'Z '"
                )
            )
            .AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);

        if (string.IsNullOrEmpty(builder.Configuration["OTEL_EXPORTER_OTLP_ENDPOINT"]))
            return;
        builder
            .Services.AddOpenTelemetry()
            .ConfigureResource(resource =>
                resource.AddService(builder.Configuration["OTEL_SERVICE_NAME"] ?? "lims-conformity")
            )
            .WithTracing(traces => traces.AddSource(Telemetry.Name, "Microsoft.AspNetCore", "Wolverine"))
            .WithMetrics(metrics => metrics.AddMeter(Telemetry.Name, "Microsoft.AspNetCore.Hosting", "Npgsql"))
            .UseOtlpExporter();
    }

    public static Task WriteHealthAsync(HttpContext http, HealthReport report)
    {
        HealthReportEntry module = report.Entries["lims-conformity"];
        return http.Response.WriteAsJsonAsync(
            new Dictionary<string, object?>(module.Data!)
            {
                ["status"] = report.Status.ToString().ToLowerInvariant(),
                ["detail"] = module.Exception is null ? module.Description : null,
            },
            ConformityJson.Output
        );
    }
}
