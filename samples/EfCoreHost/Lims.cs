using JasperFx.Resources;
using LimsConformity;
using LimsConformity.Web;
using Microsoft.EntityFrameworkCore;
using Wolverine;
using Wolverine.EntityFrameworkCore;
using Wolverine.Postgresql;

namespace EfCoreHost;

/// <summary>A LIMS with EF Core, JWT sign-in and no Marten store of its own.</summary>
internal static class Lims
{
    public static void AddLims(this WebApplicationBuilder builder)
    {
        string connection = builder.Configuration.GetRequiredSection("ConnectionStrings:Lims").Value!;

        builder.Services.AddDbContextWithWolverineIntegration<LimsDb>(db => db.UseNpgsql(connection), "lims_messages");
        builder.UseWolverine(wolverine =>
        {
            wolverine.PersistMessagesWithPostgresql(connection, "lims_messages");
            wolverine.UseEntityFrameworkCoreTransactions();
            wolverine.UseEntityFrameworkCoreWolverineManagedMigrations();
        });
        builder.Services.AddResourceSetupOnStartup();
        builder.Services.AddLimsConformity(builder.Configuration.GetSection("LimsConformity"));

        // The issuer, the audience and the keys come from the section Authentication:Schemes:Bearer.
        builder.Services.AddAuthorization().AddAuthentication().AddJwtBearer();
    }

    public static void MapLims(this WebApplication app)
    {
        app.MapLimsConformity();
        app.MapHealthChecks("/health");

        RouteGroupBuilder measurements = app.MapGroup("/measurements")
            .RequireAuthorization(policy => policy.RequireRole("analyst", "manager"));
        measurements.MapPost("", Measuring.RecordAsync);
        measurements.MapGet("", (LimsDb db) => db.Measurements.OrderBy(row => row.Key).ToListAsync());
    }
}
