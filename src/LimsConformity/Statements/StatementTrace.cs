using System.Text.Json.Serialization;
using LimsConformity.Messages;
using LimsConformity.Model;
using LimsConformity.ReadModels;
using LimsConformity.Storage;

namespace LimsConformity;

/// <summary>What produced one statement, and what became of it.</summary>
public sealed record StatementTrace
{
    private readonly Unseen<ResultEntry> entry;
    private readonly Unseen<ResultEntry> latestEntry;

    /// <summary>Creates one whose members are set by an initializer.</summary>
    public StatementTrace() { }

    private StatementTrace(StatementView statement, List<EventView> events, Guid? supersededBy)
    {
        (Statement, Events, SupersededBy) = (statement, events, supersededBy);
        ResultEvent recorded = At<ResultEvent>(statement.Statement.ResultVersion)!;
        entry = new(recorded.Entry);
        Requirement = statement.Statement.Requirement;
        Result = statement.Statement.Result;
        SampledAt = recorded.Entry.SampledAt;
        MeasuredAt = recorded.Entry.MeasuredAt;
        Specification = statement.Statement.Specification;
        Combination = statement.Statement.Combination;
        Engine = statement.Statement.Engine;
        Supersedes = statement.Supersedes;
        Supersession = statement.Statement.Supersedes;
        Agreement = At<DecisionRuleAgreed>(statement.Statement.AgreementVersion) is { } agreed
            ? AgreementView.Of(agreed)
            : null;
        Source = recorded.Source is { } row ? new TableSource(At<TableImported>(row.Import)!, row) : null;
        ResultVoided? voided =
            statement.Status == StatementStatus.Void
                ? events.Select(happened => happened.Read()).OfType<ResultVoided>().FirstOrDefault()
                : null;
        EndReason = voided?.Reason ?? At<IStatementEnding>(statement.Stored.EndedVersion)?.Reason;

        T? At<T>(long? version)
            where T : class =>
            version is null
                ? null
                : events.Find(happened => happened.Stream == statement.OrderId && happened.Version == version)?.Read()
                    as T
                    ?? throw StoreFaultException.Unreadable();
    }

    /// <summary>The answer.</summary>
    public StatementView Statement { get; init; } = new();

    /// <summary>The agreement that it was decided under, or null if there was none yet.</summary>
    public AgreementView? Agreement { get; init; }

    /// <summary>The limits that were applied.</summary>
    public Requirement? Requirement { get; init; }

    /// <summary>The result that was decided on, with its measured value and its budget.</summary>
    public MeasurementResult Result { get; init; } = new() { Value = "" };

    /// <summary>When the sample was taken.</summary>
    public string? SampledAt { get; init; }

    /// <summary>When it was measured.</summary>
    public string? MeasuredAt { get; init; }

    /// <summary>Which version of the agreed specification applied, and what it gave.</summary>
    public SpecificationUse? Specification { get; init; }

    /// <summary>For a sum or a sampling plan: the results that it rests on, and what each of them gave.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public Combination? Combination { get; init; }

    /// <summary>The row that the result was read from, if it came in a table.</summary>
    public TableSource? Source { get; init; }

    /// <summary>The version of the engine that decided.</summary>
    public string Engine { get; init; } = "";

    /// <summary>The statement whose place this one took.</summary>
    public Guid? Supersedes { get; init; }

    /// <summary>Why it took that place.</summary>
    public Supersession? Supersession { get; init; }

    /// <summary>The statement that took this one's place.</summary>
    public Guid? SupersededBy { get; init; }

    /// <summary>The reason given when it was superseded or withdrawn.</summary>
    public string? EndReason { get; init; }

    /// <summary>
    /// The events that it rests on and that ended it, oldest first, each with its place in the ledger.
    /// </summary>
    public IReadOnlyList<EventView> Events
    {
        get;
        init => field = Lists.Copy(value);
    } = [];

    internal ResultEntry Entry => entry.Value;

    /// <summary>The result as it is now. A withdrawn one may have been corrected without a new statement.</summary>
    internal ResultEntry LatestEntry
    {
        get => latestEntry.Value;
        private init => latestEntry = new(value);
    }

    internal static async Task<Outcome<StatementTrace>> LoadAsync(Db db, Guid id, DateTimeOffset? asOf)
    {
        if (await StatementRows.FindLifeAsync(db, id) is not var (order, life))
            return StoredStatement.NotFound;

        StoredStatement found = life.Statements.FirstOrDefault(stored => stored.Id == id)
            ?? throw StoreFaultException.Unreadable();
        if (found.Made.At > asOf)
            return Refusal.NotFound("asOf", ListMessages.NotIssuedYet);

        StoredStatement stored = found.AsOf(asOf);
        Statement statement = stored.Statement;
        long? voided =
            stored.Status == StatementStatus.Void && life.Voided?.Event.StatementId == id ? life.Voided.Version : null;
        long?[] versions =
        [
            1,
            statement.AgreementVersion,
            life.EntryOf(stored)?.Event.Source?.Import,
            .. statement.Combination?.Components.SelectMany(component =>
                (long?[])[component.ResultVersion, component.StatementVersion]
            ) ?? [],
            statement.ResultVersion,
            stored.Version,
            stored.EndedVersion,
            voided,
        ];
        List<EventView> events = await EventView.LoadAsync(db, order, versions.OfType<long>());
        if (statement.Supersedes?.Recalculation is { } recalculation)
            events =
            [
                .. events.Concat(await EventView.LoadAsync(db, recalculation, [1])).OrderBy(happened => happened.At),
            ];

        StoredStatement? successor = life.Statements.FirstOrDefault(later =>
            later.Statement.Supersedes?.StatementId == id && !(later.Made.At > asOf)
        );
        return new StatementTrace(stored.ToView(), events, successor?.Id) { LatestEntry = life.Entry };
    }
}

/// <summary>Where in which file a result stood.</summary>
public sealed record TableSource
{
    /// <summary>Creates one whose members are set by an initializer.</summary>
    public TableSource() { }

    internal TableSource(TableImported file, SourceRow row)
    {
        (FileName, Sha256, Sheet, Row) = (file.FileName, file.Sha256, file.Sheet, row.Row);
        Cells = [.. file.Headings.Zip(row.Cells, (heading, text) => new TableCell(heading, text))];
    }

    /// <summary>The file's name, without its folder.</summary>
    public string FileName { get; init; } = "";

    /// <summary>The SHA-256 of the file, in hexadecimal.</summary>
    public string Sha256 { get; init; } = "";

    /// <summary>The worksheet, for a workbook.</summary>
    public string? Sheet { get; init; }

    /// <summary>The row's number as a spreadsheet shows it.</summary>
    public int Row { get; init; }

    /// <summary>The row's cells as typed.</summary>
    public IReadOnlyList<TableCell> Cells
    {
        get;
        init => field = Lists.Copy(value);
    } = [];
}

/// <summary>One cell of a table.</summary>
/// <param name="Heading">The heading of its column.</param>
/// <param name="Text">What was typed.</param>
public sealed record TableCell(string Heading, string Text);
