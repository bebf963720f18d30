using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace LimsConformity.Cli;

/// <summary>Fills the OpenAPI document from the routes' own descriptions.</summary>
internal static class ApiDocument
{
    private const string Json = "application/json";

    private static readonly OpenApiSchema Bytes = new() { Type = JsonSchemaType.String, Format = "binary" };

    public static void Configure(OpenApiOptions options)
    {
        options.ShouldInclude = endpoint => endpoint.ActionDescriptor.EndpointMetadata.OfType<ApiRoute>().Any();
        options.AddOperationTransformer(DescribeAsync);
        options.AddDocumentTransformer(
            (document, _, _) =>
            {
                (document.Info, document.Servers) = (new() { Title = "LimsConformity", Version = "v1" }, []);
                document.AddComponent<IOpenApiSecurityScheme>(
                    "key",
                    new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" }
                );
                document.Security = [new() { [new("key", document)] = [] }];
                return Task.CompletedTask;
            }
        );
    }

    private static Task DescribeAsync(
        OpenApiOperation operation,
        OpenApiOperationTransformerContext context,
        CancellationToken cancellation
    )
    {
        ApiRoute route = context.Description.ActionDescriptor.EndpointMetadata.OfType<ApiRoute>().Single();
        operation.OperationId = route.Name;
        operation.Description = $"Roles: {string.Join(", ", route.Right.RolesIn(new()))}.";
        operation.Parameters =
        [
            .. route
                .Pattern.Split('{', '}')
                .Where((_, index) => index % 2 == 1)
                .Select(name => Parameter(name, ParameterLocation.Path)),
            .. route.Query.Select(name => Parameter(name, ParameterLocation.Query)),
        ];
        operation.RequestBody = route.Body is null
            ? null
            : new OpenApiRequestBody { Required = true, Content = Content(route.Body, Json) };
        operation.Responses = new()
        {
            [$"{route.Status}"] = new OpenApiResponse
            {
                Description = "The answer",
                Content = Content(route.Answer!, Json),
            },
            ["default"] = new OpenApiResponse
            {
                Description = "An RFC 9457 problem",
                Content = Content(typeof(ProblemBody), Problems.MediaType),
            },
        };
        return Task.CompletedTask;

        Dictionary<string, OpenApiMediaType> Content(Type type, string mediaType) =>
            type == typeof(TableFile) || type == typeof(IResult)
                ? new() { ["application/octet-stream"] = new() { Schema = Bytes } }
                : new() { [mediaType] = new() { Schema = ApiSchemas.Of(type, context.Document!) } };
    }

    private static OpenApiParameter Parameter(string name, ParameterLocation place) =>
        new()
        {
            Name = name,
            In = place,
            Required = place == ParameterLocation.Path,
            Schema = new OpenApiSchema { Type = JsonSchemaType.String },
        };
}
