using System.Globalization;

namespace LimsConformity.IntegrationTests;

/// <summary>
/// What docs/samples.md promises, written as plainly as it can be: mutable fields, decimal arithmetic, and no event. It
/// shares no code with the product.
/// </summary>
internal sealed class Reference
{
    private readonly Dictionary<string, ReferenceResult> results = [];
    private readonly HashSet<(string Sample, string Parameter)> awaited = [],
        ordered = [],
        excluded = [];
    private readonly List<bool> guardBands = [false];
    private readonly List<Step.Publish> versions = [new(Limit: 10, IsInForce: true)];

    private readonly ReferenceCombinations combined = new();

    public IEnumerable<string> Results => results.Values.Select(Describe).Concat(combined.Descriptions);

    public IEnumerable<string> Conclusions =>
        Scope.GroupBy(item => item.Sample, item => item.Parameter).Select(Conclude);

    private int VersionInForce => versions.FindLastIndex(version => version.IsInForce) + 1;

    private IEnumerable<(string Sample, string Parameter)> Scope =>
        results
            .Values.Where(result => result.Status != "void")
            .Select(result => (result.Row.Sample, result.Row.Parameter))
            .Union(combined.Scope)
            .Union(awaited)
            .Union(ordered);

    /// <summary>False if the step must be refused, and so change nothing.</summary>
    public bool Apply(Step step)
    {
        bool isAccepted = ApplyToResults(step);
        IEnumerable<ReferenceComponent> components = results.Values.Select(result => new ReferenceComponent(
            result.Stated,
            result.Status,
            result.IsTouched
        ));
        combined.Follow([.. components], step as Step.Reissue, guardBands[^1]);
        foreach (ReferenceResult result in results.Values)
            result.IsTouched = false;
        return isAccepted;
    }

    private bool ApplyToResults(Step step) =>
        step switch
        {
            Step.Record { Row: var row } => results.TryGetValue(row.Key, out var known)
                ? known.Seen.Contains(row)
                : Add(row),
            Step.Correct { Row: var row } => results.TryGetValue(row.Key, out var known) && Correct(known, row),
            Step.Import import => (import.Corrects || import.Rows.All(IsNewOrRepeated))
                && import.Rows.All(row => Import(row, import.Corrects)),
            Step.Withdraw withdrawal => results.TryGetValue(withdrawal.Key, out var known)
                && Withdraw(known, withdrawal.EnteredInError),
            Step.Agree agreement => Done(() => guardBands.Add(agreement.HasGuardBand)),
            Step.Publish version => Done(() => versions.Add(version)),
            Step.Reissue reissue => Done(() =>
                results
                    .Values.Where(result => result.Status == "current" && result.Row.Parameter == reissue.Parameter)
                    .ToList()
                    .ForEach(result => Reissue(result, reissue))
            ),
            Step.OrderParameter order => Done(() => ordered.Add((order.Sample, order.Parameter))),
            Step.Exclude exclusion => Exclude((exclusion.Sample, exclusion.Parameter)),
            _ => throw new NotSupportedException(),
        };

    private static bool Done(Action action)
    {
        action();
        return true;
    }

    private static decimal Number(string? value) => decimal.Parse(value!, CultureInfo.InvariantCulture);

    /// <summary>
    /// The cells that differ from the row as it was last imported, on top of the result as it is now.
    /// </summary>
    private static Row Merge(ReferenceResult result, Row row)
    {
        Row last = result.Imported ?? result.Typed;
        return result.Row with
        {
            Value = row.Value == last.Value ? result.Row.Value : row.Value,
            U = row.U == last.U ? result.Row.U : row.U,
            Method = row.Method == last.Method ? result.Row.Method : row.Method,
        };
    }

    private bool Add(Row row)
    {
        results[row.Key] = new()
        {
            Row = row,
            Typed = row,
            Seen = [row],
        };
        Decide(results[row.Key], guardBands.Count, VersionInForce);
        return true;
    }

    private bool IsNewOrRepeated(Row row) =>
        row.Value is null
        || !results.TryGetValue(row.Key, out var known)
        || known.Seen.Contains(row)
        || Merge(known, row) == known.Row;

    private bool Import(Row row, bool corrects)
    {
        bool isKnown = results.TryGetValue(row.Key, out var result);
        if (row.Value is null)
        {
            if ((!isKnown || result!.Status == "void") && awaited.Add((row.Sample, row.Parameter)))
                excluded.Remove((row.Sample, row.Parameter));
        }
        else if (!isKnown)
        {
            Add(row);
            results[row.Key].Imported = row;
        }
        else if (corrects && Merge(result!, row) is var merged && merged != result!.Row)
        {
            Change(result, merged);
            result.Imported = row;
            result.Seen.Add(row);
        }

        return true;
    }

    private bool Correct(ReferenceResult result, Row given)
    {
        Row row = given with { U = given.U ?? (result.HasRevisedU ? result.Row.U : null) };
        if (row == result.Row)
            return result.Status == "current";

        result.Typed = row with { U = row.U == result.Row.U ? result.Typed.U : row.U };
        Change(result, row);
        return true;
    }

    private void Change(ReferenceResult result, Row row)
    {
        if (result.HasRevisedU && row.U != result.Row.U)
            (result.HasRevisedU, result.WasOverridden) = (false, true);
        (result.Row, result.IsTouched) = (row, true);
        if (result.RevisedLimit is null)
            result.Seen.Add(row);
        if (result.Status == "current" || Number(row.Value) != Number(result.Stated.Value))
            Decide(result, guardBands.Count, result.IsOutOfForce ? result.Version : VersionInForce);
    }

    private bool Withdraw(ReferenceResult result, bool enteredInError)
    {
        string status = enteredInError || result.Status == "void" ? "void" : "withdrawn";
        if (status != result.Status)
            excluded.Remove((result.Row.Sample, result.Row.Parameter));
        result.IsTouched |= status != result.Status;
        (result.Status, result.WasWithdrawn) = (status, true);
        return true;
    }

    private void Reissue(ReferenceResult result, Step.Reissue reissue)
    {
        if (reissue.Factor is { } factor && result.Row.U is not null)
        {
            (result.Row, result.HasRevisedU, result.WasOverridden) = (
                result.Row with
                {
                    U = result.Row.U * factor,
                },
                true,
                false
            );
            Revised();
        }
        else if (reissue.Upper is { } upper && upper != LimitOf(result))
        {
            (result.RevisedLimit, result.WasOverridden) = (upper, false);
            Revised();
        }
        else if (reissue.Version is { } version && version != result.Version)
        {
            result.IsOutOfForce = version != VersionInForce;
            Decide(result, result.Agreement, version);
        }
        else if (reissue.CurrentAgreement && guardBands[^1] != guardBands[result.Agreement - 1])
            Decide(result, guardBands.Count, result.Version);

        void Revised()
        {
            if (result.RevisedLimit is null)
                result.Seen.Add(result.Row);
            Decide(result, result.Agreement, result.Version);
        }
    }

    private void Decide(ReferenceResult result, int agreement, int version)
    {
        (result.Status, result.Stated, result.Agreement, result.Version) = ("current", result.Row, agreement, version);
        result.IsTouched = true;
        decimal? band = guardBands[agreement - 1] ? result.Row.U : 0;
        result.Verdict =
            LimitOf(result) - band is not { } acceptance ? "withheld"
            : Number(result.Row.Value) <= acceptance ? "pass"
            : "fail";

        (string Code, bool Holds)[] findings =
        [
            ("limit-revised", result.RevisedLimit is not null),
            ("replaces-withdrawn", result.WasWithdrawn),
            ("revision-overridden", result.WasOverridden),
            ("rule-agreed-after-result", agreement > result.FirstAgreement),
            ("specification-not-in-force", result.IsOutOfForce),
        ];
        result.Findings = [.. findings.Where(finding => finding.Holds).Select(finding => finding.Code)];
        result.FirstAgreement ??= agreement;
        excluded.Remove((result.Row.Sample, result.Row.Parameter));
    }

    private decimal? LimitOf(ReferenceResult result) =>
        result.RevisedLimit
        ?? result.Row.Parameter switch
        {
            "lead" => versions[result.Version - 1].Limit,
            "iron" => 20,
            _ => null,
        };

    private bool Exclude((string Sample, string Parameter) item)
    {
        ReferenceResult? result = results.GetValueOrDefault($"{item.Sample}/{item.Parameter}");
        string? cause = Scope.Contains(item) ? CauseOf(result) : null;
        if (cause is null or "withdrawn" || (cause == "withheld" && Number(result!.Stated.Value) > LimitOf(result)))
            return false;
        excluded.Add(item);
        return true;
    }

    private string? CauseOf(ReferenceResult? result) =>
        result switch
        {
            null or { Status: "void" } => "pending",
            { Status: "withdrawn" } => "withdrawn",
            { Verdict: "withheld" } => LimitOf(result) is null ? "unmatched" : "withheld",
            _ => null,
        };

    /// <summary>A verdict, the cause for which an item is open, or "unit".</summary>
    private string StandingOf(string sample, string parameter)
    {
        if (parameter is RandomSteps.Sum or RandomSteps.Plan)
            return combined.StandingOf(sample, parameter);

        ReferenceResult? result = results.GetValueOrDefault($"{sample}/{parameter}");
        return RandomSteps.Units.Contains(parameter) && result?.Status == "current"
            ? "unit"
            : CauseOf(result) ?? result!.Verdict;
    }

    private string Conclude(IGrouping<string, string> sample)
    {
        var items = sample
            .Order()
            .Select(parameter => (Name: parameter, Standing: StandingOf(sample.Key, parameter)))
            .ToList();
        string[] verdicts = [.. items.Select(item => item.Standing).Where(standing => standing is "pass" or "fail")];
        string[] open =
        [
            .. items
                .Where(item =>
                    item.Standing is not ("pass" or "fail" or "unit") && !excluded.Contains((sample.Key, item.Name))
                )
                .Select(item => $"{item.Name} {item.Standing}"),
        ];
        string conclusion =
            verdicts.Contains("fail") ? "fail"
            : open is not [] ? "incomplete"
            : verdicts is [] ? "none"
            : "pass";
        return $"{sample.Key}: {conclusion} of {verdicts.Length}, open [{string.Join(", ", open.Order())}]";
    }

    private string Describe(ReferenceResult result) =>
        FormattableString.Invariant(
            $"{result.Row.Key}: {result.Status} {result.Verdict}, {result.Stated.Value} ± {result.Stated.U:0.##########} by {result.Stated.Method}, limit {LimitOf(result):0.###} [{string.Join(", ", result.Findings)}]"
        );

    private sealed class ReferenceResult
    {
        public required Row Row { get; set; }

        /// <summary>As people typed it, without what a reissue revised.</summary>
        public required Row Typed { get; set; }

        public required HashSet<Row> Seen { get; init; }

        public Row? Imported { get; set; }

        /// <summary>As its latest statement has it.</summary>
        public Row Stated { get; set; } = null!;

        public string Status { get; set; } = "";

        public string Verdict { get; set; } = "";

        public string[] Findings { get; set; } = [];

        public int Agreement { get; set; }

        public int? FirstAgreement { get; set; }

        public int Version { get; set; }

        public decimal? RevisedLimit { get; set; }

        public bool HasRevisedU { get; set; }

        public bool WasOverridden { get; set; }

        public bool WasWithdrawn { get; set; }

        public bool IsOutOfForce { get; set; }

        /// <summary>Whether the step that is being taken has changed it.</summary>
        public bool IsTouched { get; set; }
    }
}
