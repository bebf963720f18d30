namespace LimsConformity;

/// <summary>Selects statements. Every field that is set must match; names match whole, in any letter case.</summary>
public sealed record StatementFilter
{
    /// <summary>One order. <see cref="OpenOrder.IdOf"/> gives the id for a number.</summary>
    public Guid? OrderId { get; init; }

    /// <summary>The client.</summary>
    public string? Client { get; init; }

    /// <summary>The sample.</summary>
    public string? Sample { get; init; }

    /// <summary>The parameter.</summary>
    public string? Parameter { get; init; }

    /// <summary>The method.</summary>
    public string? Method { get; init; }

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
    /// Words that must each occur in the order's number, the client, the sample, the parameter or the key, with or
    /// without diacritics. No index helps.
    /// </summary>
    public string? Search { get; init; }

    /// <summary>The status; null for any. The default is the statements that stand.</summary>
    [System.Text.Json.Serialization.JsonIgnore(Condition = System.Text.Json.Serialization.JsonIgnoreCondition.Never)]
    public StatementStatus? Status { get; init; } = StatementStatus.Current;

    /// <summary>Shows what was known at this instant.</summary>
    public DateTimeOffset? AsOf { get; init; }

    /// <summary>Parameters as the read model spells them, any of which matches.</summary>
    internal string[]? Spellings { get; init; }

    private Refusal? Check()
    {
        var check = new InputCheck();
        foreach (
            var (field, text) in ((string, string?)[])
                [
                    ("client", Client),
                    ("sample", Sample),
                    ("parameter", Parameter),
                    ("method", Method),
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

        if (Rule is not null && !DecisionRules.ByName.ContainsKey(Projection.Name(Rule) ?? ""))
            check.Add("rule", DecisionRules.MustBeKnown);
        if (From > To)
            check.Add("from", ListMessages.PeriodReversed);
        return check.Failed ? check.Refusal : null;
    }

    /// <summary>A mistyped order would otherwise select nothing, which reads as good news.</summary>
    internal async Task<Refusal?> CheckAsync(Db db) =>
        Check()
        ?? (
            OrderId is { } order
            && !await db.ScalarAsync<bool>("SELECT EXISTS (SELECT FROM conformity.mt_streams WHERE id = $1)", order)
                ? Order.NotFound
                : null
        );

    internal Conditions ToConditions(TimeZoneInfo zone)
    {
        Conditions where = new Conditions()
            .And("s.order_id = ?", OrderId)
            .And("s.client = ?", Projection.Name(Client))
            .And("s.sample = ?", Projection.Name(Sample))
            .And("s.parameter = ?", Projection.Name(Parameter))
            .And("s.parameter = ANY (?)", Spellings)
            .And("s.method = ?", Projection.Name(Method))
            .And("s.policy = ?", Projection.Name(Policy))
            .And("s.rule = ?", Projection.Name(Rule))
            .And("s.outcome = ?", Verdict?.Code())
            .And("s.outcome = ?", OnlyWithheld || Withheld is not null ? Outcomes.Withheld : null)
            .And("s.withheld = ?", Withheld?.Code())
            .And("s.id >= ?", From is { } from ? StatementIds.Floor(Moment.StartOf(from, zone)) : null)
            .And("s.id < ?", To is { } to ? StatementIds.Floor(Moment.StartOf(to, zone, daysLater: 1)) : null)
            .And("s.id <= ?", AsOf is { } instant ? StatementIds.Ceiling(instant) : null)
            .AndWords("s.search", Search);

        // Codes are written out, because a partial index is used only for a condition that the planner can read.
        if (Finding is { } finding)
            where.And($"'{finding.Code()}' = ANY (s.findings)");
        return Status is not { } status ? where
            : AsOf is null ? where.And($"s.status = '{status.Code()}'")
            : where.And($"CASE WHEN s.ended_at > ? THEN 'current' ELSE s.status END = '{status.Code()}'", AsOf);
    }
}
