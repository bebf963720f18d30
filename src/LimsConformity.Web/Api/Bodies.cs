using Microsoft.AspNetCore.Http.Features;

namespace LimsConformity.Web;

/// <summary>
/// Reads request bodies within their limits. No route takes a content type that another site's form could send,
/// so the API is safe under a host that signs people in with cookies.
/// </summary>
internal static class Bodies
{
    public const int MaxJsonBytes = 16 << 20;

    private static readonly string[] FormTypes =
    [
        "text/plain",
        "application/x-www-form-urlencoded",
        "multipart/form-data",
    ];

    public static async Task<Outcome<T>> ReadAsync<T>(Call call)
        where T : class
    {
        HttpRequest request = call.Http.Request;
        if (typeof(T) == typeof(TableFile))
        {
            return
                request.GetTypedHeaders().ContentType?.MediaType.Value is { } type
                && !FormTypes.Contains(type, StringComparer.OrdinalIgnoreCase)
                ? (T)
                    (object)
                        new TableFile(
                            call.Query.Text("fileName") ?? "upload",
                            await ReadAllAsync(call, TableLimits.MaxFileBytes)
                        )
                : throw Unsupported(
                    "Send the file itself as the body, with a Content-Type such as text/csv or application/octet-stream."
                );
        }

        return request.HasJsonContentType()
            ? ConformityJson.Read<T>(await ReadAllAsync(call, MaxJsonBytes))
            : throw Unsupported("Send JSON, with Content-Type: application/json.");
    }

    private static async Task<byte[]> ReadAllAsync(Call call, int limit)
    {
        HttpRequest request = call.Http.Request;
        if (request.ContentLength > limit)
            throw TooLarge(limit);
        if (call.Http.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } server)
            server.MaxRequestBodySize = null;

        while (true)
        {
            System.IO.Pipelines.ReadResult read = await request.BodyReader.ReadAsync(call.Cancellation);
            bool isTooLarge = read.Buffer.Length > limit;
            byte[]? whole =
                read.IsCompleted && !isTooLarge ? System.Buffers.BuffersExtensions.ToArray(read.Buffer) : null;
            request.BodyReader.AdvanceTo(
                whole is null && !isTooLarge ? read.Buffer.Start : read.Buffer.End,
                read.Buffer.End
            );
            if (isTooLarge)
                throw TooLarge(limit);
            if (whole is not null)
                return whole;
        }
    }

    private static BadHttpRequestException TooLarge(int limit) =>
        new($"The body is larger than {limit >> 20} MB.", StatusCodes.Status413PayloadTooLarge);

    private static BadHttpRequestException Unsupported(string message) =>
        new(message, StatusCodes.Status415UnsupportedMediaType);
}
