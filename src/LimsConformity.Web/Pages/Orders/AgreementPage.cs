namespace LimsConformity.Web;

/// <summary>A rule that can be agreed, with what it would mean once limits and an uncertainty are given.</summary>
internal sealed record RuleChoice(string Rule, ProtectedVerdict? Protects, RuleAdvice? Advice)
{
    /// <summary>What its radio button sends.</summary>
    public string Value => Protects == ProtectedVerdict.Rejection ? $"{Rule}/{Protects.Value.Code()}" : Rule;
}

/// <summary>Records the rule agreed with the client, after the adviser has shown what each one costs.</summary>
internal sealed record AgreementPage(OrderView Order, Policy Policy, Catalogue Catalogue)
{
    private const string DefaultPolicy = "ilac-g8";

    public AdviceRequest? Asked { get; private init; }

    public IReadOnlyList<RuleAdvice> Advice { get; private init; } = [];

    public IEnumerable<RuleChoice> Choices =>
        from rule in Policy.Sheet.Rules.Keys.Except([ClientRule.Id]).Append(ClientRule.Id)
        from protects in Reads(rule, RuleParameters.Protects)
            ? Enum.GetValues<ProtectedVerdict>().Cast<ProtectedVerdict?>()
            : [null]
        select new RuleChoice(
            rule,
            protects,
            Advice.FirstOrDefault(advice => (advice.Agreement.Rule, advice.Agreement.Protects) == (rule, protects))
        );

    public Seen Seen => Seen.Of(Order.Agreement?.RecordedAt);

    public bool OffersRiskRules => Policy.Sheet.Rules.Keys.Any(rule => Reads(rule, RuleParameters.MaxRisk));

    public static void Map(PageRoutes routes) =>
        routes.Form("/orders/{id}/agreement", Right.Record, LoadAsync, (visit, page) =>
            AsksToCompare(visit)
                ? Task.FromResult(page.Advise(visit).Select(advised => Reply.Show(advised)))
                : page.AgreeAsync(visit)
        );

    /// <summary>Whether any field that only the client's own rule reads is filled in.</summary>
    public static bool HasClientTerms(Fields fields) =>
        (fields.Text("description") ?? fields.Text("guardBand")) is not null || fields.Text("outcomes") == "4";

    /// <summary>
    /// Stands for what a comparison is made from; null while no limit or uncertainty is typed for one.
    /// </summary>
    public static string? ComparisonIn(Visit visit)
    {
        string?[] own =
        [
            .. ((string[])["lower", "upper", "uncertainty", "k", "inTolerance", "mean", "sd"]).Select(
                visit.Fields.Text
            ),
        ];
        return own.All(text => text is null)
            ? null
            : Seen.Of((string?[])[.. own, visit.Fields.Text("multiplier"), visit.Fields.Text("maxRisk")]).Digest;
    }

    /// <summary>Enter compares figures that have not been compared yet, and otherwise records the agreement.</summary>
    private static bool AsksToCompare(Visit visit) =>
        visit.Fields.Flag("compare")
        || (visit.Fields.Flag("enter") && ComparisonIn(visit) is { } typed && typed != visit.Fields.Text("compared"));

    private static bool Reads(string rule, RuleParameters parameter) =>
        DecisionRules.ByName[rule].Parameters.HasFlag(parameter);

    private static async Task<Outcome<AgreementPage>> LoadAsync(Visit visit) =>
        await (await OrderPage.FindAsync(visit)).ThenAsync<AgreementPage>(async order =>
        {
            Catalogue catalogue = await visit.Call.Catalogue.LoadAsync(visit.Call.Cancellation);
            string id = visit.Fields.Text("policy") ?? order.Agreement?.Policy ?? DefaultPolicy;
            if (catalogue.FindPolicy(id) is not { } policy)
                return Policy.Unknown(id);

            visit.Suggest("policy", id);
            visit.Suggest("agreedWith", order.Agreement?.AgreedWith);
            visit.Suggest("specification", order.Agreement?.Specification);
            visit.Suggest("language", (order.Agreement?.Language ?? visit.Language).Code());
            if (order.Agreement?.Policy == id)
                SuggestTerms(visit, order.Agreement, policy);
            visit.SuggestNumber("maxRisk", Adviser.DefaultMaxRisk);
            return new AgreementPage(order, policy, catalogue);
        });

    /// <summary>A new agreement replaces the old one whole, so the form starts from all of its terms.</summary>
    private static void SuggestTerms(Visit visit, Agreement terms, Policy policy)
    {
        // A 1 would slip into a client's rule unseen, so it is left out where an empty field means the same.
        bool isImplied =
            terms is { Multiplier: "1", Rule: not ClientRule.Id }
            && (policy.Sheet.Rules.GetValueOrDefault(terms.Rule)?.Multipliers?[0].Value ?? 1) == 1;
        visit.Suggest("rule", new RuleChoice(terms.Rule, terms.Protects, null).Value);
        visit.SuggestNumber("multiplier", isImplied ? null : terms.Multiplier);
        visit.SuggestNumber("maxRisk", terms.MaxRisk);
        visit.SuggestNumber("guardBand", terms.GuardBand);
        visit.SuggestNumber("minimumTur", terms.MinimumTur);
        visit.Suggest("outcomes", terms.Outcomes == 4 ? "4" : null);
        visit.Suggest("description", terms.Rule == ClientRule.Id ? terms.Description : null);
        visit.Suggest("prescribedBy", terms.PrescribedBy?.Code());
        visit.Suggest("reference", terms.Reference);
        visit.Suggest("uncertaintyAt", terms.UncertaintyAt?.Code());
        visit.Suggest("rounding", terms.Rounding?.Code());
    }

    private Outcome<AgreementPage> Advise(Visit visit)
    {
        var prior = new Prior
        {
            InTolerance = visit.Number("inTolerance"),
            Mean = visit.Number("mean"),
            Sd = visit.Number("sd"),
        };
        var request = new AdviceRequest
        {
            Policy = Policy.Id,
            Lower = visit.Number("lower"),
            Upper = visit.Number("upper"),
            Uncertainty = visit.Number("uncertainty") ?? visit.Fields.Required("uncertainty"),
            K = visit.Number("k"),
            Multiplier = visit.Number("multiplier"),
            MaxRisk = visit.Number("maxRisk"),
            Prior =
                (prior.Mean ?? prior.Sd) is not null ? prior with { Distribution = PriorDistribution.Normal }
                : prior.InTolerance is null ? null
                : prior,
            Language = visit.Language,
        };
        return visit
            .Fields.Checked(request)
            .Then(asked => Adviser.Compare(asked, Policy))
            .Select(advice => this with { Asked = request, Advice = advice });
    }

    /// <summary>
    /// One form serves every rule, so a rule takes the comparison's multiplier and risk only if it reads them.
    /// </summary>
    private Task<Outcome<Reply>> AgreeAsync(Visit visit)
    {
        Fields fields = visit.Fields;
        if (Seen.Check(visit) is { } outdated)
            return Task.FromResult<Outcome<Reply>>(outdated);

        string? chosen = fields.Text("rule");
        if (Choices.FirstOrDefault(choice => choice.Value == chosen) is not var (rule, protects, _))
            return Task.FromResult<Outcome<Reply>>(Refusal.Invalid("rule", FormMessages.RuleNotChosen));

        if (rule != ClientRule.Id && HasClientTerms(fields))
            fields.Check.Add("rule", FormMessages.ClientTermsLeft);

        bool drops = fields.Flag("dropSpecification");
        var agreement = new OrderAgreement
        {
            Policy = Policy.Id,
            Rule = rule,
            Protects = protects,
            Multiplier = Reads(rule, RuleParameters.Multiplier) ? visit.Number("multiplier") : null,
            MaxRisk = Reads(rule, RuleParameters.MaxRisk) ? visit.Number("maxRisk") : null,
            GuardBand = Reads(rule, RuleParameters.GuardBand) ? visit.Number("guardBand") : null,
            Outcomes = Reads(rule, RuleParameters.Outcomes) ? fields.Whole("outcomes") : null,
            Description = rule == ClientRule.Id ? fields.Text("description") : null,
            PrescribedBy = fields.Code<Prescriber>("prescribedBy"),
            Reference = fields.Text("reference"),
            Language = fields.Code<Language>("language"),
            UncertaintyAt = fields.Code<UncertaintyBasis>("uncertaintyAt"),
            MinimumTur = visit.Number("minimumTur"),
            Rounding = fields.Code<Rounding>("rounding"),
            Specification = drops ? null : fields.Text("specification"),
            DropSpecification = drops,
            AgreedWith = fields.Text("agreedWith") ?? "",
            AgreedOn = fields.Text("agreedOn"),
            Reason = fields.Text("reason"),
        };
        return visit.SendAsync(
            new AgreeDecisionRule
            {
                By = visit.Call.By,
                OrderId = Order.Id,
                Agreement = agreement,
            },
            _ => $"/orders/{Order.Id}"
        );
    }
}

/// <summary>The rules to choose from, with the adviser's figures.</summary>
internal sealed record RuleTable(AgreementPage Page) : IPart;
