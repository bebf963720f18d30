using System.Xml.Linq;
using static LimsConformity.Documents.DccElements;

namespace LimsConformity.Documents;

/// <summary>Finds the points in a certificate's results, and names whatever else those hold.</summary>
internal sealed class DccCertificate(XElement root, DccRemarks remarks)
{
    /// <summary>
    /// What stands in these describes the circumstances or the laboratory's own standards, and is not judged.
    /// </summary>
    private static readonly XName[] Circumstances =
    [
        Dcc + "influenceConditions",
        Dcc + "measuringEquipments",
        Dcc + "usedMethods",
        Dcc + "usedSoftware",
    ];

    private readonly XElement? items = root.Element(Dcc + "administrativeData")?.Element(Dcc + "items");
    private readonly HashSet<XElement> used = [];

    /// <summary>The last day of the calibration.</summary>
    public string? Day =>
        root.Elements(Dcc + "administrativeData")
            .Elements(Dcc + "coreData")
            .Elements(Dcc + "endPerformanceDate")
            .Select(date => string.Concat(date.Value.Trim().Take("yyyy-MM-dd".Length)))
            .FirstOrDefault();

    /// <summary>The verdict on the whole, if it gives one.</summary>
    public string? Conformity =>
        root.Elements(Dcc + "administrativeData")
            .Elements(Dcc + "statements")
            .Descendants(Dcc + "conformity")
            .FirstOrDefault()
            ?.Value.Trim();

    /// <summary>
    /// Read them all before the remarks. <paramref name="sample"/> names a certificate's only instrument.
    /// </summary>
    public IEnumerable<DccPoint> Points(string? sample)
    {
        Dictionary<string, XElement> byId = (items?.Elements(Dcc + "item") ?? [])
            .Where(item => item.Attribute("id") is not null)
            .DistinctBy(item => item.Attribute("id")!.Value)
            .ToDictionary(item => item.Attribute("id")!.Value);
        (string Name, string? Serial) whole = InstrumentOf(null);
        var sections = (
            from section in root.Elements(Dcc + "measurementResults").Elements(Dcc + "measurementResult")
            let cited = DccFile.Words(section.Attribute("refId")?.Value).Where(byId.ContainsKey).ToList()
            select (
                Element: section,
                Instrument: cited is [var id] ? InstrumentOf(byId[id]) : whole,
                Stage: StageIn(section)
            )
        ).ToList();
        bool isOfOne = sections.DistinctBy(section => section.Instrument.Name).Count() == 1;

        // Sections of one instrument and stage are its channels or ranges, whose results may have the same names.
        bool needsSectionNames = sections
            .CountBy(section => (section.Instrument.Name, section.Stage))
            .Any(pair => pair.Value > 1);
        foreach (var (section, (name, serial), stage) in sections)
        {
            var named = new DccPoint(
                isOfOne ? sample ?? name : name,
                needsSectionNames ? $"{DccFile.NameOf(section)}: " : "",
                stage
            )
            {
                SerialNumber = serial,
            };
            foreach (
                DccPoint point in section
                    .Elements(Dcc + "results")
                    .Elements(Dcc + "result")
                    .SelectMany(result => PointsOf(result, named))
            )
                yield return point;
            NameUnused(section);
        }
    }

    /// <summary>The quantities that are no part of metadata or circumstances.</summary>
    private static IEnumerable<XElement> QuantitiesIn(XElement parent) =>
        parent
            .Elements()
            .SelectMany(child =>
                child.Name == Dcc + "quantity" ? [child]
                : child.Name == Dcc + "list" || child.Name == Dcc + "data" ? QuantitiesIn(child)
                : []
            );

    private static bool HasLimits(XElement quantity) =>
        DccQuantity
            .MetadataOf(quantity)
            .Descendants(Dcc + "quantity")
            .Any(limit => DccKinds.Limits.Any(limit.IsOfKind));

    private static string? SerialOf(XElement item) =>
        item.Elements(Dcc + "identifications")
            .Elements(Dcc + "identification")
            .Where(identification => identification.Element(Dcc + "issuer")?.Value == "manufacturer")
            .Select(identification => UserText.Tidy(identification.Element(Dcc + "value")?.Value))
            .FirstOrDefault();

    /// <summary>
    /// An item by its name and serial number, so that two hygrometers of one order are two samples. A name that is
    /// the laboratory's own identification needs no number.
    /// </summary>
    private (string Name, string? Serial) InstrumentOf(XElement? item)
    {
        XElement? first = item ?? items?.Element(Dcc + "item");
        string name = DccFile.NameOf(item) ?? DccFile.NameOf(items) ?? DccFile.NameOf(first) ?? RowNames.Unnamed;
        string? serial = (item is null && items is not null ? SerialOf(items) : null)
            ?? (first is null ? null : SerialOf(first));
        bool isIdentifier = first?.Descendants(Dcc + "value").Any(value => value.Value.Trim() == name) == true;
        return (isIdentifier || serial is null ? name : $"{name} {serial}", serial);
    }

    private IEnumerable<DccPoint> PointsOf(XElement result, DccPoint named)
    {
        named = named with { Parameter = named.Parameter + (DccFile.NameOf(result) ?? RowNames.Unnamed) };
        List<(XElement Quantity, XElement[] Siblings, bool IsAlone)> judged = [];
        foreach (
            XElement[] siblings in QuantitiesIn(result)
                .GroupBy(quantity => quantity.Parent)
                .Select(group => group.ToArray())
        )
        {
            // A measured value beside an error is its indication, unless it has limits of its own.
            bool hasError = siblings.Any(quantity => quantity.IsOfKind(DccKinds.Error));
            XElement[] own = Array.FindAll(siblings, quantity =>
                quantity.IsOfKind(DccKinds.Error)
                || HasLimits(quantity)
                || (!hasError && quantity.IsOfKind(DccKinds.Measured))
            );

            // Beside several errors it is not known whose reference values and indications the others are.
            bool isOnlyError = own.Count(quantity => quantity.IsOfKind(DccKinds.Error)) == 1;
            judged.AddRange(
                own.Select(quantity =>
                    (quantity, isOnlyError && quantity.IsOfKind(DccKinds.Error) ? siblings : [], own.Length == 1)
                )
            );
        }

        if (judged is [])
        {
            remarks.Unread.Add(named.Parameter);
            return [named];
        }

        bool needsOwnNames = judged.DistinctBy(one => DccFile.NameOf(one.Quantity)).Count() > 1;
        return judged.SelectMany(one =>
        {
            DccPoint staged = named with
            {
                Parameter =
                    needsOwnNames && DccFile.NameOf(one.Quantity) is { } own
                        ? $"{named.Parameter}: {own}"
                        : named.Parameter,
                Stage = one.Quantity.AncestorsAndSelf()
                    .TakeWhile(owner => owner != result)
                    .Select(StageIn)
                    .FirstOrDefault(stage => stage is not null)
                    ?? named.Stage,
            };
            return PointsOf(one.Quantity, one.Siblings, one.IsAlone, staged);
        });
    }

    private IEnumerable<DccPoint> PointsOf(XElement element, XElement[] siblings, bool isAlone, DccPoint named)
    {
        var quantity = new DccQuantity(element, isAlone, remarks);
        foreach (DccPoint point in quantity.Points(named, Only(DccKinds.Reference), Only(DccKinds.Measured)))
            yield return point;
        used.UnionWith(quantity.Used.Append(element));

        XElement? Only(string kind) =>
            Array.FindAll(siblings, sibling => sibling.IsOfKind(kind)) is [var only] ? only : null;
    }

    /// <summary>The stage that an element's own influence conditions give.</summary>
    private CalibrationStage? StageIn(XElement owner)
    {
        CalibrationStage? found = null;
        foreach (XElement status in owner.Elements(Dcc + "influenceConditions").Elements().Elements(Dcc + "status"))
        {
            CalibrationStage? stage = status.Value.Trim() switch
            {
                "beforeAdjustment" or "beforeRepair" => CalibrationStage.AsFound,
                "afterAdjustment" or "afterRepair" => CalibrationStage.AsLeft,
                _ => null,
            };
            if (stage is null || stage != (found ??= stage))
                remarks.Problems.Add(
                    DccFile.At(status, DccMessages.DccElementUnknown(UserText.Quote($"status {status.Value}")))
                );
        }

        return found;
    }

    /// <summary>
    /// A limit or an error that nothing took could hide a failure, so it stops the reading. The rest gets a note.
    /// </summary>
    private void NameUnused(XElement section)
    {
        IEnumerable<XElement> left = section
            .Descendants()
            .Where(element =>
                element.Name.Namespace == Dcc
                && element.Name.LocalName is "quantity" or "xml" or "byteData" or "formula"
                && !used.Contains(element)
                && !element.Ancestors().Any(owner => Circumstances.Contains(owner.Name))
            );
        foreach (XElement element in left)
        {
            if (DccKinds.Limits.FirstOrDefault(element.IsOfKind) is { } limit)
                remarks.Problems.Add(DccFile.At(element, DccMessages.DccLimitUnplaced(limit)));
            else if (
                element.IsOfKind(DccKinds.Error)
                || element.Attribute("refType")?.Value.Contains("Limit", StringComparison.Ordinal) == true
            )
                remarks.Problems.Add(
                    DccFile.At(
                        element,
                        DccMessages.DccElementUnknown(UserText.Quote(element.Attribute("refType")!.Value))
                    )
                );
            else
                remarks.Unused.Add(
                    DccFile.NameOf(element) ?? element.Attribute("refType")?.Value ?? element.Name.LocalName
                );
        }
    }
}
