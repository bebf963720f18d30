namespace LimsConformity.Model;

/// <summary>The one rule by which a sample's items become its conclusion.</summary>
internal static class Concluding
{
    public static SampleConclusion From(string sample, IReadOnlyList<ScopeItem> items)
    {
        if (!items.Any(item => item.Stage == CalibrationStage.AsFound))
            return OfAll(sample, items);

        SampleConclusion asFound = OfAll(sample, [.. items.Where(item => item.Stage != CalibrationStage.AsLeft)]);
        return OfAll(sample, [.. items.Where(item => item.ReplacedBy is null)]) with { AsFound = asFound.Conclusion };
    }

    private static SampleConclusion OfAll(string sample, IReadOnlyList<ScopeItem> items)
    {
        ScopeItem[] unsettled = [.. items.Where(item => item.Open is not null)];
        OpenItem[] open =
        [
            .. unsettled
                .Where(item => item.ExcludedBecause is null)
                .Select(item => new OpenItem(item.Parameter, item.Open!.Value))
                .Distinct(),
        ];
        return new()
        {
            Sample = sample,
            Conclusion = From(items.Max(item => item.Verdict), isAnyOpen: open is not []),
            Compared = items
                .Where(item => item.Verdict is not null)
                .DistinctBy(item => SpecificationLimit.KeyOf(item.Row ?? item.Parameter))
                .Count(),
            Open = open,
            Excluded =
            [
                .. unsettled
                    .Where(item => item.ExcludedBecause is not null)
                    .Select(item => new ExcludedItem(item.Parameter, item.Open!.Value, item.ExcludedBecause!))
                    .Distinct(),
            ],
        };
    }

    /// <summary>The verdict that a conclusion amounts to, or null if it is none.</summary>
    public static Verdict? ToVerdict(this Conclusion conclusion) =>
        conclusion switch
        {
            Conclusion.Pass => Verdict.Pass,
            Conclusion.ConditionalPass => Verdict.ConditionalPass,
            Conclusion.ConditionalFail => Verdict.ConditionalFail,
            Conclusion.Fail => Verdict.Fail,
            _ => null,
        };

    private static Conclusion From(Verdict? worst, bool isAnyOpen) =>
        worst switch
        {
            Verdict.Fail => Conclusion.Fail,
            Verdict.ConditionalFail => Conclusion.ConditionalFail,
            _ when isAnyOpen => Conclusion.Incomplete,
            Verdict.ConditionalPass => Conclusion.ConditionalPass,
            Verdict.Pass => Conclusion.Pass,
            _ => Conclusion.None,
        };
}
