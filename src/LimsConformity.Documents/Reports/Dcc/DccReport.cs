using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using static LimsConformity.Documents.DccElements;

namespace LimsConformity.Documents;

/// <summary>
/// A report as PTB's Digital Calibration Certificate 3.2.1. Figures are exact, since a program reads them.
/// </summary>
internal sealed class DccReport(ReportContent report)
{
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

    private static string IdOf(int index) => $"item{index + 1}";

    private static XElement Identification(string issuer, string value, XElement? name = null) =>
        E("identification", E("issuer", issuer), E("value", value), name);

    private XElement Certificate()
    {
        var results = new DccResults(report.Language);
        XElement software = E(
            "dccSoftware",
            E("software", Text("name", "LimsConformity"), E("release", Decider.EngineVersion))
        );
        XElement signer = E(
            "respPerson",
            E("person", Text("name", report.Release?.Signatory ?? words.Title)),
            E("mainSigner", report.Release is not null)
        );
        return E(
            "digitalCalibrationCertificate",
            new XAttribute(XNamespace.Xmlns + "dcc", Dcc),
            new XAttribute(XNamespace.Xmlns + "si", Si),
            new XAttribute("schemaVersion", "3.2.1"),
            E(
                "administrativeData",
                software,
                CoreData(),
                Items(),
                Laboratory(),
                E("respPersons", signer),
                Customer(),
                Statements()
            ),
            E(
                "measurementResults",
                report.Samples.Select((sample, index) => results.Of(sample, IdOf(index))).DefaultIfEmpty(results.None())
            )
        );
    }

    private XElement Items() =>
        E(
            "items",
            report
                .Samples.Select((sample, index) => Item(index, sample.Name, sample.Details))
                .DefaultIfEmpty(Item(0, "-", null))
        );

    private XElement Item(int index, string name, SampleDetails? details)
    {
        string[] facts = [.. DetailWords.Of(details, report.Language).Select(fact => fact.ToString())];
        XElement? serialNumber = details?.SerialNumber is { } serial ? Identification("manufacturer", serial) : null;
        return E(
            "item",
            new XAttribute("id", IdOf(index)),
            Text("name", name),
            facts is [] ? null : Text("description", facts),
            E("identifications", Identification("calibrationLaboratory", name), serialNumber)
        );
    }

    private XElement Laboratory()
    {
        Letterhead heading = report.Letterhead;
        XElement location = E(
            "location",
            E("countryCode", report.Laboratory.CountryCode),
            Text("further", heading.Address, heading.Contact)
        );
        return E(
            "calibrationLaboratory",
            heading.Accreditation is null ? null : E("calibrationLaboratoryCode", heading.Accreditation),
            E("contact", Text("name", heading.Name), location)
        );
    }

    private XElement Customer()
    {
        OrderDetails details = report.Order.Details;
        string address = details.ClientAddress ?? words.Say("not recorded", "nie zapisano");
        return E(
            "customer",
            Text("name", report.Order.Client),
            E("location", Text("further", address, details.ClientContact))
        );
    }

    private XElement Statements()
    {
        var amendment = new AmendmentWords(report);
        string?[] statements =
        [
            words.Title,
            words.Amendment,
            amendment.OwnReason,
            .. amendment.Changes.Select(change => change.ToString()),
            .. words.OrderDetails.Select(fact => fact.ToString()),
            .. words.Specifications.Select(fact => fact.ToString()),
            .. words.Agreements.Select(words.Rule),
            .. words.Notes,
        ];
        return E(
            "statements",
            statements.OfType<string>().Select(statement => E("statement", Text("declaration", statement)))
        );
    }

    private XElement CoreData()
    {
        DateOnly[] days =
        [
            .. report
                .Lines.Select(line =>
                    Moment.Parse(line.Entry.MeasuredAt, report.Zone)?.Day ?? Moment.Of(line.RecordedAt, report.Zone).Day
                )
                .DefaultIfEmpty(Moment.Of(report.MadeAt, report.Zone).Day),
        ];
        return E(
            "coreData",
            E("countryCodeISO3166_1", report.Laboratory.CountryCode),
            E("usedLangCodeISO639_1", report.Language.Code()),
            E("mandatoryLangCodeISO639_1", report.Language.Code()),
            E(
                "uniqueIdentifier",
                report.Release is { } release ? release.PrintedNumber : $"DRAFT {report.Order.Number}"
            ),
            E(
                "identifications",
                Identification(
                    "calibrationLaboratory",
                    report.Order.Number,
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
                    E("replacedUniqueIdentifier", previous.PrintedNumber)
                )
                : null
        );
    }

    private XElement Text(string name, params string?[] paragraphs) => Paragraphs(report.Language, name, paragraphs);
}
