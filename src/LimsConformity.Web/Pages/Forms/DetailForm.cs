namespace LimsConformity.Web;

/// <summary>The details of an order or a sample as the fields of a form. An emptied field clears its detail.</summary>
internal static class DetailForm
{
    /// <summary>Before each field's name, because a detail may share its name with another form's field.</summary>
    public const string Prefix = "detail-";

    public static IEnumerable<Control> ControlsOf<T>(Visit visit) =>
        DetailFields.NamesOf<T>().Select(name => ControlOf(name, visit));

    public static void Suggest<T>(Visit visit, T? details)
        where T : class
    {
        foreach (var (name, text) in DetailFields.Of(details))
            visit.Suggest(Prefix + name, text);
    }

    /// <summary>The typed details, by their names in JSON. A kind cannot be cleared.</summary>
    public static Dictionary<string, string> Read<T>(Fields fields)
    {
        Dictionary<string, string> typed = DetailFields
            .NamesOf<T>()
            .Except(["kind"])
            .ToDictionary(name => name, name => fields.Text(Prefix + name)?.ReplaceLineEndings("\n") ?? "");
        if (fields.Code<OrderKind>(Prefix + "kind") is { } kind)
            typed["kind"] = kind.Code();
        return typed;
    }

    /// <summary>A field of one line would drop the line breaks of a value that has them.</summary>
    private static Control ControlOf(string name, Visit visit) =>
        name switch
        {
            "kind" => Control.Select<OrderKind>(Prefix + name, DetailWords.NameOf, "–"),
            _ when visit.Typed(Prefix + name).ToString().Contains('\n', StringComparison.Ordinal) => Control.Lines(
                Prefix + name
            ),
            _ => Control.Input(Prefix + name, HintOf(name, visit.Language)),
        };

    private static string? HintOf(string name, Language language) =>
        name.EndsWith("At", StringComparison.Ordinal)
            ? language.Say("Such as 2026-03-02", "Na przykład 2026-03-02")
            : null;
}
