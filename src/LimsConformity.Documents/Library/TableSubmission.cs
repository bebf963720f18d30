namespace LimsConformity.Documents;

/// <summary>Says whose table a file is, and how it is to be read.</summary>
public sealed record TableSubmission
{
    /// <summary>The authenticated caller, as the events will name them. Never take it from a request's body.</summary>
    public required string By { get; init; }

    /// <summary>The caller's stable identifier, as in <see cref="ConformityCommand{TAnswer}.ById"/>.</summary>
    public string? ById { get; init; }

    /// <summary>The order.</summary>
    public required Guid OrderId { get; init; }

    /// <summary>The file's name, which goes on record with its hash.</summary>
    public required string FileName { get; init; }

    /// <summary>What the file cannot say itself. A refusal names the option that it needs.</summary>
    public IReadOnlyList<TableSetting> Options
    {
        get;
        init => field = Lists.Copy(value);
    } = [];

    /// <summary>A saved set of options, beneath those that are given.</summary>
    public string? Profile { get; init; }

    /// <summary>The name under which the options are saved once the table is recorded.</summary>
    public string? SaveProfile { get; init; }

    /// <summary>With it, a row whose key is stored with other content is a correction, and no conflict.</summary>
    public string? CorrectionReason { get; init; }

    /// <summary>
    /// The <see cref="TableAnswer.Digest"/> of a preview. With it, nothing is recorded but what was seen.
    /// </summary>
    public string? Seen { get; init; }

    /// <summary>The language of the answer's notes. Sentences follow the agreement.</summary>
    public Language NoteLanguage { get; init; } = Language.En;
}

/// <summary>A table option, as the command line takes it.</summary>
/// <param name="Name">Its name without the dashes, such as <c>decimal</c> or <c>column</c>.</param>
/// <param name="Value">Its value, such as <c>comma</c> or <c>result=Reading</c>.</param>
public sealed record TableSetting(string Name, string Value);
