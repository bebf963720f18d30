namespace LimsConformity.Documents;

/// <summary>Says what a report's file is.</summary>
public sealed record WrittenReport
{
    /// <summary>A name for it, which is safe in a header and in a file system.</summary>
    public string FileName { get; init; } = "";

    /// <summary>Its media type.</summary>
    public string MediaType { get; init; } = "";

    /// <summary>The report's number, or null for a draft.</summary>
    public long? Number { get; init; }

    /// <summary>
    /// The version of the order's last event. For a draft, it is the <see cref="ReportRelease.SeenVersion"/>.
    /// </summary>
    public long Version { get; init; }
}

/// <summary>The formats in which a report is written.</summary>
public enum ReportFileFormat
{
    /// <summary>The report that people read.</summary>
    Pdf,

    /// <summary>An Excel workbook.</summary>
    Xlsx,

    /// <summary>The same rows as text.</summary>
    Csv,

    /// <summary>A digital calibration certificate (DCC).</summary>
    Xml,
}
