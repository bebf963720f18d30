using System.Text.Json.Serialization;
using LimsConformity.Decisions.Inputs;
using LimsConformity.Decisions.Requests;
using LimsConformity.Decisions.Serialization;

namespace LimsConformity.Decisions.Agreements;

/// <summary>A policy file, field for field. docs/policies.md describes it for quality managers.</summary>
internal sealed record PolicySheet
{
    public required string Id { get; init; }

    public required int Version { get; init; }

    public string? Title { get; init; }

    public required string Guide { get; init; }

    public Language DefaultLanguage { get; init; } = Language.Pl;

    /// <summary>Null if any k is expected.</summary>
    public IReadOnlyList<Figure>? CoverageFactors { get; init; }

    public bool OpinionsAccredited { get; init; }

    public bool StatesComputedRisk { get; init; }

    public IReadOnlyList<AgreementOption> Options { get; init; } = [];

    public required IReadOnlyDictionary<string, RuleOffer> Rules { get; init; }

    public required IReadOnlyDictionary<Language, Wording> Wording { get; init; }

    public required Vocabulary Terms { get; init; }
}

/// <summary>The terms on which a policy offers one rule.</summary>
internal sealed record RuleOffer
{
    public string? Code { get; init; }

    public string? CodeWithTwoLimits { get; init; }

    /// <summary>Null if any positive multiplier may be agreed. The first is the default.</summary>
    public IReadOnlyList<Figure>? Multipliers { get; init; }

    public IReadOnlyList<DeclaredRisks>? DeclaredRisks { get; init; }

    /// <summary>The boundaries on which a value takes the worse of the two verdicts.</summary>
    public IReadOnlyList<Boundary>? WorseVerdictOn { get; init; }

    /// <summary>
    /// The rule applies only if the nearest non-zero limit is more than this many times U, and the result is normal.
    /// </summary>
    [Digits]
    public string? LimitToUncertaintyAbove { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool Surcharge { get; init; }

    public bool IsWorseOn(Boundary boundary) => WorseVerdictOn?.Contains(boundary) == true;
}

/// <summary>
/// What a sheet says of the risk of each verdict under one multiplier, in the form of <see cref="RiskBound"/>.
/// </summary>
internal sealed record DeclaredRisks
{
    [Digits]
    public string? Multiplier { get; init; }

    public string? Pass { get; init; }

    public string? Conditional { get; init; }

    public string? Fail { get; init; }

    public string? Of(Verdict verdict) =>
        verdict.IsConditional() ? Conditional
        : verdict == Verdict.Pass ? Pass
        : Fail;
}

[JsonConverter(typeof(CodeConverter<Boundary>))]
internal enum Boundary
{
    AcceptanceLimit,
    ToleranceLimit,
    RejectionLimit,
}

/// <summary>The fields of an agreement that a policy must offer before they can be used.</summary>
[JsonConverter(typeof(CodeConverter<AgreementOption>))]
internal enum AgreementOption
{
    UncertaintyAt,
    MinimumTur,
    Rounding,
}
