using LimsConformity.Web;
using Microsoft.AspNetCore.Builder;

namespace LimsConformity.Benchmarks;

/// <summary>The service on a store, and an analyst who calls it.</summary>
internal sealed class Site(WebApplication service, HttpClient http) : IAsyncDisposable
{
    public HttpClient Http => http;

    public static async Task<Site> StartAsync(Bench bench, Store store, string database)
    {
        using var owner = Store.Open(new() { ConnectionString = bench.Postgres.ConnectionTo(database) });
        string key = (await AccessKeys.AddAsync(owner, new("analyst"), Role.Analyst, new("benchmark"), default)).Value;
        WebApplication service = Service.Build(store.Options, bench.Folder, "http://127.0.0.1:0");
        await service.StartAsync();
        var http = new HttpClient(new HttpClientHandler { AllowAutoRedirect = false })
        {
            BaseAddress = new(service.Urls.Single()),
        };
        http.DefaultRequestHeaders.Authorization = new("Bearer", key);
        return new(service, http);
    }

    /// <summary>Any answer but a success is an error, a redirection to the sign-in page too.</summary>
    public Task<string> GetAsync(string path) => http.GetStringAsync(path);

    public async ValueTask DisposeAsync()
    {
        http.Dispose();
        await service.StopAsync();
        await service.DisposeAsync();
    }
}
