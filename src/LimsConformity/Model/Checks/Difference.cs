using LimsConformity.Model;

namespace LimsConformity;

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
    public IReadOnlyList<string> Fields
    {
        get;
        init => field = Lists.Copy(value);
    } = [];

    /// <summary>What was issued.</summary>
    public Decision? Stored { get; init; }

    /// <summary>What its inputs give now.</summary>
    public Decision? Recomputed { get; init; }

    /// <summary>The engine that issued it.</summary>
    public string? StoredEngine { get; init; }

    /// <summary>The engine that decided it again: the statement's own, if this release knows it.</summary>
    public string Engine { get; init; } = Decider.EngineVersion;

    internal string Describe()
    {
        if (Fields is [Reproducing.UnknownEngine])
            return $"it names the engine {UserText.Quote(StoredEngine ?? "")}, which was never released";
        if (Recomputed is null)
            return "an event that it needs is missing or cannot be read";
        return $"differs in {string.Join(", ", Fields)}: it says {VerdictCodes.Of(Stored!)}, and engine {Engine} gives {VerdictCodes.Of(Recomputed)}";
    }
}
