using Microsoft.Extensions.Configuration;

namespace LimsConformity.Cli;

/// <summary>
/// The data folder, and the module's options from its <c>settings.json</c> and from the environment, which wins.
/// </summary>
internal sealed class Settings
{
    public const string ConnectionVariable = Variables.Prefix + "CONNECTION";

    private readonly LimsConformityOptions options;

    private Settings(string folder, string? connection, LimsConformityOptions options) =>
        (Folder, Connection, this.options) = (folder, connection, options);

    public string Folder { get; }

    /// <summary>Null when the local PostgreSQL is to be used.</summary>
    public string? Connection { get; }

    public required People People { get; init; }

    public required PostgresSettings Postgres { get; init; }

    public string KeyDirectory => options.KeyDirectory;

    public string? CheckpointDirectory => options.CheckpointDirectory;

    public TimeZoneInfo Zone => TimeZoneInfo.FindSystemTimeZoneById(options.TimeZone);

    public static Settings Load(string? data, string? connection)
    {
        string folder = Path.GetFullPath(data ?? DefaultFolder());
        if (File.Exists(folder))
            throw new UsageException($"--data names a folder, but {folder} is a file.");

        var options = new LimsConformityOptions { KeyDirectory = Path.Combine(folder, "keys") };
        string file = Path.Combine(folder, "settings.json");
        People people = new([]);
        var postgres = new PostgresSettings();
        try
        {
            if (File.Exists(file))
            {
                using var json = new MemoryStream(System.Text.Encoding.UTF8.GetBytes(Files.ReadText(file).Value));
                IConfiguration written = new ConfigurationBuilder().AddJsonStream(json).Build();
                people = People.Read(written);
                written
                    .GetSection(PostgresSettings.Section)
                    .WithoutEmpty()
                    .Bind(postgres, binder => binder.ErrorOnUnknownConfiguration = true);
                People
                    .Without(written)
                    .WithoutEmpty()
                    .Bind(options, binder => binder.ErrorOnUnknownConfiguration = true);
            }

            IConfiguration variables = new ConfigurationBuilder()
                .AddEnvironmentVariables(Variables.Prefix)
                .Build()
                .WithoutEmpty();
            variables.Bind(options);
            variables.Bind(PostgresSettings.Section, postgres);
        }
        catch (Exception fault)
            when (fault is InvalidOperationException or FormatException or System.Text.Json.JsonException)
        {
            throw new UsageException(
                $"The settings in {file} or the environment cannot be read: {fault.Message} {fault.InnerException?.Message}"
            );
        }

        // A variable that is set but empty is refused below, rather than sending records to the local store.
        connection ??= Environment.GetEnvironmentVariable(ConnectionVariable)
            ?? (options.ConnectionString is "" ? null : options.ConnectionString);
        options.KeyDirectory = Path.GetFullPath(options.KeyDirectory ?? "", folder);
        options.CheckpointDirectory = options.CheckpointDirectory is { Length: > 0 } copies
            ? Path.GetFullPath(copies, folder)
            : null;
        options.ReportCertificate = options.ReportCertificate is { Length: > 0 } certificate
            ? Path.GetFullPath(certificate, folder)
            : null;
        options.Accounts = people.Accounts;
        options.ConnectionString = connection is null ? "Host=localhost" : Checked(connection);
        return options.Check() is { } refusal
            ? throw new UsageException($"A setting is wrong: {refusal}")
            : new(folder, connection, options) { People = people, Postgres = postgres };
    }

    public LimsConformityOptions With(string connectionString)
    {
        options.ConnectionString = connectionString;
        return options;
    }

    private static string DefaultFolder() =>
        Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify
        )
            is { Length: > 0 } home
            ? Path.Combine(home, "lims-conformity")
            : throw new UsageException("This user has no application data folder. Name one with --data.");

    /// <summary>The message does not quote the text, which may hold a password.</summary>
    private static string Checked(string connection) =>
        StoreSetup.IsConnectionString(connection)
            ? connection
            : throw new UsageException(
                $"The connection string, from --connection or {ConnectionVariable}, is empty or cannot be read. Write it as {StoreSetup.ConnectionForm}"
            );
}
