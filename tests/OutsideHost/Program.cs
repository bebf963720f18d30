using EfCoreHost;
using JasperFx.Events.Projections;
using LimsConformity;
using LimsHost;
using Marten;
using OutsideHost;

if (args is ["habits", var service, var owner, var keys])
{
    await new Habits(service, owner, keys).TryAllAsync();
    return;
}

// The EF Core sample, with the other sample's projections.
WebApplicationBuilder builder = WebApplication.CreateBuilder(args);
builder.AddLims();
builder.Services.AddMarten(marten =>
{
    marten.Connection(builder.Configuration.GetConnectionString("Lims")!);
    marten.DatabaseSchemaName = "lims_documents";
});
builder.Services.AddLimsConformityProjection(new OrderBillProjection(), ProjectionLifecycle.Inline);
builder.Services.AddLimsConformityProjection(new ParameterTallyProjection(), ProjectionLifecycle.Async);

WebApplication app = builder.Build();
app.MapLims();
await app.RunAsync();
