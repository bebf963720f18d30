namespace LimsConformity;

/// <summary>An event that holds a result in full.</summary>
internal abstract record ResultEvent : ConformityEvent
{
    public required ResultEntry Entry { get; init; }

    public SourceRow? Source { get; init; }
}

internal sealed record MeasurementResultRecorded : ResultEvent;

/// <summary>Replaces a result whole: nothing of the earlier value, not even its &lt; or &gt;, carries over.</summary>
internal sealed record MeasurementResultCorrected : ResultEvent
{
    public required string Reason { get; init; }

    /// <summary>The event that first recorded this key.</summary>
    public required Origin First { get; init; }

    /// <summary>Set if a recalculation revised the limit or the uncertainty.</summary>
    public Guid? Recalculation { get; init; }
}

internal sealed record Origin(long Version, DateTimeOffset At)
{
    public static Origin Of(Cited<ResultEvent> result) =>
        (result.Event as MeasurementResultCorrected)?.First ?? new(result.Version, result.Event.At);
}

/// <summary>A row of a table with its cells as typed.</summary>
/// <param name="Import">The version of the <see cref="TableImported"/> that holds the file's name and headings.</param>
/// <param name="Row">Its number as a spreadsheet shows it.</param>
/// <param name="Cells">One for each heading.</param>
internal sealed record SourceRow(long Import, int Row, IReadOnlyList<string> Cells);

internal sealed record TableImported : ConformityEvent
{
    public required string FileName { get; init; }

    public required string Sha256 { get; init; }

    public string? Sheet { get; init; }

    public required IReadOnlyList<string> Headings { get; init; }
}
