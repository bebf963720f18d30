namespace LimsConformity;

/// <summary>
/// The measuring range and the uncertainty of one method for a parameter, in the unit of that parameter's row.
/// </summary>
public sealed record MethodFigures
{
    internal const string InLogarithms = " log10";

    /// <summary>The method, as results name it. Letter case, diacritics, spaces and full stops do not matter.</summary>
    public required string Method { get; init; }

    /// <summary>Its measuring range.</summary>
    public MeasuringRange? Range { get; init; }

    /// <summary>Its expanded uncertainty, in any form of <see cref="SpecificationLimit.Uncertainty"/>.</summary>
    [Digits]
    public string? Uncertainty { get; init; }

    /// <summary>The coverage factor of that uncertainty.</summary>
    [Digits]
    public string? K { get; init; }

    /// <summary>Whether it is accredited. It wins over the row's own mark.</summary>
    public bool? Accredited { get; init; }

    internal string? LogUncertainty =>
        Uncertainty?.EndsWith(InLogarithms, StringComparison.Ordinal) == true
            ? Uncertainty[..^InLogarithms.Length]
            : null;

    internal bool IsByLevel => LevelUncertainty.IsMeant(Uncertainty) && LogUncertainty is null;

    internal bool Is(string? method) => method is not null && UserText.Squeeze(method) == UserText.Squeeze(Method);

    /// <summary>The figures are checked as those of a result would be.</summary>
    internal void Check(InputCheck check, Vocabulary vocabulary, Requirement? requirement, string? unit)
    {
        if (IsByLevel)
            check.Add(LevelUncertainty.Parse(Uncertainty!).Refusal?.Under("uncertainty"));

        var probe = new MeasurementResult
        {
            Value = "1",
            Unit = unit,
            Range = Range,
            Uncertainty = IsByLevel || LogUncertainty is not null ? null : Uncertainty,
            LogUncertainty = LogUncertainty,
            K = K,
        };
        foreach (
            Problem problem in Decider
                .Hold(vocabulary, requirement, WorkedLimits.Trial(requirement, probe))
                .Refusal?.Problems
                ?? []
        )
            check.Add(problem with { Field = problem.Field.Replace("result.", "", StringComparison.Ordinal) });
    }
}
