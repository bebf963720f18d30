using System.Text;
using System.Text.Json;

namespace LimsConformity.Web;

/// <summary>Serves the description of the HTTP API from a host.</summary>
public static class LimsConformityOpenApi
{
    private static readonly JsonSerializerOptions Readable = new(ConformityJson.Output)
    {
        WriteIndented = true,
        NewLine = "\n",
    };

    /// <summary>
    /// Maps an OpenAPI 3.1 document of the routes that <see cref="LimsConformityApi.MapLimsConformity"/> maps, under
    /// the host's own prefix and names of roles. It needs a caller in any of those roles.
    /// </summary>
    /// <returns>The route, for the host's own conventions, such as <c>AllowAnonymous()</c>.</returns>
    public static IEndpointConventionBuilder MapLimsConformityOpenApi(
        this IEndpointRouteBuilder endpoints,
        string pattern = "/openapi/lims-conformity.json"
    )
    {
        ArgumentNullException.ThrowIfNull(endpoints);
        IServiceProvider services = endpoints.ServiceProvider;
        Store store = services.GetService<Store>()
            ?? throw new InvalidOperationException("Call AddLimsConformity() before MapLimsConformityOpenApi().");

        return endpoints.MapGet(pattern, WriteAsync).Needs(Right.Read, endpoints).ExcludeFromDescription();

        Task WriteAsync(HttpContext http)
        {
            IReadOnlyList<Endpoint> mapped = services.GetRequiredService<EndpointDataSource>().Endpoints;
            string document = ApiDocument.Of(mapped, store.Options, http.Request.PathBase).ToJsonString(Readable);
            return TypedResults.Text(document, "application/json", Encoding.UTF8).ExecuteAsync(http);
        }
    }
}
