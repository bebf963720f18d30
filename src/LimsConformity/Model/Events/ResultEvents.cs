namespace LimsConformity.Model;

/// <summary>An event that holds a result in full.</summary>
internal abstract record ResultEvent : ConformityEvent, IResultHistory
{
    string IResultHistory.Key => Entry.Key;

    public required ResultEntry Entry { get; init; }

    public SourceRow? Source { get; init; }

    /// <summary>For an entry without a date of sampling: the one that its sample had on record.</summary>
    public string? SampleDate { get; init; }
}

internal sealed record MeasurementResultRecorded : ResultEvent;

/// <summary>Replaces a result whole: nothing of the earlier value, not even its &lt; or &gt;, carries over.</summary>
internal sealed record MeasurementResultCorrected : ResultEvent
{
    public required string Reason { get; init; }

    /// <summary>The event that first recorded this key.</summary>
    public required Origin First { get; init; }

    /// <summary>Set if a recalculation revised the limit, the uncertainty or the value.</summary>
    public Guid? Recalculation { get; init; }

    /// <summary>
    /// The row as it was imported, where the entry differs from it because earlier changes were kept.
    /// </summary>
    public ResultEntry? Row { get; init; }

    /// <summary>The version of the <see cref="ParameterSettled"/> that renamed the parameter.</summary>
    public long? Settlement { get; init; }
}

/// <summary>
/// Names and dates a sum or a sampling plan, after the result that leads it. The entry holds no value, because each
/// statement works that out from the results that it cites; it holds a limit or an uncertainty only if a reissue set
/// one.
/// </summary>
internal sealed record ResultCombined : ResultEvent
{
    public const string NoValue = "Σ";

    public required CombinationKind Kind { get; init; }

    /// <summary>The event that first recorded the leading result.</summary>
    public required Origin Dated { get; init; }
}

/// <summary>A row named a parameter, and had no value for it yet.</summary>
internal sealed record ResultAwaited : ConformityEvent, IResultHistory
{
    public required string Key { get; init; }

    public required string Sample { get; init; }

    public required string Parameter { get; init; }

    public required SourceRow Source { get; init; }

    /// <summary>Set if the row named a calibration point.</summary>
    public AwaitedPoint? Point { get; init; }
}

/// <summary>What a row without a value said of its calibration point.</summary>
internal sealed record AwaitedPoint(CalibrationStage? Stage, string? ReferenceValue);

/// <summary>A result was entered in error. It follows the withdrawal of its statement, if it had one.</summary>
internal sealed record ResultVoided : ConformityEvent, IResultHistory
{
    public required string Key { get; init; }

    /// <summary>Null for a row that was only pending.</summary>
    public Guid? StatementId { get; init; }

    public required string Reason { get; init; }
}

/// <summary>An event in the life of one result.</summary>
internal interface IResultHistory
{
    string Key { get; }
}

internal sealed record Origin(long Version, DateTimeOffset At)
{
    public static Origin Of(Cited<ResultEvent> result) =>
        result.Event switch
        {
            MeasurementResultCorrected corrected => corrected.First,
            ResultCombined combined => combined.Dated,
            var recorded => new(result.Version, recorded.At),
        };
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

    /// <summary>The options that it was read with, if any.</summary>
    public IReadOnlyList<TableOption>? Options { get; init; }
}
