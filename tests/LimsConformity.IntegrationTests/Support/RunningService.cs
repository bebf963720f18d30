using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Hosting;

namespace LimsConformity.IntegrationTests;

/// <summary>The standalone service in this process, on a free loopback port, with a key for each role.</summary>
internal sealed class RunningService(WebApplication service, Dictionary<Role, string> keys) : IAsyncDisposable
{
    public string Url => service.Urls.Single();

    public IServiceProvider Services => service.Services;

    public static async Task<RunningService> StartAsync(
        Lab lab,
        Action<IHostApplicationBuilder>? adjust = null,
        Role[]? roles = null
    )
    {
        Dictionary<Role, string> keys = [];
        foreach (Role role in roles ?? Enum.GetValues<Role>())
            keys[role] = await lab.AddKeyAsync(role);
        WebApplication service = Service.Build(lab.Options, lab.Folder, "http://127.0.0.1:0", adjust);
        await service.StartAsync(Cancellation);
        return new(service, keys);
    }

    /// <summary>The key's name is that of its role.</summary>
    public string KeyOf(Role role) => keys[role];

    public Api As(Role role) => new(Url, keys[role]);

    public async ValueTask DisposeAsync()
    {
        await service.StopAsync(CancellationToken.None);
        await service.DisposeAsync();
    }
}
