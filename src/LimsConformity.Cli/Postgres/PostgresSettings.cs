namespace LimsConformity.Cli;

/// <summary>The section of the settings that says where the local PostgreSQL's programs come from.</summary>
internal sealed class PostgresSettings
{
    public const string Section = "Postgres";

    /// <summary>The value of <see cref="Programs"/> that passes over whatever the machine has installed.</summary>
    public const string Download = "download";

    /// <summary>The folder of initdb, pg_ctl and postgres. Without one they are searched for.</summary>
    public string? Programs { get; set; }

    /// <summary>The Maven repository, or its mirror, that a download comes from.</summary>
    public string? Repository { get; set; }

    /// <summary>Where downloads are kept.</summary>
    public string? DownloadDirectory { get; set; }
}
