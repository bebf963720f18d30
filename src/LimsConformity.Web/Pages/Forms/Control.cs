namespace LimsConformity.Web;

/// <summary>A labelled field of a form. It shows what was typed into it, and what is wrong with that.</summary>
internal sealed record Control(string Name, string Type, string? Hint) : IPart
{
    public bool IsRequired { get; private init; }

    /// <summary>For a list: each value and its words. For a tick box: the one value that it sends.</summary>
    public IReadOnlyList<(string Value, Bilingual Text)> Choices { get; private init; } = [];

    /// <summary>The antiforgery token, which every form that posts must carry.</summary>
    public static FormToken Token { get; } = new();

    /// <summary>Why the form was turned down, if it was.</summary>
    public static RefusalList Refusals { get; } = new();

    public static Control Input(string name, string? hint = null, string type = "text", bool required = false) =>
        new(name, type, hint) { IsRequired = required };

    public static Control Lines(string name, string? hint = null, bool required = false) =>
        Input(name, hint, "textarea", required);

    public static Control Select(
        string name,
        IEnumerable<(string Value, Bilingual Text)> choices,
        string? blank = null,
        string? hint = null
    ) => new(name, "select", hint) { Choices = blank is null ? [.. choices] : [("", new(blank, blank)), .. choices] };

    public static Control Select<T>(string name, Func<T, Bilingual> words, string? blank = null, string? hint = null)
        where T : struct, Enum =>
        Select(name, Enum.GetValues<T>().Select(value => (value.Code(), words(value))), blank, hint);

    public static Control Tick(string name, string? hint = null) =>
        Tick(name, "true", FieldLabels.Of(name)) with
        {
            Hint = hint,
        };

    public static Control Tick(string name, string value, Bilingual text, bool required = false) =>
        new(name, "checkbox", null) { Choices = [(value, text)], IsRequired = required };

    /// <summary>Choices that read the same in both languages, such as the ids of policies.</summary>
    public static IEnumerable<(string Value, Bilingual Text)> AsTyped(IEnumerable<string> values) =>
        values.Select(value => (value, new Bilingual(value, value)));

    /// <summary>
    /// A command may put the field under the part of it that holds it, as in <c>select.parameter</c>.
    /// </summary>
    public bool Owns(Problem problem) =>
        problem.Field == Name
        || DetailForm.Prefix + problem.Field == Name
        || problem.Field.EndsWith($".{Name}", StringComparison.Ordinal);
}

internal sealed record FormToken : IPart;

internal sealed record RefusalList : IPart
{
    public const int MaxShown = 100;
}
