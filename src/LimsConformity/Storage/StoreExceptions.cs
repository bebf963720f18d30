using System.Net.Sockets;
using Npgsql;
using static Npgsql.PostgresErrorCodes;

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
            PostgresException refusal => IsOutage(refusal) || IsLimit(refusal) ? refusal : null,
            NpgsqlException or SocketException => fault,
            _ => FindCause(fault.InnerException),
        };

    /// <summary>A cause that is no outage, and so may strike the same work on every attempt; or null.</summary>
    internal static Exception? FindRefusal(Exception fault) =>
        FindCause(fault) is { } cause && !IsOutage(cause) ? cause : null;

    /// <summary>Whether a cause stops all work alike, and so is waited out.</summary>
    private static bool IsOutage(Exception cause) =>
        cause switch
        {
            // Connection, sign-in, missing database, I/O and shutdown.
            PostgresException { SqlState: ['0', '8', ..] or ['2', '8', ..] or ['3', 'D', ..] or ['5', '8', ..] } =>
                true,
            PostgresException { SqlState: ['5', '7', 'P', ..] } => true,
            PostgresException refusal => refusal.SqlState is TooManyConnections or ReadOnlySqlTransaction,
            NpgsqlException => cause.InnerException is not TimeoutException,
            _ => cause is SocketException,
        };

    /// <summary>The server's own words, without its code.</summary>
    internal static string Describe(Exception cause) =>
        cause switch
        {
            PostgresException refusal => refusal.MessageText,
            NpgsqlException { InnerException: TimeoutException late } => $"{cause.Message} ({late.Message})",
            _ => cause.Message,
        };

    /// <summary>A limit that the server's administrator has set, or that a pooler or another session brings.</summary>
    private static bool IsLimit(PostgresException refusal) =>
        refusal.SqlState
            is ['5', '3' or '7', ..] // Disk, memory and temp_file_limit; statement_timeout.
                or "25P03" // idle_in_transaction_session_timeout
                or "25P04" // transaction_timeout
                or InsufficientPrivilege
                or LockNotAvailable
                or DeadlockDetected
                or SerializationFailure
                or InvalidSqlStatementName
                or DuplicatePreparedStatement;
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
