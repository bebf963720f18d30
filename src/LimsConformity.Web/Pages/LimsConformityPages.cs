namespace LimsConformity.Web;

/// <summary>Mounts the pages in a host.</summary>
public static class LimsConformityPages
{
    /// <summary>Registers what the pages need.</summary>
    public static IServiceCollection AddLimsConformityPages(this IServiceCollection services) => services.AddAntiforgery();

    /// <summary>Maps the pages under <paramref name="prefix"/>, for callers whom the host has authenticated.</summary>
    public static RouteGroupBuilder MapLimsConformityPages(this IEndpointRouteBuilder endpoints, string prefix = "/conformity") => endpoints.MapGroup(prefix);
}
