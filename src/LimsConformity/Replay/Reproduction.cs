namespace LimsConformity;

/// <summary>Whether the same inputs still give the same answers.</summary>
public sealed record Reproduction
{
    /// <summary>The statements that were decided again.</summary>
    public long Replayed { get; init; }

    /// <summary>Those that came out differently.</summary>
    public long Changed { get; init; }

    /// <summary>The first 1,000 of them.</summary>
    public IReadOnlyList<Difference> Differences { get; init; } = [];

    /// <summary>Null if the statement follows from the events that it cites.</summary>
    internal static Difference? Check(Guid order, long version, Statement stored, Citations cited, Catalogue catalogue)
    {
        var difference = new Difference
        {
            StatementId = stored.StatementId,
            OrderId = order,
            OrderNumber = stored.OrderNumber,
            Version = version,
            Key = stored.Key,
            Stored = stored.Decision,
            StoredEngine = stored.Engine,
        };
        Cited<DecisionRuleAgreed>? agreed =
            stored.AgreementVersion is { } at && cited.Agreement is DecisionRuleAgreed found ? new(at, found) : null;
        Specification? specification = stored.Specification is { Version: { } number } use
            ? catalogue.FindSpecification(use.Name, number)
            : null;
        if (
            cited.Opening is not OrderOpened opened
            || cited.Result is not ResultEvent result
            || agreed?.Version != stored.AgreementVersion
            || specification?.Version != stored.Specification?.Version
            || TryDecide(new(new(order, opened, agreed), new(stored.ResultVersion, result), specification))
                is not { } fresh
        )
        {
            return difference with { Fields = ["events"] };
        }

        return StatementComparison.Differences(stored, fresh) is [_, ..] fields
            ? difference with
            {
                Fields = fields,
                Recomputed = fresh.Decision,
            }
            : null;
    }

    /// <summary>
    /// The engine trusts an agreement to have been checked. One that was changed since must be reported, and must not
    /// end the run.
    /// </summary>
    private static Statement? TryDecide(Basis basis)
    {
        try
        {
            return basis.Decide().Statement;
        }
        catch (Exception fault) when (fault is not (TimeZoneNotFoundException or OutOfMemoryException))
        {
            return null;
        }
    }
}

/// <summary>A statement that does not follow from its inputs.</summary>
public sealed record Difference
{
    /// <summary>The statement, or null if its event cannot be read.</summary>
    public Guid? StatementId { get; init; }

    /// <summary>Its order.</summary>
    public Guid OrderId { get; init; }

    /// <summary>The order's number.</summary>
    public string? OrderNumber { get; init; }

    /// <summary>The version of its event.</summary>
    public long Version { get; init; }

    /// <summary>The key of its result.</summary>
    public string? Key { get; init; }

    /// <summary>
    /// What differs, such as <c>verdict</c> or <c>text</c>; <c>events</c> if an event that it needs is missing or
    /// unreadable.
    /// </summary>
    public IReadOnlyList<string> Fields { get; init; } = [];

    /// <summary>What was issued.</summary>
    public Decision? Stored { get; init; }

    /// <summary>What its inputs give now.</summary>
    public Decision? Recomputed { get; init; }

    /// <summary>The engine that issued it.</summary>
    public string? StoredEngine { get; init; }

    /// <summary>The engine that decided it again.</summary>
    public string Engine { get; init; } = Decider.EngineVersion;

    internal string Describe() =>
        Recomputed is null
            ? "an event that it needs is missing or cannot be read"
            : $"differs in {string.Join(", ", Fields)}: engine {StoredEngine} gave {Outcomes.Of(Stored!)}, engine {Engine} gives {Outcomes.Of(Recomputed)}";
}
