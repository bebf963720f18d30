using System.Text.Json.Serialization;

namespace LimsConformity.Reports;

/// <summary>What ISO/IEC 17025 asks a report to say, and only someone's record can supply.</summary>
[JsonConverter(typeof(CodeConverter<ReportItem>))]
internal enum ReportItem
{
    LaboratoryName,
    LaboratoryAddress,
    ClientContact,
    Place,
    Method,
    Description,
    Condition,
    ReceivedAt,
    SampledAt,
    MeasuredAt,
    SamplingMethod,
    Uncertainty,
    AmbientConditions,
    Traceability,
}

/// <summary>
/// An item that a report lacks. It stops no release, because whether an item applies is the laboratory's judgement.
/// </summary>
/// <param name="Item">The item.</param>
/// <param name="Clause">The clause of ISO/IEC 17025:2017 that asks for it.</param>
/// <param name="Samples">
/// The first of the samples that lack it; none for an item of the laboratory or the order.
/// </param>
/// <param name="SampleCount">How many samples lack it.</param>
internal sealed record MissingDetail(ReportItem Item, string Clause, IReadOnlyList<string> Samples, int SampleCount)
{
    private const int MaxSamples = 10;

    public static IReadOnlyList<MissingDetail> AllOf(ReportContent report)
    {
        OrderDetails order = report.Order.Details;
        bool isCalibration = report.Kind == OrderKind.Calibration;
        MissingDetail?[] missing =
        [
            OfReport(ReportItem.LaboratoryName, "7.8.2.1 b", report.Letterhead.Name),
            OfReport(ReportItem.LaboratoryAddress, "7.8.2.1 b", report.Letterhead.Address),
            OfDetails(ReportItem.Place, "7.8.2.1 c", details => details.TestingPlace ?? report.Letterhead.Premises),
            OfReport(ReportItem.ClientContact, "7.8.2.1 e", order.ClientAddress ?? order.ClientContact),
            OfResults(ReportItem.Method, "7.8.2.1 f", line => line.Entry.Method),
            OfDetails(ReportItem.Description, "7.8.2.1 g", details => details.Description),
            OfDetails(ReportItem.Condition, "7.8.2.1 g", details => details.Condition),
            OfDetails(ReportItem.ReceivedAt, "7.8.2.1 h", details => details.ReceivedAt),
            OfSamples(ReportItem.SampledAt, "7.8.2.1 h", sample => WasSampled(sample) && !HasSamplingDate(sample)),
            OfResults(ReportItem.MeasuredAt, "7.8.2.1 i", line => line.Entry.MeasuredAt),
            OfSamples(ReportItem.SamplingMethod, "7.8.2.1 k", sample =>
                WasSampled(sample) && sample.Details?.SamplingMethod is null
            ),
            isCalibration ? OfResults(ReportItem.Uncertainty, "7.8.4.1 a", line => line.View.K) : null,
            isCalibration
                ? OfDetails(ReportItem.AmbientConditions, "7.8.4.1 b", details => details.AmbientConditions)
                : null,
            isCalibration ? OfDetails(ReportItem.Traceability, "7.8.4.1 c", details => details.Traceability) : null,
        ];
        return [.. missing.OfType<MissingDetail>()];

        static MissingDetail? OfReport(ReportItem item, string clause, string? value) =>
            value is null ? new(item, clause, [], 0) : null;

        MissingDetail? OfDetails(ReportItem item, string clause, Func<SampleDetails, string?> value) =>
            OfSamples(item, clause, sample => value(sample.Details ?? new()) is null);

        MissingDetail? OfResults(ReportItem item, string clause, Func<ReportLine, string?> value) =>
            OfSamples(item, clause, sample => sample.Lines.Any(line => IsMeasured(line) && value(line) is null));

        MissingDetail? OfSamples(ReportItem item, string clause, Func<ReportSample, bool> lacks)
        {
            string[] names = [.. report.Samples.Where(lacks).Select(sample => sample.Name)];
            return names is [] ? null : new(item, clause, [.. names.Take(MaxSamples)], names.Length);
        }
    }

    /// <summary>A sum or a plan has no method or date but those of the results that it rests on.</summary>
    private static bool IsMeasured(ReportLine line) => !line.IsWithdrawn && line.View.Statement.Combination is null;

    /// <summary>Sampling is asked about only where something is on record about it.</summary>
    private static bool WasSampled(ReportSample sample) =>
        HasSamplingDate(sample)
        || (sample.Details?.SampledBy ?? sample.Details?.SamplingPlace ?? sample.Details?.SamplingMethod) is not null;

    private static bool HasSamplingDate(ReportSample sample) =>
        sample.Details?.SampledAt is not null || sample.Lines.Any(line => line.Entry.SampledAt is not null);
}
