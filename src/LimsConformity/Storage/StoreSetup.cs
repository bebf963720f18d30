using System.Data.Common;
using System.Runtime.InteropServices;
using System.Text.Json;
using JasperFx;
using JasperFx.Events;
using JasperFx.Events.Projections;
using Marten;
using Marten.Events.Projections;
using Npgsql;

namespace LimsConformity.Storage;

/// <summary>Every setting of Marten and Npgsql that the module relies on.</summary>
internal static class StoreSetup
{
    public const string ConnectionForm = "Host=…;Port=…;Database=…;Username=…;Password=…";
    public const string Schema = "conformity";
    public const string MessageSchema = "conformity_messages";

    /// <summary>
    /// The tool's service keeps its messages apart. As a node beside a host it would take that host's, and drop them
    /// for want of a handler.
    /// </summary>
    public const string ServiceMessageSchema = "conformity_service_messages";

    public static void Configure(StoreOptions marten, params IProjection[] inline)
    {
        marten.DatabaseSchemaName = Schema;
        marten.Events.DatabaseSchemaName = Schema;
        marten.AutoCreateSchemaObjects = AutoCreate.None;
        marten.DisableNpgsqlLogging = true;

        // A session writes inside the module's transaction. A retry there can only fail, and would hide the first cause.
        marten.ConfigureWritePolly(_ => { });
        marten.UseSystemTextJsonForSerialization(
            new JsonSerializerOptions(ConformityJson.Stored),
            casing: Weasel.Core.Casing.CamelCase
        );
        marten.Events.StreamIdentity = StreamIdentity.AsGuid;
        marten.Events.AppendMode = EventAppendMode.QuickWithServerTimestamps;
        marten.Events.MetadataConfig.UserNameEnabled = true;
        foreach (IProjection projection in inline)
            marten.Projections.Add(projection, ProjectionLifecycle.Inline);
        foreach (var (type, names) in EventTypes.ByType)
            marten.Events.MapEventType(type, names[0]);
        foreach (string index in EventAddresses.Indexes)
            marten.Events.IgnoreIndex(index);
    }

    public static bool IsConnectionString(string text)
    {
        try
        {
            return !string.IsNullOrEmpty(new NpgsqlConnectionStringBuilder(text).Host);
        }
        catch (Exception fault)
            when (fault
                    is ArgumentException
                        or FormatException
                        or KeyNotFoundException
                        or OverflowException
                        or DbException
            )
        {
            return false;
        }
    }

    /// <summary>
    /// A writer waits for its turn however long an import takes, so commands have no time limit and the keepalive finds
    /// a dead server. The pool stays well below PostgreSQL's default of 100 connections, which several nodes share.
    /// </summary>
    public static string WithDefaults(string connectionString)
    {
        var settings = new NpgsqlConnectionStringBuilder(connectionString);
        var given = new DbConnectionStringBuilder { ConnectionString = settings.ConnectionString };
        (string Name, object Value)[] defaults =
        [
            ("Command Timeout", 0),
            ("Maximum Pool Size", 20),
            ("TCP Keepalive Time", 30),
            ("TCP Keepalive Interval", 5),
        ];
        foreach (var (name, value) in defaults.Where(setting => !given.ContainsKey(setting.Name)))
            settings[name] = value;
        if (!given.ContainsKey("GSS Encryption Mode") && WouldTryGssInVain())
            settings.GssEncryptionMode = GssEncryptionMode.Disable;
        return settings.ConnectionString;
    }

    /// <summary>
    /// Npgsql tries GSS encryption first. Without the library it goes on, but the runtime prints an error meanwhile.
    /// </summary>
    private static bool WouldTryGssInVain() =>
        OperatingSystem.IsLinux()
        && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("PGGSSENCMODE"))
        && !NativeLibrary.TryLoad("libgssapi_krb5.so.2", out _);
}
