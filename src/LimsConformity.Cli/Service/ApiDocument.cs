using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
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
        options.CreateSchemaReferenceId = type => OpenApiOptions.CreateDefaultSchemaReferenceId(type) is { } name && !IsCode(type.Type) ? name : null;
        options.AddOperationTransformer(DescribeAsync);
        options.AddSchemaTransformer((schema, context, _) => Complete(schema, context.JsonTypeInfo, context.JsonPropertyInfo));
        options.AddDocumentTransformer((document, _, _) =>
        {
            (document.Info, document.Servers, document.Tags) = (new() { Title = "LimsConformity", Version = "v1" }, [], null);
            document.AddComponent<IOpenApiSecurityScheme>("key", new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" });
            document.Security = [new() { [new("key", document)] = [] }];
            return Task.CompletedTask;
        });
    }

    private static async Task DescribeAsync(OpenApiOperation operation, OpenApiOperationTransformerContext context, CancellationToken cancellation)
    {
        ApiRoute route = context.Description.ActionDescriptor.EndpointMetadata.OfType<ApiRoute>().Single();
        (operation.OperationId, operation.Tags) = (route.Name, null);
        operation.Description = $"Roles: {string.Join(", ", route.Right.RolesIn(new()))}.";
        operation.Parameters =
        [
            .. route.Pattern.Split('{', '}').Where((_, index) => index % 2 == 1).Select(name => Parameter(name, ParameterLocation.Path)),
            .. route.Query.Select(name => Parameter(name, ParameterLocation.Query)),
        ];
        operation.RequestBody = route.Body is null ? null : new OpenApiRequestBody { Required = true, Content = await ContentAsync(route.Body, Json) };
        operation.Responses = new()
        {
            [$"{route.Status}"] = new OpenApiResponse { Description = "The answer", Content = await ContentAsync(route.Answer!, Json) },
            ["default"] = new OpenApiResponse { Description = "An RFC 9457 problem", Content = await ContentAsync(typeof(ProblemBody), Problems.MediaType) },
        };

        async Task<Dictionary<string, OpenApiMediaType>> ContentAsync(Type type, string mediaType) => type == typeof(TableFile) || type == typeof(IResult)
            ? new() { ["application/octet-stream"] = new() { Schema = Bytes } }
            : new() { [mediaType] = new() { Schema = await context.GetOrCreateSchemaAsync(type, null, cancellation) } };
    }

    private static OpenApiParameter Parameter(string name, ParameterLocation place) =>
        new() { Name = name, In = place, Required = place == ParameterLocation.Path, Schema = new OpenApiSchema { Type = JsonSchemaType.String } };

    /// <summary>The generator cannot see through the converters of codes and digits.</summary>
    private static Task Complete(OpenApiSchema schema, JsonTypeInfo info, JsonPropertyInfo? property)
    {
        Type type = Nullable.GetUnderlyingType(info.Type) ?? info.Type;
        if (IsCode(type))
        {
            schema.Type = type == info.Type ? JsonSchemaType.String : JsonSchemaType.String | JsonSchemaType.Null;
            schema.Enum = [.. Enum.GetValues(type).Cast<object>().Select(value => System.Text.Json.JsonSerializer.SerializeToNode(value, ConformityJson.Output)!)];
            if (type != info.Type)
                schema.Enum.Add((JsonNode)null!);
        }
        else if (property?.CustomConverter is DigitsConverter)
        {
            schema.Type = JsonSchemaType.String | JsonSchemaType.Number | JsonSchemaType.Null;
        }
        else if (info.ElementType is { } element && IsCode(element))
        {
            var items = new OpenApiSchema();
            schema.Items = items;
            return Complete(items, ConformityJson.Output.GetTypeInfo(element), null);
        }

        return Task.CompletedTask;
    }

    private static bool IsCode(Type type) => (Nullable.GetUnderlyingType(type) ?? type).IsEnum;
}
