using System.Net;
using System.Net.Sockets;
using System.Threading.RateLimiting;

namespace LimsConformity.Web;

/// <summary>
/// Limits visits to the public page, for each address and in all. No code can be guessed at any rate; this keeps
/// strangers from loading the laboratory's database.
/// </summary>
internal sealed class PublicVisits : IDisposable
{
    public const int WindowSeconds = 60;
    public const int PerAddress = 60;
    public const int InAll = 1200;

    private readonly PartitionedRateLimiter<string> byAddress = PartitionedRateLimiter.Create<string, string>(address =>
        RateLimitPartition.GetFixedWindowLimiter(address, _ => WindowOf(PerAddress))
    );

    private readonly FixedWindowRateLimiter everyone = new(WindowOf(InAll));

    /// <summary>An address that is over its own limit uses up nothing of the others'.</summary>
    public bool Admit(IPAddress? address)
    {
        using RateLimitLease own = byAddress.AttemptAcquire(NetworkOf(address));
        if (!own.IsAcquired)
            return false;

        using RateLimitLease shared = everyone.AttemptAcquire();
        return shared.IsAcquired;
    }

    public void Dispose()
    {
        byAddress.Dispose();
        everyone.Dispose();
    }

    private static FixedWindowRateLimiterOptions WindowOf(int visits) =>
        new() { PermitLimit = visits, Window = TimeSpan.FromSeconds(WindowSeconds) };

    /// <summary>One subscriber to IPv6 has all the addresses that share their first 64 bits.</summary>
    private static string NetworkOf(IPAddress? address) =>
        address switch
        {
            null => "",
            { AddressFamily: AddressFamily.InterNetworkV6, IsIPv4MappedToIPv6: false } => Convert.ToHexString(
                address.GetAddressBytes(),
                0,
                8
            ),
            _ => address.MapToIPv4().ToString(),
        };
}
