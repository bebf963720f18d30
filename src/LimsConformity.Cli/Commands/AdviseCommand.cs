namespace LimsConformity.Cli;

internal static class AdviseCommand
{
    public static Verb Verb =>
        new(
            "advise",
            "Compares every rule of a policy for given limits and uncertainty, with no database",
            run => Task.FromResult(Run(run)),
            Inputs.Text("lower", "NUMBER", "The lower tolerance limit"),
            Inputs.Text("upper", "NUMBER", "The upper tolerance limit"),
            Inputs.Required("uncertainty", "U", "The expanded uncertainty, or a percentage such as 10%"),
            Inputs.Text("k", "NUMBER", "The coverage factor; by default 2"),
            Inputs.Text("policy", "ID", "A built-in policy or a .json file; by default ilac-g8"),
            Inputs.Text("multiplier", "R", "The guard band as a multiple of U"),
            Inputs.Text("max-risk", "P", "The risk that rules are solved for; by default 0.01"),
            Inputs.Text("in-tolerance", "P", "A prior: the share of items that are in tolerance"),
            Inputs.Text("prior-mean", "NUMBER", "A prior: the mean of the items"),
            Inputs.Text("prior-sd", "NUMBER", "A prior: their standard deviation"),
            Inputs.Text("prior-distribution", "normal|gamma", "A prior: its distribution"),
            Inputs.Text("prior-shape", "NUMBER", "A gamma prior: its shape"),
            Inputs.Text("prior-rate", "NUMBER", "A gamma prior: its rate"),
            Inputs.Language
        );

    private static Outcome<Exit> Run(Invocation run)
    {
        Fields fields = run.Fields;
        var prior = new Prior
        {
            InTolerance = fields.Text("inTolerance"),
            Mean = fields.Text("priorMean"),
            Sd = fields.Text("priorSd"),
            Shape = fields.Text("priorShape"),
            Rate = fields.Text("priorRate"),
            Distribution = fields.Code<PriorDistribution>("priorDistribution"),
        };
        var request = new AdviceRequest
        {
            Lower = fields.Text("lower"),
            Upper = fields.Text("upper"),
            Uncertainty = fields.Required("uncertainty"),
            K = fields.Text("k"),
            Multiplier = fields.Text("multiplier"),
            MaxRisk = fields.Text("maxRisk"),
            Prior = prior == new Prior() ? null : prior,
            Language = fields.Code<Language>("language") ?? Language.En,
        };
        return AgreementInputs
            .ReadPolicyFile(fields)
            .Then(fields.Checked)
            .Then(own => AgreementInputs.FindPolicy(own?.Id ?? fields.Text("policy") ?? request.Policy, own))
            .Then(policy => Adviser.Compare(request, policy))
            .Select(advice =>
                run.IsJson
                    ? run.PrintEach(advice, _ => [])
                    : run.Print(advice, all => Lines(all, request, run.Language))
            );
    }

    private static IEnumerable<string> Lines(IReadOnlyList<RuleAdvice> advice, AdviceRequest request, Language language)
    {
        string[] headings = language
            .Say(
                "Rule|Acceptance limits|Worst false accept|Worst false reject|Global false accept|Global false reject",
                "Zasada|Granice akceptacji|Maks. błędna akceptacja|Maks. błędne odrzucenie|Globalna błędna akceptacja|Globalne błędne odrzucenie"
            )
            .Split('|');
        return TextTable.Lines([headings, .. advice.Select(Cells)]);

        string[] Cells(RuleAdvice rule) =>
            rule.Note is { } note
                ? [Name(rule), note]
                :
                [
                    Name(rule),
                    Notation.Limits(
                        Brief(rule.AcceptanceLower, request.Lower),
                        Brief(rule.AcceptanceUpper, request.Upper),
                        language
                    ),
                    Risk(rule.WorstFalseAccept),
                    Risk(rule.WorstFalseReject),
                    Risk(rule.GlobalFalseAccept),
                    Risk(rule.GlobalFalseReject),
                ];

        string Risk(double? risk) => risk is { } known ? Notation.Risk(known, language) : "–";

        string? Brief(string? acceptance, string? limit) =>
            acceptance is null
                ? null
                : Boundaries.Brief(DecimalText.Known(acceptance), DecimalText.Known(limit!.Trim(' ')), language);

        static string Name(RuleAdvice rule) =>
            rule.Agreement.Protects is { } side ? $"{rule.Agreement.Rule} ({side.Code()})" : rule.Agreement.Rule;
    }
}
