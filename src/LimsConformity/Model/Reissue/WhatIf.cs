using System.Text.Json.Serialization;
using LimsConformity.Messages;
using LimsConformity.Model;

namespace LimsConformity;

/// <summary>A change to try on the statements that stand. What is left out stays as each statement has it.</summary>
public sealed record WhatIf
{
    /// <summary>
    /// The statements to try it on. They are current ones, as they stand now. Its parameter matches as in a
    /// specification, by aliases too.
    /// </summary>
    public StatementFilter Select { get; init; } = new();

    /// <summary>Another policy.</summary>
    public string? Policy { get; init; }

    /// <summary>
    /// Another version of the policy. The default is the one under which the order has agreed the new terms; else the
    /// statement's, or the latest of another policy.
    /// </summary>
    public int? PolicyVersion { get; init; }

    /// <summary>Another rule. It starts from its own defaults, not from the parameters of the agreed rule.</summary>
    public string? Rule { get; init; }

    /// <summary>Another multiplier.</summary>
    [Digits]
    public string? Multiplier { get; init; }

    /// <summary>
    /// Whole terms, in place of <see cref="Policy"/>, <see cref="Rule"/> and <see cref="Multiplier"/>.
    /// </summary>
    public Agreement? Agreement { get; init; }

    /// <summary>Whether each order's latest agreement is applied.</summary>
    public bool CurrentAgreement { get; init; }

    /// <summary>
    /// Whether statements of an earlier engine are tried under today's, with nothing else changed. Every other change
    /// is tried under it too.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool CurrentEngine { get; init; }

    /// <summary>Another version of the specification that each agreement names.</summary>
    public int? SpecificationVersion { get; init; }

    /// <summary>A new lower limit, which includes its value. It needs a selected parameter.</summary>
    [Digits]
    public string? Lower { get; init; }

    /// <summary>A new upper limit, which includes its value. It needs a selected parameter.</summary>
    [Digits]
    public string? Upper { get; init; }

    /// <summary>A new expanded uncertainty at each result's own k: an amount, or a percentage.</summary>
    [Digits]
    public string? Uncertainty { get; init; }

    /// <summary>A factor on each result's uncertainty.</summary>
    [Digits]
    public string? UncertaintyFactor { get; init; }

    /// <summary>
    /// A factor on each result, as a wrong reference standard calls for. An uncertainty that is given as an amount
    /// stays as it is.
    /// </summary>
    [Digits]
    public string? ResultFactor { get; init; }

    /// <summary>An amount that is added to each result, after <see cref="ResultFactor"/>. It may be negative.</summary>
    [Digits]
    public string? ResultShift { get; init; }

    /// <summary>
    /// The unit of the new limits, uncertainty and shift. It may be left out if all the selected statements have the
    /// same.
    /// </summary>
    public string? Unit { get; init; }

    internal bool ChangesTerms =>
        (Policy ?? Rule ?? Multiplier) is not null || PolicyVersion is not null || Agreement is not null;

    internal bool ChangesLimit => (Lower ?? Upper) is not null;

    internal bool ChangesValue => (ResultFactor ?? ResultShift) is not null;

    internal bool ChangesUncertainty => (Uncertainty ?? UncertaintyFactor) is not null;

    internal bool HasAbsoluteUncertainty => Uncertainty is not null && !Uncertainty.TrimEnd().EndsWith('%');

    internal bool ChangesRuleOrLimit =>
        ChangesTerms || CurrentAgreement || ChangesLimit || SpecificationVersion is not null;

    internal bool ChangesNothing => !CurrentEngine && !ChangesRuleOrLimit && !ChangesUncertainty && !ChangesValue;

    internal Refusal? Check(Catalogue catalogue)
    {
        var check = new InputCheck();
        if (Select is null || ChangesNothing)
            return Refusal.Invalid("", ReplayMessages.ChangeRequired);
        if (Select is not { Status: StatementStatus.Current, AsOf: null })
            check.Add(Select.AsOf is null ? "select.status" : "select.asOf", ReplayMessages.OnlyStandingStatements);
        if (Unit is not null && !ChangesLimit && (Uncertainty ?? ResultShift) is null)
            check.Add("unit", ReplayMessages.UnitWithoutFigure);
        if (ChangesLimit && string.IsNullOrWhiteSpace(Select.Parameter))
            check.Add("select.parameter", ReplayMessages.ParameterRequired);
        if (check.Number("lower", Lower) > check.Number("upper", Upper))
            check.Add("lower", ReplayMessages.NewLimitsReversed);
        if (Uncertainty is not null && UncertaintyFactor is not null)
            check.Add("uncertaintyFactor", ReplayMessages.UncertaintyAndFactor);
        if ((CurrentAgreement && ChangesTerms) || (Agreement is not null && (Policy ?? Rule ?? Multiplier) is not null))
            check.Add("agreement", ReplayMessages.RuleGivenTwice);
        if (Rule is not null && !DecisionRules.ByName.ContainsKey(Rule))
            check.Add("rule", DecisionRules.MustBeKnown);
        if (Policy is not null && catalogue.FindPolicy(Policy) is null)
            check.Add(Decisions.Policy.Unknown(Policy));
        if (Agreement is not null)
            check.Add(catalogue.Resolve(Agreement, PolicyVersion).Refusal?.Under("agreement"));

        ExpandedUncertainty.Read(check, "uncertainty", Uncertainty);
        check.Positive("uncertaintyFactor", UncertaintyFactor);
        check.Positive("resultFactor", ResultFactor);
        check.Number("resultShift", ResultShift);
        check.Number("multiplier", Multiplier);
        check.Text("unit", Unit, UserText.MaxName);
        return check.Failed ? check.Refusal : null;
    }
}
