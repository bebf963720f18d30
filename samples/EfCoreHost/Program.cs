using EfCoreHost;

WebApplicationBuilder builder = WebApplication.CreateBuilder(args);
builder.AddLims();

WebApplication app = builder.Build();
app.MapLims();
await app.RunAsync();
