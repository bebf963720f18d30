using System.Security.Cryptography;
using System.Security.Cryptography.Pkcs;
using System.Text;
using LimsConformity.Messages;

namespace LimsConformity.Reports;

/// <summary>Asks an RFC 3161 authority to stamp a signature. It is sent a hash, and nothing of the report.</summary>
internal static class TimeStamping
{
    public const int MaxBytes = MaxKilobytes * 1024;

    private const int MaxKilobytes = 16;

    /// <summary>Every other release waits meanwhile, because this one holds the next number.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(15);

    /// <summary>The token, once it is found to be signed, and to answer this very request.</summary>
    public static async Task<Outcome<byte[]>> RequestAsync(
        Uri authority,
        SignerInfo signer,
        CancellationToken cancellation
    )
    {
        // The nonce is an integer, so it must be positive and begin with no needless zero.
        byte[] nonce = [1, .. RandomNumberGenerator.GetBytes(15)];
        var request = Rfc3161TimestampRequest.CreateFromSignerInfo(
            signer,
            HashAlgorithmName.SHA256,
            nonce: nonce,
            requestSignerCertificates: true
        );

        // Messages leave out the rest of the address, which may hold a password.
        string host = authority.Authority;
        using var client = new HttpClient(new SocketsHttpHandler { AllowAutoRedirect = false })
        {
            Timeout = Patience,
            MaxResponseContentBufferSize = MaxBytes,
        };
        try
        {
            using HttpRequestMessage query = QueryTo(authority, request);
            using HttpResponseMessage answer = await client.SendAsync(query, cancellation);
            if (!answer.IsSuccessStatusCode)
                return Refusal.Conflict("", SigningMessages.TimeStampRefused(host, (int)answer.StatusCode));
            return request
                .ProcessResponse(await answer.Content.ReadAsByteArrayAsync(cancellation), out _)
                .AsSignedCms()
                .Encode();
        }
        catch (Exception fault)
            when (fault
                    is CryptographicException
                        or HttpRequestException { HttpRequestError: HttpRequestError.ConfigurationLimitExceeded }
            )
        {
            return Refusal.Conflict("", SigningMessages.TimeStampInvalid(host, MaxKilobytes));
        }
        catch (Exception fault)
            when (fault is HttpRequestException or TaskCanceledException && !cancellation.IsCancellationRequested)
        {
            return Refusal.Conflict("", SigningMessages.TimeStampUnavailable(host));
        }
    }

    private static HttpRequestMessage QueryTo(Uri authority, Rfc3161TimestampRequest request)
    {
        var query = new HttpRequestMessage(
            HttpMethod.Post,
            new UriBuilder(authority) { UserName = "", Password = "" }.Uri
        )
        {
            Content = new ByteArrayContent(request.Encode())
            {
                Headers = { ContentType = new("application/timestamp-query") },
            },
        };
        if (authority.UserInfo is not "")
            query.Headers.Authorization = new(
                "Basic",
                Convert.ToBase64String(Encoding.UTF8.GetBytes(Uri.UnescapeDataString(authority.UserInfo)))
            );
        return query;
    }
}
