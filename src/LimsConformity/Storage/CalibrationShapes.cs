using LimsConformity.Model;

namespace LimsConformity.Storage;

/// <summary>The members that calibration added to events in release 1.2.0.</summary>
internal static class CalibrationShapes
{
    public static bool AreIn(ConformityEvent happened) =>
        happened switch
        {
            MeasurementResultCorrected { Row: { } row } when AreIn(row.Result, row.Requirement) => true,
            ResultEvent { Entry: var entry } => AreIn(entry.Result, entry.Requirement),
            IStatementEvent { Statement: var statement } => AreIn(statement.Result, statement.Requirement),
            ResultAwaited awaited => awaited.Point is not null,
            SpecificationPublished published => published.Specification.Limits.Any(limit =>
                limit.Requirement?.IsWorkedOut() == true
            ),
            ReportConcluded concluded => concluded.Conclusions.Any(sample => sample.AsFound is not null),
            _ => false,
        };

    private static bool AreIn(MeasurementResult result, Requirement? requirement) =>
        result.HasCalibration() || requirement?.IsWorkedOut() == true;
}
