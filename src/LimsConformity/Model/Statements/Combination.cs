using System.Text.Json.Serialization;
using LimsConformity.Model;

namespace LimsConformity;

/// <summary>How a statement on a sum or a sampling plan follows from several results.</summary>
public sealed record Combination
{
    /// <summary>Whether it is a sum or a plan.</summary>
    public required CombinationKind Kind { get; init; }

    /// <summary>
    /// The results that it rests on: a sum's in the order of its formula, a plan's as they were recorded.
    /// </summary>
    public required IReadOnlyList<Component> Components
    {
        get;
        init => field = Lists.Copy(value);
    }

    /// <summary>A sum's formula.</summary>
    public string? Formula { get; init; }

    /// <summary>
    /// What a sum counts a result below range as. With none, that result stands for everything from 0 to its bound.
    /// </summary>
    public BelowRange? BelowRange { get; init; }

    /// <summary>How a sum's U follows from those of its components. Null if it has none, or one of its own.</summary>
    public UncertaintyAddition? Combine { get; init; }

    /// <summary>The terms of a sum that have no result.</summary>
    public IReadOnlyList<string>? Missing
    {
        get;
        init => field = Lists.Copy(value);
    }

    /// <summary>For a sum that is reported as "below": the least that it can be.</summary>
    public string? Least { get; init; }

    /// <summary>For a plan that asks for it: the mean of its units, if each is a number.</summary>
    public string? Mean { get; init; }

    /// <summary>The same figures, whichever statements gave them.</summary>
    internal Combination WithoutCitations() =>
        this with
        {
            Components =
            [
                .. Components.Select(component =>
                    component with
                    {
                        StatementId = Guid.Empty,
                        StatementVersion = 0,
                        ResultVersion = 0,
                    }
                ),
            ],
        };
}

/// <summary>One result in a <see cref="Combination"/>.</summary>
public sealed record Component
{
    /// <summary>The result's key.</summary>
    public required string Key { get; init; }

    /// <summary>What was measured.</summary>
    public required string Parameter { get; init; }

    /// <summary>The result's own statement, issued or withheld.</summary>
    public required Guid StatementId { get; init; }

    /// <summary>The version, in the order's history, of that statement's event.</summary>
    public required long StatementVersion { get; init; }

    /// <summary>The version of the event that holds the result.</summary>
    public required long ResultVersion { get; init; }

    /// <summary>The result as it is reported, in <see cref="Unit"/>.</summary>
    public required string Value { get; init; }

    /// <summary>The unit in which it was taken, or its own if that does not convert.</summary>
    public string? Unit { get; init; }

    /// <summary>In a sum: its expanded uncertainty.</summary>
    public string? Uncertainty { get; init; }

    /// <summary>In a sum: what its value is multiplied by, to 12 significant digits.</summary>
    public string? Factor { get; init; }

    /// <summary>In a sum: what it adds, likewise. Null if it could not be counted.</summary>
    public string? Contribution { get; init; }

    /// <summary>
    /// In a plan: its class, and for a bound the worst that it may be in. Null if it could not be compared.
    /// </summary>
    public UnitClass? Class { get; init; }

    internal static Component Citing(StoredStatement stored, string value, string? unit) =>
        new()
        {
            Key = stored.Statement.Key,
            Parameter = stored.Statement.Parameter,
            StatementId = stored.Id,
            StatementVersion = stored.Version,
            ResultVersion = stored.Statement.ResultVersion,
            Value = value,
            Unit = unit,
        };
}

/// <summary>The ways in which a statement rests on several results.</summary>
[JsonConverter(typeof(CodeConverter<CombinationKind>))]
public enum CombinationKind
{
    /// <summary>A sum or an index, by a specification's formula.</summary>
    Sum,

    /// <summary>The units of a sampling plan.</summary>
    Plan,
}

/// <summary>What a sum counts a result "&lt;b" as.</summary>
[JsonConverter(typeof(CodeConverter<BelowRange>))]
public enum BelowRange
{
    /// <summary>0.</summary>
    Zero,

    /// <summary>b/2.</summary>
    Half,

    /// <summary>b.</summary>
    Bound,
}

/// <summary>How the uncertainties of a sum's components are added.</summary>
[JsonConverter(typeof(CodeConverter<UncertaintyAddition>))]
public enum UncertaintyAddition
{
    /// <summary>U = 2·√Σ(c·u)², for independent results.</summary>
    Quadrature,

    /// <summary>U = Σ c·U.</summary>
    Linear,
}
