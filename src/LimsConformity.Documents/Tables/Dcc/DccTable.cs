namespace LimsConformity.Documents;

/// <summary>
/// Lays a Digital Calibration Certificate out as a table with a row for each point, numbered from 1. From there it
/// takes the way of any table.
/// </summary>
internal static class DccTable
{
    private const int MaxProblems = 100;

    private static readonly string[] OptionsOfTables = ["sheet", "column", "layout", "sections", "header-row"];

    private static readonly (Column Role, Func<DccPoint, Cell> CellOf)[] Layout =
    [
        (Column.Sample, point => new(point.Sample)),
        (Column.Parameter, point => new(point.Parameter)),
        (Column.Stage, point => new(PointWords.Stage(point.Stage, Language.En))),
        (Column.ReferenceValue, point => Number(point.Reference)),
        (Column.Indication, point => Number(point.Indication)),
        (Column.Result, point => Number(point.Value?.Number)),
        (Column.Uncertainty, point => Number(point.Uncertainty)),
        (Column.StandardUncertainty, point => Number(point.StandardUncertainty)),
        (Column.K, point => new(point.K, CellKind.Number)),
        (Column.Unit, point => Unit(point, point.Value?.Unit)),
        (Column.Lower, point => Limit(point.Lower, ">")),
        (Column.Upper, point => Limit(point.Upper, "<")),
        (Column.LimitUnit, point => Unit(point, LimitUnitOf(point))),
        (Column.CertificateVerdict, point => new(point.Conformity)),
        (Column.SerialNumber, point => new(point.SerialNumber)),
    ];

    public static Outcome<ChosenSheet> Read(byte[] bytes, TableOptions options, CellShapes shapes)
    {
        if (options.Given.Select(option => option.Name).Intersect(OptionsOfTables).FirstOrDefault() is { } option)
            return Refusal.Invalid(option, DccMessages.DccTakesNoOption(option));

        var remarks = new DccRemarks();
        try
        {
            return DccFile.Open(bytes).Then(root => Read(new(root, remarks), remarks, options, shapes));
        }
        catch (InexactException)
        {
            return Refusal.Invalid("", InputMessages.InexactArithmetic);
        }
    }

    private static Outcome<ChosenSheet> Read(
        DccCertificate certificate,
        DccRemarks remarks,
        TableOptions options,
        CellShapes shapes
    )
    {
        List<DccPoint> points = [.. certificate.Points(options.Sample).Take(TableLimits.MaxRows + 1)];
        if (points.Count > TableLimits.MaxRows)
            return TableLimits.TooManyRows;
        if (remarks.Problems is not [])
            return Refusal.Invalid(remarks.Problems.Distinct().Take(MaxProblems));

        Cell day = new(certificate.Day);
        (Column Role, Func<DccPoint, Cell> CellOf)[] columns =
        [
            .. Layout
                .Append((Role: Column.MeasuredAt, CellOf: _ => day))
                .Where(column => column.Role == Column.Result || points.Exists(point => !column.CellOf(point).IsEmpty)),
        ];
        Heading[] headings = [.. columns.Select((column, index) => Heading.Parse(index, column.Role.Name()))];
        GridRow[] rows =
        [
            .. points.Select(
                (point, index) => new GridRow(index + 1, [.. columns.Select(column => column.CellOf(point))])
            ),
        ];
        var header = new Header
        {
            Row = new(0, [.. headings.Select(heading => new Cell(heading.Text))]),
            Headings = headings,
            Holders =
            [
                .. columns.Zip(headings, (column, heading) => new RoleHolder(column.Role, heading, IsChosen: true)),
            ],
        };
        Bilingual[] overall =
            certificate.Conformity is { } verdict && points.TrueForAll(point => point.Conformity is null)
                ? [DccMessages.DccVerdictOverall(UserText.Quote(verdict))]
                : [];
        return new ChosenSheet(new(rows), header, rows, shapes) { Notes = [.. remarks.Notes, .. overall] };
    }

    private static Cell Number(ExactDecimal? number) => new(number?.ToString(), CellKind.Number);

    private static Cell Limit(DccLimit? limit, string exclusive) =>
        limit is null ? default : new($"{(limit.IsExclusive ? exclusive : "")}{limit.Amount.Number}", CellKind.Number);

    private static string? LimitUnitOf(DccPoint point) => (point.Lower ?? point.Upper)?.Amount.Unit;

    /// <summary>
    /// A pure number has no unit, unless the other side has one: that one must then not be assumed for it.
    /// </summary>
    private static Cell Unit(DccPoint point, string? unit) =>
        new(point.Value?.Unit == SiUnits.One && LimitUnitOf(point) is null or SiUnits.One ? null : unit);
}
