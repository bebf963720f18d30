using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Agreements;

/// <summary>What a policy says in one language. The strings are <see cref="Template"/>s.</summary>
internal sealed record Wording
{
    public required IReadOnlyDictionary<Verdict, string> Labels { get; init; }

    /// <summary>The phrase for each rule, by its name.</summary>
    public required IReadOnlyDictionary<string, string> Rules { get; init; }

    /// <summary>What is added to the rule's phrase when an option is agreed.</summary>
    public IReadOnlyDictionary<AgreementOption, string>? Options { get; init; }

    public required string Statement { get; init; }

    /// <summary>Sentences that replace <see cref="Statement"/> for single verdicts.</summary>
    public IReadOnlyDictionary<Verdict, string>? StatementByVerdict { get; init; }

    public required string Opinion { get; init; }

    /// <summary>The sentence for counts and results in words.</summary>
    public required string WithoutRule { get; init; }

    public required string FalseAcceptance { get; init; }

    public required string FalseRejection { get; init; }

    public required string RiskUpTo { get; init; }

    public required string RiskBelow { get; init; }

    /// <summary>For a policy that states the computed risk.</summary>
    public string? RiskEquals { get; init; }

    /// <summary>For a policy that states the computed risk.</summary>
    public string? RiskAbove { get; init; }

    public IReadOnlyList<string> ReportNotes { get; init; } = [];
}
