using System.Security.Cryptography.X509Certificates;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Org.BouncyCastle.Math;
using Org.BouncyCastle.Security;
using Org.BouncyCastle.Tsp;
using Org.BouncyCastle.Utilities.Collections;
using Org.BouncyCastle.X509;

namespace LimsConformity.IntegrationTests;

/// <summary>An RFC 3161 authority on loopback. Bouncy Castle writes its answers, and .NET reads them.</summary>
internal sealed class TimeStampServer : IAsyncDisposable
{
    private readonly WebApplication server;
    private readonly TimeStampResponseGenerator generator;

    private TimeStampServer()
    {
        using X509Certificate2 own = ProofSteps.CertificateOf(
            "Test Authority",
            30,
            new X509EnhancedKeyUsageExtension([new("1.3.6.1.5.5.7.3.8")], critical: true)
        );
        var certificate = new X509CertificateParser().ReadCertificate(own.RawData);
        var tokens = new TimeStampTokenGenerator(
            PrivateKeyFactory.CreateKey(own.GetECDsaPrivateKey()!.ExportPkcs8PrivateKey()),
            certificate,
            TspAlgorithms.Sha256,
            "2.999.1"
        );
        tokens.SetCertificates(CollectionUtilities.CreateStore([certificate]));
        generator = new(tokens, TspAlgorithms.Allowed);

        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        server = builder.Build();
        server.Run(AnswerAsync);
    }

    public Uri Url => new(server.Urls.Single());

    public int Status { get; set; } = StatusCodes.Status200OK;

    /// <summary>What it sends in place of a right answer.</summary>
    public Func<byte[], byte[]> Distort { get; set; } = answer => answer;

    public byte[] LastAnswer { get; private set; } = [];

    public (string? ContentType, string? Authorization) LastHeaders { get; private set; }

    public static async Task<TimeStampServer> StartAsync()
    {
        var authority = new TimeStampServer();
        await authority.server.StartAsync(Cancellation);
        return authority;
    }

    public Task StopAsync() => server.StopAsync(Cancellation);

    public ValueTask DisposeAsync() => server.DisposeAsync();

    private async Task AnswerAsync(HttpContext http)
    {
        using var query = new MemoryStream();
        await http.Request.Body.CopyToAsync(query);
        LastHeaders = (http.Request.ContentType, http.Request.Headers.Authorization);
        LastAnswer = Distort(
            generator.Generate(new TimeStampRequest(query.ToArray()), BigInteger.One, DateTime.UtcNow).GetEncoded()
        );
        http.Response.StatusCode = Status;
        await http.Response.Body.WriteAsync(LastAnswer);
    }
}
