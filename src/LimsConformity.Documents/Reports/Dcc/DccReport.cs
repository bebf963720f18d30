using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Xml;
using System.Xml.Linq;

namespace LimsConformity.Documents;

/// <summary>
/// A report as PTB's Digital Calibration Certificate 3.2.1. Figures are exact, since a program reads them.
/// </summary>
internal sealed class DccReport(ReportContent report)
{
    private static readonly XNamespace Dcc = "https://ptb.de/dcc";
    private static readonly XNamespace Si = "https://ptb.de/si";

    private readonly ReportWords words = new(report);

    public static byte[] Render(ReportContent report)
    {
        using var file = new MemoryStream();
        using (
            var writer = XmlWriter.Create(
                file,
                new()
                {
                    Indent = true,
                    NewLineChars = "\n",
                    Encoding = new UTF8Encoding(false),
                }
            )
        )
            new DccReport(report).Certificate().Save(writer);
        return file.ToArray();
    }

    /// <summary>The schema's strings may not begin or end with white space.</summary>
    private static XElement E(string name, params object?[] content) =>
        new(Dcc + name, content.Select(item => item is string text ? UserText.OneLine(text).Trim() : item));

    private static XAttribute Kind(string refType) => new("refType", refType);

    private XElement Certificate() =>
        E(
            "digitalCalibrationCertificate",
            new XAttribute(XNamespace.Xmlns + "dcc", Dcc),
            new XAttribute(XNamespace.Xmlns + "si", Si),
            new XAttribute("schemaVersion", "3.2.1"),
            E(
                "administrativeData",
                E("dccSoftware", E("software", Text("name", "LimsConformity"), E("release", Decider.EngineVersion))),
                CoreData(),
                E(
                    "items",
                    report.Samples.Select(
                        (sample, index) =>
                            E(
                                "item",
                                new XAttribute("id", $"item{index + 1}"),
                                Text("name", sample.Name),
                                E(
                                    "identifications",
                                    E("identification", E("issuer", "calibrationLaboratory"), E("value", sample.Name))
                                )
                            )
                    )
                ),
                E(
                    "calibrationLaboratory",
                    string.IsNullOrWhiteSpace(report.Laboratory.Accreditation)
                        ? null
                        : E("calibrationLaboratoryCode", report.Laboratory.Accreditation),
                    E(
                        "contact",
                        Text("name", report.Laboratory.Name),
                        E(
                            "location",
                            E("countryCode", report.Laboratory.CountryCode),
                            Text("further", report.Laboratory.Address, report.Laboratory.Contact)
                        )
                    )
                ),
                E(
                    "respPersons",
                    E(
                        "respPerson",
                        E("person", Text("name", report.Release?.By ?? words.Title)),
                        E("mainSigner", report.Release is not null)
                    )
                ),
                E(
                    "customer",
                    Text("name", report.Order.Client),
                    E("location", Text("further", words.Say("not recorded", "nie zapisano")))
                ),
                E(
                    "statements",
                    words
                        .Agreements.Select(words.Rule)
                        .Concat(words.Notes)
                        .Prepend(words.Amendment)
                        .Prepend(words.Title)
                        .OfType<string>()
                        .Select(statement => E("statement", Text("declaration", statement)))
                )
            ),
            E(
                "measurementResults",
                report.Samples.Select(
                    (sample, index) =>
                        E(
                            "measurementResult",
                            new XAttribute("refId", $"item{index + 1}"),
                            Text("name", sample.Name),
                            E("results", sample.Lines.Select(Result)),
                            E(
                                "measurementMetaData",
                                E(
                                    "metaData",
                                    Kind("basic_conformity"),
                                    Text("declaration", words.Conclusion(sample)),
                                    Conformity(sample.Deciding?.Verdict)
                                )
                            )
                        )
                )
            )
        );

    private XElement CoreData()
    {
        DateOnly[] days =
        [
            .. report.Lines.Select(line =>
                Moment.Parse(line.Entry.MeasuredAt, report.Zone)?.Day ?? Moment.Of(line.RecordedAt, report.Zone).Day
            ),
        ];
        return E(
            "coreData",
            E("countryCodeISO3166_1", report.Laboratory.CountryCode),
            E("usedLangCodeISO639_1", report.Language.Code()),
            E("mandatoryLangCodeISO639_1", report.Language.Code()),
            E("uniqueIdentifier", report.Release is { } release ? $"{release.Number}" : $"DRAFT {report.Order.Number}"),
            E(
                "identifications",
                E(
                    "identification",
                    E("issuer", "calibrationLaboratory"),
                    E("value", report.Order.Number),
                    Text("name", words.Say("Order", "Zlecenie"))
                )
            ),
            E("beginPerformanceDate", days.Min().ToString("O", CultureInfo.InvariantCulture)),
            E("endPerformanceDate", days.Max().ToString("O", CultureInfo.InvariantCulture)),
            E("performanceLocation", "laboratory"),
            report.Release is null ? null : E("issueDate", words.Day(report.MadeAt)),
            report is { Release: not null, Previous: { } previous }
                ? E(
                    "reportAmendedSubstituted",
                    E("typeOfChange", "substituted"),
                    E("replacedUniqueIdentifier", $"{previous.Number}")
                )
                : null
        );
    }

    private XElement Result(ReportLine line)
    {
        var printed = new LineWords(line, report.Language);
        StatementView view = line.View;
        Requirement? limits = view.Statement.Requirement;
        XElement[] bounds =
        [
            .. Limit("basic_toleranceLimitLower", limits?.Lower, limits?.Unit ?? view.Unit, limits?.LowerExclusive),
            .. Limit("basic_toleranceLimitUpper", limits?.Upper, limits?.Unit ?? view.Unit, limits?.UpperExclusive),
            .. Limit("basic_acceptanceLimitLower", view.AcceptanceLower, view.Unit, limits?.LowerExclusive),
            .. Limit("basic_acceptanceLimitUpper", view.AcceptanceUpper, view.Unit, limits?.UpperExclusive),
        ];
        return E(
            "result",
            Text("name", view.Parameter),
            E(
                "data",
                E(
                    "quantity",
                    Kind("basic_measuredValue"),
                    Text("description", $"{printed.Figures.Result} {view.Unit}"),
                    DecimalText.IsNumber(view.Reported)
                        ? Real(view.Reported!, view.Unit, Uncertainty(line))
                        : Text("noQuantity", view.Reported),
                    view.Method is null ? null : E("usedMethods", E("usedMethod", Text("name", view.Method))),
                    E(
                        "measurementMetaData",
                        E(
                            "metaData",
                            Kind("basic_conformity"),
                            E("reference", view.StatementId.ToString()),
                            Text("declaration", [printed.Statement, .. printed.Warnings]),
                            Conformity(line.Verdict),
                            bounds is [] ? null : E("data", [.. bounds])
                        )
                    )
                )
            )
        );
    }

    private IEnumerable<XElement> Limit(string kind, string? value, string? unit, bool? isExclusive) =>
        value is null
            ? []
            :
            [
                E(
                    "quantity",
                    Kind(kind),
                    isExclusive == true
                        ? Text(
                            "description",
                            words.Say("The limit itself lies outside.", "Sama wartość graniczna nie jest dopuszczalna.")
                        )
                        : null,
                    Real(value.Trim(), unit)
                ),
            ];

    private static XElement Real(string value, string? unit, XElement? uncertainty = null) =>
        new(Si + "real", new XElement(Si + "value", value), new XElement(Si + "unit", SiUnits.Of(unit)), uncertainty);

    /// <summary>D-SI takes no coverage factor below 1; the description then still gives U.</summary>
    private static XElement? Uncertainty(ReportLine line)
    {
        MeasurementResult result = line.View.Statement.Result;
        if (line.View is not { Uncertainty: { } amount, K: { } k } || DecimalText.Known(k) < 1)
            return null;

        var shape = new Shape(
            result.Distribution ?? ResultDistribution.Normal,
            DecimalText.Parse(result.DegreesOfFreedom?.Trim())?.ToDouble() ?? 0
        );
        double coverage = 1 - (2 * shape.Tail(DecimalText.Known(k).ToDouble()));
        return new(
            Si + "expandedUnc",
            new XElement(Si + "uncertainty", amount),
            new XElement(Si + "coverageFactor", k),
            new XElement(
                Si + "coverageProbability",
                coverage.ToString(coverage > 0.99 ? "0.0000" : "0.00", CultureInfo.InvariantCulture)
            ),
            new XElement(Si + "distribution", shape.Distribution.Code())
        );
    }

    private static XElement? Conformity(Verdict? verdict) =>
        verdict is null ? null : E("conformity", JsonNamingPolicy.CamelCase.ConvertName(verdict.Value.ToString()));

    private XElement Text(string name, params string?[] paragraphs) =>
        E(
            name,
            paragraphs
                .Where(text => !string.IsNullOrWhiteSpace(text))
                .DefaultIfEmpty("-")
                .Select(text => E("content", new XAttribute("lang", report.Language.Code()), text))
        );
}
