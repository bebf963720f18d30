namespace LimsConformity.Documents;

/// <summary>Reads what the rows of one table say of their calibration points, once and in order.</summary>
internal sealed class RowPoints(Header header)
{
    private readonly bool hasFigures = header.Holders.Any(holder => holder.Column.IsOfCalibration());
    private readonly List<int> withoutIndication = [];

    /// <summary>The stage that the last row with nothing else in it named.</summary>
    private CalibrationStage? section;

    public IEnumerable<Bilingual> Notes =>
        withoutIndication is [] ? [] : [PointMessages.IndicationsNotKept(string.Join(", ", withoutIndication))];

    /// <summary>Whether the row only names the stage of the rows below it.</summary>
    public bool OpensStage(GridRow row)
    {
        CalibrationStage? opened = StageWords.OpenedBy(row, header);
        section = opened ?? section;
        return opened is not null;
    }

    /// <summary>Null where the row names none, or one that is unknown.</summary>
    public CalibrationStage? StageOf(RowReader row) =>
        PointCells.IsBlank(row[Column.Stage]) ? section : StageWords.FindAny(row[Column.Stage].Text);

    public AwaitedPoint? Awaited(RowReader row)
    {
        if (!hasFigures)
            return null;

        Outcome<string?> reference = PointCells.Parse(row, Column.ReferenceValue, unit: null);
        var point = new AwaitedPoint(StageOf(row), reference.IsRefused ? null : reference.Value);
        return point is (null, null) ? null : point;
    }

    /// <summary>The unit of a row whose indication names none.</summary>
    public string? UnitOf(RowReader row) =>
        CalibrationRoles.HoldsIndications(header)
            ? PointCells.UnitIn(row, Column.Indication)
                ?? PointCells.UnitIn(row, Column.ReferenceValue)
                ?? header[Column.ReferenceValue]?.Unit
            : header[Column.Nominal]?.Unit;

    /// <summary>The result with its point. One that was read from a column of indications becomes the error.</summary>
    public MeasurementResult AddTo(MeasurementResult result, RowReader row)
    {
        if (!hasFigures && section is null)
            return result;
        if (StageOf(row) is null && !PointCells.IsBlank(row[Column.Stage]))
            row.Fail(Column.Stage, PointMessages.StageUnknown(UserText.Quote(row[Column.Stage].Text)));

        MeasurementResult point = result with
        {
            ReferenceValue = PointCells.Figure(row, Column.ReferenceValue, result.Unit),
            Span = PointCells.Figure(row, Column.Span, result.Unit),
            Resolution = PointCells.Figure(row, Column.Resolution, result.Unit),
            Stage = StageOf(row),
        };
        if (CalibrationRoles.HoldsIndications(header))
            return AsError(point, row);

        if (header[Column.Nominal] is not null && header[Column.Error] is not null)
            CheckError(row, result.Value, PointCells.Figure(row, Column.Nominal, result.Unit), result.Unit);
        return WithIndication(point, row);
    }

    public static string? StatedVerdict(RowReader row)
    {
        string? word = row.Text(Column.CertificateVerdict);
        if (word is null || StatedVerdicts.IsKnown(word))
            return word;

        row.Fail(Column.CertificateVerdict, PointMessages.DccVerdictUnknown(UserText.Quote(word)));
        return null;
    }

    /// <summary>
    /// An error that was worked out before rounding may differ from the difference in its last digit. The difference
    /// must not then pass where that error would fail.
    /// </summary>
    public static void CheckErrorAgainstLimits(RowReader row, MeasurementResult point, Requirement? requirement)
    {
        if (row.Failed || PointCells.IsBlank(row[Column.Error]) || !CalibrationRoles.HoldsIndications(row.Header))
            return;
        if (point.Indication is null || DecimalText.Parse(point.Value) is not { } difference)
            return;
        if (PointCells.Figure(row, Column.Error, point.Unit) is not { } stated)
            return;

        double gap = Math.Abs(DecimalText.Known(stated).DistanceFrom(difference));
        double rounding = Math.Max(Math.Pow(10, DecimalText.LastPlace(stated)) * 0.501, NoiseOf(point.Indication));
        if (gap <= rounding || WorkedLimits.OrAsStated(requirement, point) is not { } limits)
            return;
        if (IsOutside(stated) && !IsOutside(point.Value))
            row.Fail(Column.Error, CalibrationMessages.ErrorContradictsIndication(stated, point.Value));

        bool IsOutside(string error) =>
            PointCells.Convert(error, point.Unit, limits.Unit) is { IsRefused: false, Value: { } digits }
            && DecimalText.Known(digits) is var own
            && (own < DecimalText.Parse(limits.Lower) || own > DecimalText.Parse(limits.Upper));
    }

    /// <summary>What a spreadsheet's binary arithmetic may add to a difference from this value.</summary>
    private static double NoiseOf(string value) => 1e-12 * Math.Abs(DecimalText.Known(value).ToDouble());

    private static MeasurementResult AsError(MeasurementResult point, RowReader row)
    {
        // A row that was not read has no error, and would only get a second problem for it.
        if (row.Failed)
            return point with { ReferenceValue = "0", Span = "1", Resolution = "1" };

        if (!Values.IsNumber(point.Value))
        {
            // A check in words, such as that of the display, may stand among the points.
            if (point.ReferenceValue is not null || !char.IsLetter(point.Value[0]))
                row.Take<string?>(
                    Column.Result,
                    CellText.Unreadable(row[Column.Result], PointMessages.ExpectedPointFigure)
                );
            return point;
        }

        CheckError(row, point.Value, point.ReferenceValue, point.Unit);
        return point with
        {
            Indication = point.Value,
            Value = DecimalText.Difference(point.Value, point.ReferenceValue) ?? "",
        };
    }

    /// <summary>
    /// The table's own error may be rounded, or carry a spreadsheet's binary noise, but may not be another.
    /// </summary>
    private static void CheckError(RowReader row, string value, string? origin, string? unit)
    {
        if (
            DecimalText.Difference(value, origin) is not { } difference
            || PointCells.Figure(row, Column.Error, unit) is not { } stated
        )
            return;

        double slack = Math.Max(Math.Pow(10, DecimalText.LastPlace(stated)), NoiseOf(value));
        if (Math.Abs(DecimalText.Known(stated).DistanceFrom(DecimalText.Known(difference))) > slack * 1.001)
            row.Fail(Column.Error, CalibrationMessages.ErrorContradictsIndication(stated, difference));
    }

    /// <summary>
    /// Where the error is the result, it is judged as given. An indication is kept only if it agrees.
    /// </summary>
    private MeasurementResult WithIndication(MeasurementResult point, RowReader row)
    {
        if (PointCells.IsBlank(row[Column.Indication]))
            return point;

        if (
            PointCells.Parse(row, Column.Indication, point.Unit) is { IsRefused: false, Value: { } indication }
            && DecimalText.Difference(DecimalText.Difference(indication, point.ReferenceValue), point.Value) is not null
            && CalibrationPoint.IsErrorOf(
                point.Value,
                DecimalText.Known(indication),
                DecimalText.Known(point.ReferenceValue!)
            )
        )
            return point with { Indication = indication };

        withoutIndication.Add(row.Cells.Number);
        return point;
    }
}
