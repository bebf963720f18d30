using LimsConformity.Decisions.Serialization;
using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions;

/// <summary>Why a request was turned down. A refused command has stored nothing.</summary>
public sealed record Refusal
{
    /// <summary>Creates one, such as for a test of the code that shows it.</summary>
    public Refusal(RefusalKind kind, IReadOnlyList<Problem> problems) =>
        (Kind, Problems) = (kind, Lists.Copy(problems));

    /// <summary>What sort of refusal this is.</summary>
    public RefusalKind Kind { get; }

    /// <summary>Every problem that was found; never empty.</summary>
    public IReadOnlyList<Problem> Problems { get; }

    /// <summary>The problems in English, on one line.</summary>
    public override string ToString() => string.Join("; ", Problems);

    internal static Refusal Invalid(string field, Message message) => Invalid([new(field, message)]);

    internal static Refusal Invalid(IEnumerable<Problem> problems) => new(RefusalKind.Invalid, [.. problems]);

    internal static Refusal NotFound(string field, Message message) => new(RefusalKind.NotFound, [new(field, message)]);

    internal static Refusal Conflict(string field, Message message) => new(RefusalKind.Conflict, [new(field, message)]);

    internal static Refusal Join(IReadOnlyList<Refusal> refusals) =>
        new(refusals.Min(refusal => refusal.Kind), [.. refusals.SelectMany(refusal => refusal.Problems)]);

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
