namespace LimsConformity.Web;

/// <summary>Starts to try a change on the statements that stand.</summary>
internal sealed record WhatIfPage(IReadOnlyList<Policy> Policies)
{
    public static void Map(PageRoutes routes) =>
        routes.Form<WhatIfPage>(
            "/what-if",
            Right.Check,
            async visit => new WhatIfPage(await visit.Call.Catalogue.ListPoliciesAsync(visit.Call.Cancellation)),
            (visit, _) =>
                visit.StartAsync(
                    new()
                    {
                        By = visit.Call.By,
                        Kind = JobKind.WhatIf,
                        WhatIf = Read(visit),
                    }
                )
        );

    private static WhatIf Read(Visit visit)
    {
        Fields fields = visit.Fields;
        var change = new WhatIf
        {
            Select = SelectionFields.Read(visit),
            CurrentAgreement = fields.Flag("currentAgreement"),
            CurrentEngine = fields.Flag("currentEngine"),
            SpecificationVersion = fields.Whole("specificationVersion"),
            Lower = visit.Number("lower"),
            Upper = visit.Number("upper"),
            Uncertainty = visit.Number("uncertainty"),
            UncertaintyFactor = visit.Number("uncertaintyFactor"),
            ResultFactor = visit.Number("resultFactor"),
            ResultShift = visit.Number("resultShift"),
            Unit = fields.Text("unit"),
        };

        // A highest risk can be given only as part of whole terms.
        string? multiplier = visit.Number("multiplier");
        return visit.Number("maxRisk") is { } risk
            ? change with
            {
                Agreement = new()
                {
                    Policy = fields.Required("policy"),
                    Rule = fields.Required("rule"),
                    Multiplier = multiplier,
                    MaxRisk = risk,
                },
            }
            : change with
            {
                Policy = fields.Text("policy"),
                Rule = fields.Text("rule"),
                Multiplier = multiplier,
            };
    }
}
