using System.Text.Json.Serialization;
using LimsConformity.Messages;

namespace LimsConformity;

/// <summary>What a specification sets for one parameter.</summary>
public sealed record SpecificationLimit
{
    private const int MaxAliases = 50;
    private const int MaxMethods = 20;

    /// <summary>
    /// The parameter. Letter case and diacritics do not matter, except in symbols of one or two letters: Co is not CO.
    /// </summary>
    public required string Parameter { get; init; }

    /// <summary>Other names for it.</summary>
    public IReadOnlyList<string>? Aliases
    {
        get;
        init => field = Lists.Copy(value);
    }

    /// <summary>The limits, or null for a parameter that has none.</summary>
    public Requirement? Requirement { get; init; }

    /// <summary>
    /// The unit of <see cref="Range"/> and <see cref="Uncertainty"/>. The default is the requirement's.
    /// </summary>
    public string? Unit { get; init; }

    /// <summary>The method's measuring range, for results that give none.</summary>
    public MeasuringRange? Range { get; init; }

    /// <summary>
    /// The method's expanded uncertainty, for results that give none: an amount, a percentage, both ("0.1 + 5%"), an
    /// amount in logarithms ("0.3 log10"), or steps by range ("&lt;=0.1: 30%; &gt;0.1: 15%").
    /// </summary>
    [Digits]
    public string? Uncertainty { get; init; }

    /// <summary>The coverage factor of that uncertainty.</summary>
    [Digits]
    public string? K { get; init; }

    /// <summary>The groups, such as <c>A</c>, by which a sample can order this parameter.</summary>
    public IReadOnlyList<string>? Groups
    {
        get;
        init => field = Lists.Copy(value);
    }

    /// <summary>False for a parameter outside the laboratory's accreditation.</summary>
    public bool? Accredited { get; init; }

    /// <summary>Makes the parameter a sum or an index of others: <c>[Nitrate]/50 + [Nitrite]/3</c>.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Formula { get; init; }

    /// <summary>
    /// What the formula counts a result below range as. With none, the sum is a bound, and gets an opinion.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public BelowRange? BelowRange { get; init; }

    /// <summary>
    /// How the formula adds uncertainties, unless the row has one of its own. The default is in quadrature.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public UncertaintyAddition? Combine { get; init; }

    /// <summary>
    /// Up to 20 methods that each have a range and an uncertainty of their own, in place of the row's.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<MethodFigures>? Methods
    {
        get;
        init => field = Lists.Copy(value);
    }

    internal string? FiguresUnit => UserText.Tidy(Unit ?? Requirement?.Unit);

    /// <summary>The figures of a method that the row lists, or else the row's own.</summary>
    internal MethodFigures FiguresOf(string? method) =>
        Methods?.FirstOrDefault(listed => listed.Is(method))
        ?? new()
        {
            Method = "",
            Range = Range,
            Uncertainty = Uncertainty,
            K = K,
        };

    internal static string KeyOf(string name)
    {
        string folded = string.Join(' ', UserText.Fold(name).Split(' ', StringSplitOptions.RemoveEmptyEntries));
        return folded.Length <= 2 && folded != "ph" ? name.Trim() : folded;
    }

    internal IEnumerable<string> Names => (Aliases ?? []).Prepend(Parameter);

    internal IEnumerable<string> Keys() => Names.Select(KeyOf).Distinct();

    internal Refusal? Check(Vocabulary vocabulary)
    {
        var check = new InputCheck();
        check.RequiredText("parameter", Parameter, UserText.MaxName);
        if (Aliases?.Count > MaxAliases)
            check.Add("aliases", CatalogueMessages.TooManyAliases(MaxAliases));
        foreach (string alias in Aliases?.Take(MaxAliases) ?? [])
            check.RequiredText("aliases", alias, UserText.MaxName);

        if (Groups?.Count > MaxAliases)
            check.Add("groups", CatalogueMessages.TooManyAliases(MaxAliases));
        foreach (string name in Groups?.Take(MaxAliases) ?? [])
            check.RequiredText("groups", name, UserText.MaxName);

        FiguresOf(method: null).Check(check, vocabulary, Requirement, Unit);
        CheckMethods(check, vocabulary);
        CheckFormula(check);
        return check.Failed ? check.Refusal : null;
    }

    private void CheckMethods(InputCheck check, Vocabulary vocabulary)
    {
        if (Methods?.Count > MaxMethods)
            check.Add("methods", CombinedMessages.TooManyMethods(MaxMethods));

        List<MethodFigures> earlier = [];
        foreach (MethodFigures? figures in Methods?.Take(MaxMethods) ?? [])
        {
            if (figures is null)
            {
                check.Add("methods", InputMessages.Null);
                continue;
            }

            check.RequiredText("method", figures.Method, UserText.MaxName);
            figures.Check(check, vocabulary, requirement: null, Unit);
            if (!check.Failed && earlier.Exists(other => other.Is(figures.Method)))
                check.Add("method", CombinedMessages.MethodRepeated(figures.Method));
            earlier.Add(figures);
        }
    }

    private void CheckFormula(InputCheck check)
    {
        if (Formula is null)
        {
            if (BelowRange is not null || Combine is not null)
                check.Add(BelowRange is null ? "combine" : "belowRange", CombinedMessages.OnlyForFormulas);
            return;
        }

        if (FiguresOf(method: null).LogUncertainty is not null)
            check.Add("uncertainty", CombinedMessages.SumNeedsSymmetricUncertainty);
        check.Add(SumFormula.Parse(Formula).Refusal?.Under("formula"));
        if (Requirement is { Expected: not null } or { Plan: not null })
            check.Add("formula", CombinedMessages.FormulaNeedsNumbers);
    }
}
