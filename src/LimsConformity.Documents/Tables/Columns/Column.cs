namespace LimsConformity.Documents;

/// <summary>What a column can hold.</summary>
internal enum Column
{
    Key,
    Sample,
    Parameter,
    Aliases,
    Formula,
    BelowRange,
    Combine,
    Qualifier,
    Result,
    Uncertainty,
    StandardUncertainty,

    /// <summary>U in decimal logarithms.</summary>
    LogUncertainty,
    K,
    Unit,
    Limit,
    Lower,
    Upper,
    LimitSign,
    LimitUnit,
    Specification,
    Method,
    Range,
    SampledAt,
    MeasuredAt,
    ReferenceValue,
    Indication,

    /// <summary>The table's own figure for the error, which is only checked.</summary>
    Error,

    /// <summary>Beside it, the columns of limits hold deviations.</summary>
    Nominal,
    Span,
    Resolution,
    Stage,
    CertificateVerdict,
    DetectionLimit,
    DetectionLimitUnit,

    /// <summary>Yes if the substance was detected, or the same in words.</summary>
    Detected,

    /// <summary>Yes if the number is only a bound from above.</summary>
    Censored,
    UncertaintyKind,

    // From here on a column holds a detail, which decides no verdict.
    Groups,
    Accredited,
    Provider,
    SampleDescription,
    SampleCondition,
    ReceivedAt,
    SampledBy,
    SamplingPlace,
    SamplingMethod,
    TestingPlace,
    MethodDeviations,
    SuppliedByClient,
    SerialNumber,
    AmbientConditions,
    Traceability,
    ClientAddress,
    ClientContact,
    Purpose,
    OrderKind,
    OrderReference,
    ClientReference,
}

internal static class Columns
{
    private static readonly Dictionary<string, (Column Column, int Rank)> ByHeading = IndexHeadings();

    public static string Name(this Column column) => column.Code().Replace('-', ' ');

    public static Column? Find(string name)
    {
        if (ByHeading.TryGetValue(Heading.KeyOf(name), out var found))
            return found.Column;
        return name is "±" or "+/-" ? Column.Uncertainty : null;
    }

    /// <summary>
    /// The list of <see cref="HeadingNames"/> that holds the name, from 1. A lone ± is a second choice.
    /// </summary>
    public static int RankOf(string name) => ByHeading.TryGetValue(Heading.KeyOf(name), out var found) ? found.Rank : 2;

    public static bool HoldsLimits(this Column column) => column is Column.Limit or Column.Lower or Column.Upper;

    public static bool HoldsUncertainty(this Column column) =>
        column is Column.Uncertainty or Column.StandardUncertainty or Column.LogUncertainty;

    public static bool HoldsNumbers(this Column column) =>
        column is Column.Result or Column.K or Column.Range or (>= Column.ReferenceValue and <= Column.Resolution)
        || column.HoldsLimits()
        || column.HoldsUncertainty();

    /// <summary>Whether a heading gives the role only in company: see <see cref="CalibrationRoles"/>.</summary>
    public static bool IsOfCalibration(this Column column) =>
        column is >= Column.ReferenceValue and <= Column.CertificateVerdict;

    public static bool HoldsDetails(this Column column) => column >= Column.Groups;

    /// <summary>
    /// Whether the column matters in some rows at most, so that a rival for it need not stop the reading.
    /// </summary>
    public static bool IsAuxiliary(this Column column) => column >= Column.DetectionLimit;

    private static Dictionary<string, (Column Column, int Rank)> IndexHeadings()
    {
        Dictionary<string, (Column, int)> index = Enum.GetValues<Column>()
            .ToDictionary(column => Heading.KeyOf(column.Code()), column => (column, 1));
        Add(HeadingNames.First, 1);
        Add(HeadingNames.Second, 2);
        Add(HeadingNames.Third, 3);
        Add(CalibrationHeadings.OptionNames, 3);
        return index;

        void Add(Dictionary<Column, string> headings, int rank)
        {
            foreach (var (column, names) in headings)
            {
                foreach (string name in names.Split('|'))
                    index.TryAdd(Heading.KeyOf(name), (column, rank));
            }
        }
    }
}
