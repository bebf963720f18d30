using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace LimsConformity.IntegrationTests;

/// <summary>A caller of the HTTP API. A path that does not begin with a slash is under /api/v1.</summary>
internal sealed class Api(string url, string? key)
{
    private static readonly HttpClient Client = new(
        new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            UseCookies = false,
            UseProxy = false,
        }
    );

    public Task<Reply> GetAsync(string path) => SendAsync(HttpMethod.Get, path);

    /// <summary>A string is sent as it is, and anything else as JSON.</summary>
    public Task<Reply> PostAsync(string path, object body) =>
        SendAsync(
            HttpMethod.Post,
            path,
            new StringContent(
                body as string ?? JsonSerializer.Serialize(body, ConformityJson.Stored),
                Encoding.UTF8,
                "application/json"
            )
        );

    public Task<Reply> UploadAsync(string path, byte[] file, string type = "application/octet-stream") =>
        SendAsync(HttpMethod.Post, path, new ByteArrayContent(file) { Headers = { ContentType = new(type) } });

    public async Task<Reply> SendAsync(HttpMethod method, string path, HttpContent? content = null)
    {
        using var request = new HttpRequestMessage(method, path.StartsWith('/') ? url + path : $"{url}/api/v1/{path}")
        {
            Content = content,
        };
        request.Headers.Authorization = key is null ? null : new("Bearer", key);
        request.Headers.ExpectContinue = content?.Headers.ContentLength > 1 << 20;
        using HttpResponseMessage response = await Client.SendAsync(request, Cancellation);
        return new(
            (int)response.StatusCode,
            response.Content.Headers.ContentType?.MediaType,
            await response.Content.ReadAsByteArrayAsync(Cancellation)
        );
    }

    /// <summary>Starts a job and polls it to its end.</summary>
    public async Task<JsonNode> RunJobAsync(string path, object body)
    {
        JsonNode job = (await PostAsync(path, body)).Expect(202);
        await EventuallyAsync(async () =>
            (string?)(job = (await GetAsync($"jobs/{job["id"]}")).Expect(200))["state"] != "running"
        );
        return job;
    }
}

internal sealed record Reply(int Status, string? MediaType, byte[] Bytes)
{
    public string Text => Encoding.UTF8.GetString(Bytes);

    /// <summary>Asserts the status and returns the JSON.</summary>
    public JsonNode Expect(int status)
    {
        Assert.True(Status == status, $"Status {Status}, not {status}: {Text}");
        return JsonNode.Parse(Bytes)!;
    }
}
