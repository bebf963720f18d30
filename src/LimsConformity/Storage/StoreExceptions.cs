using System.Net.Sockets;
using Npgsql;

namespace LimsConformity;

/// <summary>The database cannot be used as it is: it does not start, or its schema does not fit this release.</summary>
public sealed class StoreUnavailableException : Exception
{
    internal StoreUnavailableException(string message, Exception? cause = null)
        : base(message, cause) { }

    /// <summary>The exception in the chain which shows that the database is away or turns us away, or null.</summary>
    internal static Exception? FindCause(Exception? fault) =>
        fault switch
        {
            null or StoreUnavailableException => fault,

            // Connection, sign-in, missing database, resources, shutdown, I/O; then a missing right, and a server that
            // only reads.
            PostgresException refusal => refusal.SqlState[..2] is "08" or "28" or "3D" or "53" or "57" or "58"
            || refusal.SqlState is "42501" or "25006"
                ? refusal
                : null,
            NpgsqlException or SocketException => fault,
            _ => FindCause(fault.InnerException),
        };
}

/// <summary>
/// The store or its ledger is not as the product left it, or the signing key does not belong to it. The message says
/// what to do.
/// </summary>
public sealed class StoreFaultException : Exception
{
    private const string InGeneral =
        "Zapisy, rejestr lub klucz podpisujący nie są w stanie, w jakim je pozostawiono. Uruchom weryfikację zapisów.";

    internal StoreFaultException(string message, string polish = InGeneral)
        : base(message) => Cause = new(message, polish, "StoreFault");

    /// <summary>The message in both languages.</summary>
    internal Message Cause { get; }

    internal static StoreFaultException Unreadable() =>
        new(
            "A stored event is missing or cannot be read. Run `lims-conformity verify` to find it.",
            "Brakuje zapisanego zdarzenia albo nie można go odczytać. Wskaże je weryfikacja zapisów."
        );
}
