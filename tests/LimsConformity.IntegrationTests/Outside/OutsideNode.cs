using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace LimsConformity.IntegrationTests;

/// <summary>
/// tests/OutsideHost as a node: the EF Core sample with JWT sign-in, and the other sample's projections.
/// </summary>
internal sealed class OutsideNode(ToolProcess process, string url) : IAsyncDisposable
{
    private const string Bearer = "Authentication__Schemes__Bearer";

    private static readonly byte[] Secret = RandomNumberGenerator.GetBytes(32);

    public Api Analyst => As("subject-1", "an analyst", "analyst");

    public static async Task<OutsideNode> StartAsync(Lab lab)
    {
        var process = await PackedHost.StartAsync(
            ["--urls", "http://127.0.0.1:0", "--contentRoot", lab.Folder],
            ("ConnectionStrings__Lims", lab.Options.ConnectionString),
            ("LimsConformity__ConnectionString", lab.Options.ConnectionString),
            ("LimsConformity__KeyDirectory", lab.Options.KeyDirectory),
            ("LimsConformity__SealingInterval", "00:00:00.1"),
            ("LimsConformity__Laboratory__Name", "Outside Laboratory"),
            ($"{Bearer}__ValidIssuer", "tests"),
            ($"{Bearer}__ValidAudiences__0", "lims"),
            ($"{Bearer}__SigningKeys__0__Issuer", "tests"),
            ($"{Bearer}__SigningKeys__0__Value", Convert.ToBase64String(Secret)),
            ("HOME", lab.Folder),
            ("Logging__LogLevel__Default", "None"),
            ("Logging__LogLevel__Microsoft.Hosting.Lifetime", "Information")
        );
        string url = await process.WaitForAsync("Now listening on:");
        await process.WaitForAsync("Application started");
        return new(process, url);
    }

    public Api As(string subject, string name, string role)
    {
        var claims = new
        {
            iss = "tests",
            aud = "lims",
            sub = subject,
            unique_name = name,
            role,
            exp = DateTimeOffset.UtcNow.AddDays(1).ToUnixTimeSeconds(),
        };
        string signed = $"{Encode(new { alg = "HS256", typ = "JWT" })}.{Encode(claims)}";
        return new(
            url,
            $"{signed}.{Base64Url.EncodeToString(HMACSHA256.HashData(Secret, Encoding.ASCII.GetBytes(signed)))}"
        );

        static string Encode(object part) => Base64Url.EncodeToString(JsonSerializer.SerializeToUtf8Bytes(part));
    }

    public Task KillAsync() => process.KillAsync();

    public ValueTask DisposeAsync() => process.DisposeAsync();
}
