using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace LimsConformity.Documents;

/// <summary>Gives a host the tables and the reports.</summary>
public static class LimsConformityDocuments
{
    /// <summary>Registers <see cref="ConformityTables"/> and <see cref="ConformityReports"/>.</summary>
    public static IServiceCollection AddLimsConformityDocuments(this IServiceCollection services)
    {
        services.TryAddSingleton(host => new ConformityTables(StoreOf(host)));
        services.TryAddSingleton(host => new ConformityReports(StoreOf(host)));
        return services;
    }

    private static Store StoreOf(IServiceProvider host) =>
        host.GetService<Store>()
        ?? throw new InvalidOperationException("AddLimsConformityDocuments() needs AddLimsConformity().");
}
