using System.Security.Claims;
using JasperFx.Events.Projections;
using LimsConformity;
using LimsConformity.Web;
using LimsHost;
using Marten;
using Microsoft.AspNetCore.Authentication;
using Wolverine;
using Wolverine.Marten;

WebApplicationBuilder builder = WebApplication.CreateBuilder(args);
string connection = builder.Configuration.GetRequiredSection("Lims:Connection").Value!;

builder.UseWolverine(wolverine =>
{
    wolverine.Policies.AutoApplyTransactions();
    builder.Configuration.GetSection("Durability").Bind(wolverine.Durability);
});
builder.Services.AddLimsConformity(options =>
{
    options.ConnectionString = connection;
    options.KeyDirectory = builder.Configuration.GetRequiredSection("Lims:KeyDirectory").Value!;
    options.Laboratory.Name = "Example Laboratory";
});
builder.Services.AddLimsConformityPages();

// The LIMS's own store and sign-in. The module needs neither to be of any particular kind.
builder
    .Services.AddMarten(marten =>
    {
        marten.Connection(connection);
        marten.DatabaseSchemaName = "lims";
    })
    .UseLightweightSessions()
    .IntegrateWithWolverine();
builder.Services.AddLimsConformityProjection(new OrderBillProjection(), ProjectionLifecycle.Inline);
builder.Services.AddLimsConformityProjection(new ParameterTallyProjection(), ProjectionLifecycle.Async);
builder
    .Services.AddAuthorization()
    .AddAuthentication()
    .AddScheme<AuthenticationSchemeOptions, TokenHandler>("Token", null);

WebApplication app = builder.Build();
app.MapLimsConformity();
app.MapLimsConformityPages("/conformity");

app.MapPost("/instruments/nitrate", (InstrumentReading reading, ClaimsPrincipal user, IMessageBus bus) =>
        Instruments.SendAsync(reading, user.Identity!.Name!, bus)
    )
    .RequireAuthorization();
app.MapPost("/contracts", (Contract contract, ClaimsPrincipal user, IMessageBus bus) =>
        Contracts.SignAsync(contract, user.Identity!.Name!, bus)
    )
    .RequireAuthorization();
app.MapGet("/notices", (IQuerySession session) => session.Query<Notice>().ToListAsync()).RequireAuthorization();
app.MapGet("/bills", (IQuerySession session) => session.Query<OrderBill>().ToListAsync()).RequireAuthorization();
app.MapGet("/tallies", (IQuerySession session) => session.Query<ParameterTally>().ToListAsync()).RequireAuthorization();

await app.RunAsync();
