using System.Text.Json.Serialization;
using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions;

/// <summary>One thing that is wrong with an input.</summary>
public sealed record Problem
{
    /// <summary>Creates one whose cause is known in English only, as it is in JSON.</summary>
    [JsonConstructor]
    public Problem(string field, string code, string message)
        : this(field, new Message(message, message, code)) { }

    internal Problem(string field, Message cause) => (Field, Cause) = (field, cause);

    /// <summary>
    /// Where it is: a path such as <c>result.k</c>, or a table's row and column. Empty for the input as a whole.
    /// </summary>
    [JsonInclude]
    public string Field { get; internal init; }

    /// <summary>
    /// The cause as a code such as <c>not-a-number</c>. Unlike the wording, it is the same in every release.
    /// </summary>
    public string Code => Cause.Code;

    /// <summary>The cause, in English. The wording may change between releases.</summary>
    public string Message => Cause.English;

    internal Message Cause { get; init; }

    /// <summary>The cause in the given language.</summary>
    public string MessageIn(Language language) => Cause.In(language);

    /// <summary>Whether the other has the same field, code and English wording.</summary>
    public bool Equals(Problem? other) =>
        other is not null && (Field, Code, Message) == (other.Field, other.Code, other.Message);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Field, Message);

    /// <summary>The field and the cause, in English.</summary>
    public override string ToString() => Describe(Language.En);

    /// <summary>A table's row and column in Polish. Paths are the same in every language.</summary>
    internal string? PolishField { get; init; }

    internal string FieldIn(Language language) => language == Language.Pl ? PolishField ?? Field : Field;

    internal string Describe(Language language) =>
        Field.Length == 0 ? MessageIn(language) : $"{FieldIn(language)}: {MessageIn(language)}";

    internal Problem Under(string parent)
    {
        bool needsNoDot = parent.Length == 0 || Field.Length == 0 || Field[0] == '[';
        return this with { Field = needsNoDot ? parent + Field : $"{parent}.{Field}" };
    }
}
