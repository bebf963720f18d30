using System.Globalization;

namespace LimsConformity.IntegrationTests;

/// <summary>A measured result as a sum or a plan sees it.</summary>
internal sealed record ReferenceComponent(Row Row, string Status, bool IsTouched)
{
    public decimal Value => decimal.Parse(Row.Value!, CultureInfo.InvariantCulture);

    public decimal Factor => Row.Parameter == "iron" ? 0.5m : 1;
}

/// <summary>
/// What docs/sums-and-plans.md promises of one sum, lead + iron/2 ≤ 15 with U added linearly, and of one plan, n=2,
/// c=1, m=9, M=50. Like <see cref="Reference"/>, it shares no code with the product.
/// </summary>
internal sealed class ReferenceCombinations
{
    private readonly Dictionary<(string Sample, string Parameter), Combined> known = [];
    private readonly HashSet<string> samplesWithUnits = [];

    public IEnumerable<string> Descriptions =>
        known
            .Where(pair => pair.Value.Status != "")
            .Select(pair =>
                $"{pair.Key.Sample} {pair.Key.Parameter}: {pair.Value.Status} {pair.Value.Answer} on [{pair.Value.Cited}]"
            );

    public IEnumerable<(string Sample, string Parameter)> Scope =>
        known
            .Where(pair => pair.Value.Status is "current" or "withdrawn")
            .Select(pair => pair.Key)
            .Union(samplesWithUnits.Select(sample => (sample, RandomSteps.Plan)));

    public string StandingOf(string sample, string parameter) =>
        known.GetValueOrDefault((sample, parameter)) switch
        {
            { Status: "current" } standing => standing.Answer.Split(' ')[0],
            { Status: "withdrawn" } => "withdrawn",
            _ => "pending",
        };

    public void Follow(ReferenceComponent[] results, Step.Reissue? reissue, bool isGuardBandAgreed)
    {
        samplesWithUnits.Clear();
        foreach (var sample in results.GroupBy(result => result.Row.Sample))
        {
            ReferenceComponent[] units = [.. sample.Where(result => RandomSteps.Units.Contains(result.Row.Parameter))];
            if (units.Any(unit => unit.Status == "current"))
                samplesWithUnits.Add(sample.Key);

            Update((sample.Key, RandomSteps.Plan), units);
            Update(
                (sample.Key, RandomSteps.Sum),
                [.. sample.Where(result => result.Row.Parameter is "lead" or "iron")]
            );
        }

        void Update((string Sample, string Parameter) subject, ReferenceComponent[] components)
        {
            known.TryAdd(subject, new());
            Combined combined = known[subject];
            ReferenceComponent[] current = [.. components.Where(component => component.Status == "current")];
            string cited = string.Join(", ", current.Select(component => component.Row.Parameter).Order());
            bool stands = combined.Status == "current";
            bool isChanged = stands
                ? cited != combined.Cited || current.Any(component => component.IsTouched)
                : components.Any(component => component.IsTouched);
            bool isSelected = stands && reissue?.Parameter == subject.Parameter;
            if (!isChanged && !isSelected)
                return;

            bool hasGuardBand =
                stands && reissue is not null && !(isSelected && reissue.CurrentAgreement)
                    ? combined.HasGuardBand
                    : isGuardBandAgreed;
            decimal limit = (isSelected ? reissue!.Upper : null) ?? combined.Limit;
            string? answer = subject.Parameter == RandomSteps.Sum ? Add(current, limit, hasGuardBand) : Grade(current);
            combined.Limit = limit;
            if (answer is not null)
                (combined.Status, combined.Answer, combined.Cited, combined.HasGuardBand) = (
                    "current",
                    answer,
                    cited,
                    hasGuardBand
                );
            else if (combined.Status is "current" or "withdrawn")
                combined.Status = components.Any(component => component.Status == "withdrawn") ? "withdrawn" : "void";
        }
    }

    private static string? Add(ReferenceComponent[] terms, decimal limit, bool hasGuardBand)
    {
        decimal sum = terms.Sum(term => term.Factor * term.Value);
        decimal? uncertainty = terms.All(term => term.Row.U is not null)
            ? terms.Sum(term => term.Factor * term.Row.U)
            : null;
        decimal? acceptance = limit - (hasGuardBand ? uncertainty : 0);
        string figure = sum.ToString("0.##########", CultureInfo.InvariantCulture);
        return (terms.Length, acceptance) switch
        {
            (2, null) => $"withheld {figure}",
            (2, _) => $"{(sum <= acceptance ? "pass" : "fail")} {figure}",
            (1, null) when sum > limit => $"withheld >={figure}",
            (1, _) when sum > acceptance => $"fail >{figure}",
            _ => null,
        };
    }

    private static string? Grade(ReferenceComponent[] units)
    {
        var (aboveThreshold, aboveMaximum) = (
            units.Count(unit => unit.Value > 9),
            units.Count(unit => unit.Value > 50)
        );
        if (units.Length > 2)
            return "withheld ";
        if (aboveMaximum > 0 || aboveThreshold > 1)
            return "fail unsatisfactory";
        return units.Length < 2 ? null : $"pass {(aboveThreshold == 0 ? "satisfactory" : "acceptable")}";
    }

    private sealed class Combined
    {
        public string Status { get; set; } = "";

        public string Answer { get; set; } = "";

        public string Cited { get; set; } = "";

        public decimal Limit { get; set; } = 15;

        public bool HasGuardBand { get; set; }
    }
}
