namespace LimsConformity.Decisions;

/// <summary>Why a request was turned down. A refused command has stored nothing.</summary>
public sealed class Refusal
{
    internal Refusal(RefusalKind kind, IReadOnlyList<Problem> problems) => (Kind, Problems) = (kind, problems);

    /// <summary>What sort of refusal this is.</summary>
    public RefusalKind Kind { get; }

    /// <summary>Every problem that was found; never empty.</summary>
    public IReadOnlyList<Problem> Problems { get; }

    /// <summary>The problems in English, on one line.</summary>
    public override string ToString() => string.Join("; ", Problems);

    internal static Refusal Invalid(string field, string message, string? polish = null) => Invalid([new(field, message, polish)]);

    internal static Refusal Invalid(IEnumerable<Problem> problems) => new(RefusalKind.Invalid, [.. problems]);

    internal static Refusal NotFound(string field, string message, string? polish = null) => new(RefusalKind.NotFound, [new(field, message, polish)]);

    internal static Refusal Conflict(string field, string message, string? polish = null) => new(RefusalKind.Conflict, [new(field, message, polish)]);

    internal Refusal Under(string parent) => new(Kind, [.. Problems.Select(problem => problem.Under(parent))]);
}

/// <summary>The sorts of <see cref="Refusal"/>.</summary>
public enum RefusalKind
{
    /// <summary>The input is wrong in itself.</summary>
    Invalid,

    /// <summary>It names something that is not stored.</summary>
    NotFound,

    /// <summary>It contradicts what is stored.</summary>
    Conflict,
}
