using LimsConformity.Messages;
using LimsConformity.Model;

namespace LimsConformity;

/// <summary>Selects statements. Every field that is set must match; names match whole, in any letter case.</summary>
public sealed record StatementFilter
{
    /// <summary>One order. <see cref="OpenOrder.IdOf"/> gives the id for a number.</summary>
    public Guid? OrderId { get; init; }

    /// <summary>The key of the result, letter for letter. Without an order, it is sought in every order.</summary>
    public string? Key { get; init; }

    /// <summary>
    /// The LIMS's own reference for the order, letter for letter, as the order's details now give it.
    /// </summary>
    public string? OrderReference { get; init; }

    /// <summary>
    /// The LIMS's own reference for the client, letter for letter, as the order's details now give it.
    /// </summary>
    public string? ClientReference { get; init; }

    /// <summary>The client.</summary>
    public string? Client { get; init; }

    /// <summary>The sample.</summary>
    public string? Sample { get; init; }

    /// <summary>The parameter.</summary>
    public string? Parameter { get; init; }

    /// <summary>The method.</summary>
    public string? Method { get; init; }

    /// <summary>The start of the method's name, such as a standard's number without its year.</summary>
    public string? MethodPrefix { get; init; }

    /// <summary>The agreed policy.</summary>
    public string? Policy { get; init; }

    /// <summary>The agreed rule.</summary>
    public string? Rule { get; init; }

    /// <summary>The verdict.</summary>
    public Verdict? Verdict { get; init; }

    /// <summary>Whether only withheld statements are wanted.</summary>
    public bool OnlyWithheld { get; init; }

    /// <summary>The reason for withholding.</summary>
    public WithheldReason? Withheld { get; init; }

    /// <summary>A finding that the statement has.</summary>
    public Finding? Finding { get; init; }

    /// <summary>The first day of issue, in the laboratory's time zone.</summary>
    public DateOnly? From { get; init; }

    /// <summary>The last day of issue.</summary>
    public DateOnly? To { get; init; }

    /// <summary>
    /// The first day of measuring. A result without that date counts as measured when it was first recorded.
    /// </summary>
    public DateOnly? MeasuredFrom { get; init; }

    /// <summary>The last day of measuring.</summary>
    public DateOnly? MeasuredTo { get; init; }

    /// <summary>
    /// The first day of sampling: the result's own, or else its sample's. A result with neither does not match.
    /// </summary>
    public DateOnly? SampledFrom { get; init; }

    /// <summary>The last day of sampling.</summary>
    public DateOnly? SampledTo { get; init; }

    /// <summary>
    /// Words that must each occur in the order's number, the client, the sample, the parameter or the key, with or
    /// without diacritics. No index helps.
    /// </summary>
    public string? Search { get; init; }

    /// <summary>The status; null for any. The default is the statements that stand.</summary>
    [System.Text.Json.Serialization.JsonIgnore(Condition = System.Text.Json.Serialization.JsonIgnoreCondition.Never)]
    public StatementStatus? Status { get; init; } = StatementStatus.Current;

    /// <summary>Shows what was known at this instant.</summary>
    public DateTimeOffset? AsOf { get; init; }

    /// <summary>Only these statements.</summary>
    internal Guid[]? Ids { get; init; }

    /// <summary>Whether the words of <see cref="Search"/> may also occur in the method.</summary>
    internal bool SearchesMethod { get; init; }

    /// <summary>
    /// Only these orders and samples: each is an order's id, alone or with a space and a sample's key.
    /// </summary>
    internal string[]? Places { get; init; }

    /// <summary>Parameters as the read model spells them, any of which matches.</summary>
    internal string[]? Spellings { get; init; }

    /// <summary>
    /// The orders whose client was given the name <see cref="Client"/> later, and whose statements may bear another.
    /// </summary>
    internal Guid[]? RenamedOrders { get; init; }

    internal bool HasReferences => (Key ?? OrderReference ?? ClientReference) is not null;

    internal bool HasDatesOrPrefix =>
        MethodPrefix is not null || (MeasuredFrom ?? MeasuredTo ?? SampledFrom ?? SampledTo) is not null;

    internal Refusal? Check()
    {
        var check = new InputCheck();
        foreach (
            var (field, text) in ((string, string?)[])
                [
                    ("client", Client),
                    ("sample", Sample),
                    ("parameter", Parameter),
                    ("method", Method),
                    ("methodPrefix", MethodPrefix),
                    ("policy", Policy),
                    ("rule", Rule),
                    ("search", Search),
                ]
        )
        {
            // Read as absent, a blank name would select everything.
            if (text is not null)
                check.RequiredText(field, text, UserText.MaxName);
        }

        if (Key is not null)
            check.RequiredText("key", Key, ResultEntry.MaxKey);
        if (OrderReference is not null)
            check.RequiredText("orderReference", OrderReference, UserText.MaxProse);
        if (ClientReference is not null)
            check.RequiredText("clientReference", ClientReference, UserText.MaxProse);
        if (Rule is not null && !DecisionRules.ByName.ContainsKey(SampleNames.KeyOf(Rule)))
            check.Add("rule", DecisionRules.MustBeKnown);
        if (From > To)
            check.Add("from", ListMessages.PeriodReversed);
        if (MeasuredFrom > MeasuredTo)
            check.Add("measuredFrom", ListMessages.PeriodReversed);
        if (SampledFrom > SampledTo)
            check.Add("sampledFrom", ListMessages.PeriodReversed);
        return check.Failed ? check.Refusal : null;
    }
}
