using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Routing.Patterns;

namespace LimsConformity.Web;

/// <summary>
/// Writes the OpenAPI document from the routes' own descriptions. It uses no OpenAPI package, whose version could clash
/// with the one that a host has for its own routes.
/// </summary>
internal sealed class ApiDocument(LimsConformityOptions options)
{
    private const string Json = "application/json";

    private readonly ApiSchemas schemas = new();

    public static JsonObject Of(IEnumerable<Endpoint> mapped, LimsConformityOptions options, PathString root)
    {
        List<(RouteEndpoint Endpoint, ApiRoute Route)> routes =
        [
            .. from endpoint in mapped.OfType<RouteEndpoint>()
            from route in endpoint.Metadata.OfType<ApiRoute>()
            select (endpoint, route),
        ];
        if (routes is [])
            throw new InvalidOperationException(
                "MapLimsConformityOpenApi() describes the routes of MapLimsConformity(): call that too."
            );

        var document = new ApiDocument(options);
        JsonObject paths = [];
        foreach (var (endpoint, route) in routes.DistinctBy(pair => pair.Route.Name))
        {
            JsonNode methods = paths[PathOf(endpoint)] ??= new JsonObject();
            methods[route.Method.ToLowerInvariant()] = document.Operation(endpoint, route);
        }

        return new()
        {
            ["openapi"] = "3.1.1",
            ["info"] = new JsonObject
            {
                ["title"] = "LimsConformity",
                ["version"] = "v1",
                ["description"] =
                    "Statements of conformity under ISO/IEC 17025 and ILAC-G8. A later release may add routes, members, codes and types of events.",
            },
            ["servers"] = new JsonArray(new JsonObject { ["url"] = root.HasValue ? root.ToUriComponent() : "/" }),
            ["security"] = new JsonArray(new JsonObject { ["key"] = new JsonArray() }),
            ["paths"] = paths,
            ["components"] = new JsonObject
            {
                ["securitySchemes"] = new JsonObject
                {
                    ["key"] = new JsonObject { ["type"] = "http", ["scheme"] = "bearer" },
                },
                ["schemas"] = document.schemas.Components(),
            },
        };
    }

    /// <summary>A host's prefix may have parameters, whose constraints are no part of a path.</summary>
    private static string PathOf(RouteEndpoint endpoint) =>
        string.Concat(
            endpoint.RoutePattern.PathSegments.Select(segment => "/" + string.Concat(segment.Parts.Select(TextOf)))
        );

    private static string TextOf(RoutePatternPart part) =>
        part switch
        {
            RoutePatternParameterPart parameter => $"{{{parameter.Name}}}",
            RoutePatternSeparatorPart separator => separator.Content,
            _ => ((RoutePatternLiteralPart)part).Content,
        };

    private JsonObject Operation(RouteEndpoint endpoint, ApiRoute route)
    {
        var operation = new JsonObject
        {
            ["operationId"] = route.Name,
            ["summary"] = route.Summary,
            ["description"] = $"Roles: {string.Join(", ", route.Right.RolesIn(options))}.",
            ["tags"] = new JsonArray(Telemetry.Name),
            ["parameters"] = new JsonArray([
                .. endpoint.RoutePattern.Parameters.Select(part =>
                    Parameter(ApiParameters.InPath(route, part.Name), "path")
                ),
                .. route.Query.Select(name => Parameter(ApiParameters.InQuery(route, name), "query")),
            ]),
        };
        if (route.Body is { } body)
            operation["requestBody"] = new JsonObject
            {
                ["required"] = true,
                ["content"] = Content(body, Json, Usage.Request),
            };
        operation["responses"] = new JsonObject
        {
            [$"{route.Status}"] = Response("The answer", route.Answer!, Json),
            ["default"] = Response("An RFC 9457 problem", typeof(ProblemBody), Problems.MediaType),
        };
        return operation;
    }

    private JsonObject Parameter(ApiParameter parameter, string place) =>
        new()
        {
            ["name"] = parameter.Name,
            ["in"] = place,
            ["required"] = parameter.IsRequired,
            ["description"] = parameter.Description,
            ["schema"] = parameter.Choices is { } choices
                ? Schema.Codes(choices)
                : schemas.Of(parameter.Type, Usage.Request),
        };

    private JsonObject Response(string description, Type type, string mediaType) =>
        new() { ["description"] = description, ["content"] = Content(type, mediaType, Usage.Answer) };

    private JsonObject Content(Type type, string mediaType, Usage usage) =>
        type == typeof(TableFile) || type == typeof(IResult)
            ? new() { ["application/octet-stream"] = new JsonObject { ["schema"] = Schema.Plain("string", "binary") } }
            : new() { [mediaType] = new JsonObject { ["schema"] = schemas.Of(type, usage) } };
}
