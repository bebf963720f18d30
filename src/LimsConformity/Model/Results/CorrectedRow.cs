namespace LimsConformity.Model;

/// <summary>
/// Merges a corrected row into its result. What the row says differently from when it was last imported is taken; all
/// else stays as it is now, so a fixed method name undoes neither a reissue nor a correction made by hand.
/// </summary>
internal sealed class CorrectedRow(ResultEntry imported, ResultEntry row, ResultEntry current)
{
    public ResultEntry Merge() =>
        current with
        {
            Sample = Pick(entry => entry.Sample),
            Parameter = Pick(entry => entry.Parameter),
            Method = Pick(entry => entry.Method),
            SampledAt = Pick(entry => entry.SampledAt),
            MeasuredAt = Pick(entry => entry.MeasuredAt),
            Accredited = Pick(entry => entry.Accredited),
            Provider = Pick(entry => entry.Provider),
            Requirement = MergeRequirement(),
            Result = MergeResult(),
        };

    private Requirement? MergeRequirement()
    {
        if (!Revisions.SameLimits(imported.Requirement, row.Requirement))
            return row.Requirement;
        if (row.Requirement is not { } given || imported.Requirement!.Specification == given.Specification)
            return current.Requirement;

        // A name fits only the limits that it was given for, and one that is made of the limits changes only with the
        // language.
        bool isOnlyTranslated = RequirementNames.IsOwn(given) && RequirementNames.IsOwn(imported.Requirement);
        return !isOnlyTranslated && Revisions.SameLimits(given, current.Requirement) ? given : current.Requirement;
    }

    /// <summary>Figures share their unit, so those of the row are never mixed with figures in another.</summary>
    private MeasurementResult MergeResult()
    {
        if (!Changes(entry => entry.Result))
            return current.Result;
        if (current.Result.Unit != imported.Result.Unit)
            return row.Result;

        string value = Pick(entry => entry.Result.Value);
        if (Changes(entry => entry.Result.Unit))
            return WithPoint(row.Result with { Value = value });

        // The ends of an interval belong to the value that they were given for.
        bool changesUncertainty =
            Changes(entry => entry.Result.WithoutCalibration() with { Value = "", Range = null })
            || (current.Result.Interval is not null && value != current.Result.Value);
        return WithPoint(
            (changesUncertainty ? row : current).Result with
            {
                Value = value,
                Range = Pick(entry => entry.Result.Range),
            }
        );
    }

    private MeasurementResult WithPoint(MeasurementResult merged) =>
        CorrectedPoint.Merge(merged, imported.Result, row.Result, current.Result);

    private bool Changes<T>(Func<ResultEntry, T> field) => !ConformityJson.Same(field(imported), field(row));

    private T Pick<T>(Func<ResultEntry, T> field) => field(Changes(field) ? row : current);
}
