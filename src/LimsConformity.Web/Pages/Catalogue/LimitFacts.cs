using System.Text.Json;

namespace LimsConformity.Web;

/// <summary>One thing that differs between two versions of a row. Null is no value.</summary>
internal sealed record FactChange(string Name, string? Before, string? After);

/// <summary>A row that was added, removed or changed, with what differs in it.</summary>
internal sealed record LimitChange(string Parameter, bool IsAdded, bool IsRemoved, IReadOnlyList<FactChange> Facts);

/// <summary>
/// A specification's row as named texts. It goes through every member that is stored, so none can differ between two
/// versions unseen; one that has no words here is shown under its own name.
/// </summary>
internal static class LimitFacts
{
    public const string Limit = "limit";

    /// <summary>The members that the fact <see cref="Limit"/> already says.</summary>
    private static readonly string[] InLimit =
    [
        "parameter",
        "requirement.lower",
        "requirement.upper",
        "requirement.lowerExclusive",
        "requirement.upperExclusive",
        "requirement.expected",
        "requirement.unit",
        "requirement.maximumPermissibleError",
        "requirement.plan",
    ];

    private static readonly Dictionary<string, Bilingual> Labels = new()
    {
        [Limit] = FieldLabels.Of("requirement"),
        ["aliases"] = new("Other names", "Inne nazwy"),
        ["groups"] = new("Groups", "Grupy"),
        ["accredited"] = new("Accredited", "Akredytacja"),
        ["uncertainty"] = new("U", "U"),
        ["k"] = new("k", "k"),
        ["formula"] = new("Formula", "Wzór"),
        ["belowRange"] = new("Below range counts as", "Poniżej zakresu liczy się jako"),
        ["combine"] = new("Uncertainties are added", "Składanie niepewności"),
        ["methods"] = new("By method", "Według metody"),
        ["range"] = new("Measuring range", "Zakres pomiarowy"),
        ["lower"] = new("from", "od"),
        ["upper"] = new("to", "do"),
        ["lowerUncertainty"] = new("U at the lower end", "U na dolnej granicy"),
        ["upperUncertainty"] = new("U at the upper end", "U na górnej granicy"),
        ["acceptanceLower"] = new("Lower acceptance limit", "Dolna granica akceptacji"),
        ["acceptanceUpper"] = new("Upper acceptance limit", "Górna granica akceptacji"),
        ["specification"] = new("Source of the limits", "Źródło wymagań"),
        ["distribution"] = new("Distribution", "Rozkład"),
        ["shape"] = new("Shape", "Parametr kształtu"),
        ["rate"] = new("Rate", "Parametr intensywności"),
    };

    /// <summary>By each fact's path in the stored row.</summary>
    public static Dictionary<string, string> Of(SpecificationLimit? row, Language language)
    {
        Dictionary<string, string> facts = [];
        if (row is null)
            return facts;

        facts[Limit] = row.Requirement is { } limits
            ? Notation.LimitsWithUnit(limits, language)
            : language.Say("none", "brak");
        Add("", JsonSerializer.SerializeToElement(row, ConformityJson.Stored));

        if (row.Formula is { } formula)
            facts["formula"] = CombinedWords.Formula(formula, language);
        if (row.BelowRange is { } convention)
            facts["belowRange"] = Names.Of(convention).In(language);
        if (row.Combine is { } addition)
            facts["combine"] = Names.Of(addition).In(language);

        // A name that is made of the limits says nothing more than they do.
        if (row.Requirement is { } named && RequirementNames.IsOwn(named))
            facts.Remove("requirement.specification");

        return facts;

        void Add(string path, JsonElement value)
        {
            if (InLimit.Contains(path))
                return;

            if (value.ValueKind == JsonValueKind.Object)
            {
                foreach (JsonProperty member in value.EnumerateObject())
                    Add(path == "" ? member.Name : $"{path}.{member.Name}", member.Value);
            }
            else if (TextOf(value, language) is not "" and var text)
            {
                facts[path] = text;
            }
        }
    }

    public static string NameOf(string path, Language language) =>
        string.Join(", ", path.Split('.').Where(part => part != "requirement").Select(part => LabelOf(part, language)));

    /// <summary>Rows are paired as results are matched to them, so a row that is spelt anew is one change.</summary>
    public static IEnumerable<LimitChange> Compare(Specification before, Specification after, Language language)
    {
        Dictionary<string, SpecificationLimit> old = before.Limits.ToDictionary(row =>
            SpecificationLimit.KeyOf(row.Parameter)
        );
        List<(SpecificationLimit? Was, SpecificationLimit? Now)> pairs = [];
        foreach (SpecificationLimit row in after.Limits)
            pairs.Add(
                (old.Remove(SpecificationLimit.KeyOf(row.Parameter), out SpecificationLimit? was) ? was : null, row)
            );

        pairs.AddRange(old.Values.Select(row => ((SpecificationLimit?)row, (SpecificationLimit?)null)));
        return pairs
            .Select(pair => new LimitChange(
                (pair.Now ?? pair.Was)!.Parameter,
                pair.Was is null,
                pair.Now is null,
                [.. Compare(pair.Was, pair.Now, language)]
            ))
            .Where(change => change.Facts is not []);
    }

    private static IEnumerable<FactChange> Compare(SpecificationLimit? was, SpecificationLimit? now, Language language)
    {
        var (before, after) = (Of(was, language), Of(now, language));
        if (was is not null && now is not null)
            (before["parameter"], after["parameter"]) = (was.Parameter, now.Parameter);

        return before
            .Keys.Union(after.Keys)
            .Select(path => new FactChange(
                NameOf(path, language),
                before.GetValueOrDefault(path),
                after.GetValueOrDefault(path)
            ))
            .Where(change => change.Before != change.After);
    }

    private static string LabelOf(string member, Language language) =>
        Labels.TryGetValue(member, out Bilingual label)
            ? label.In(language)
            : FieldLabels.Find(member)?.In(language) ?? member;

    private static string TextOf(JsonElement value, Language language) =>
        value.ValueKind switch
        {
            JsonValueKind.True => language.Say("yes", "tak"),
            JsonValueKind.False => language.Say("no", "nie"),
            JsonValueKind.Array => string.Join("; ", value.EnumerateArray().Select(item => TextOf(item, language))),
            JsonValueKind.Object => string.Join(
                ", ",
                value
                    .EnumerateObject()
                    .Select(member => $"{LabelOf(member.Name, language)} {TextOf(member.Value, language)}")
            ),
            _ => value.ToString() is var text && DecimalText.IsNumber(text.TrimEnd('%', ' '))
                ? Notation.Number(text, language)
                : Notation.Level(text, language),
        };
}
