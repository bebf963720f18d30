using System.Text.Json.Serialization;

namespace LimsConformity.Decisions;

/// <summary>One thing that is wrong with an input.</summary>
public sealed record Problem
{
    private readonly string? polish;

    internal Problem(string field, string message, string? polish = null) => (Field, Message, this.polish) = (field, message, polish);

    /// <summary>Where it is: a path such as <c>result.k</c>, or a table's row and column. Empty for the input as a whole.</summary>
    [JsonInclude]
    public string Field { get; internal init; }

    /// <summary>The cause, in English. The wording may change between releases.</summary>
    public string Message { get; }

    /// <summary>The cause in the given language. Causes that only a programmer can meet are in English alone.</summary>
    public string MessageIn(Language language) => language == Language.Pl ? polish ?? Message : Message;

    /// <summary>The field and the cause, in English.</summary>
    public override string ToString() => Describe(Language.En);

    /// <summary>A table's row and column in Polish. Paths are the same in every language.</summary>
    internal string? PolishField { get; init; }

    internal string FieldIn(Language language) => language == Language.Pl ? PolishField ?? Field : Field;

    internal string Describe(Language language) => Field.Length == 0 ? MessageIn(language) : $"{FieldIn(language)}: {MessageIn(language)}";

    internal Problem Under(string parent) =>
        this with { Field = Field.Length == 0 || Field[0] == '[' || parent.Length == 0 ? parent + Field : $"{parent}.{Field}" };
}
