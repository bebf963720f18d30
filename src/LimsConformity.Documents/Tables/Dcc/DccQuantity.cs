using System.Xml.Linq;
using static LimsConformity.Documents.DccElements;

namespace LimsConformity.Documents;

/// <summary>An error or a measured value of a certificate, with what stands beside it.</summary>
internal sealed class DccQuantity
{
    private readonly XElement quantity;
    private readonly DccRemarks remarks;
    private readonly bool isError;

    /// <summary>Its own metadata, and its list's if nothing else in that list is judged.</summary>
    private readonly XElement[] metadata;

    public DccQuantity(XElement quantity, bool isAlone, DccRemarks remarks)
    {
        (this.quantity, this.remarks, isError) = (quantity, remarks, quantity.IsOfKind(DccKinds.Error));
        metadata = [.. MetadataOf(quantity), .. isAlone ? MetadataOf(quantity.Parent!) : []];
    }

    /// <summary>
    /// The limits in its metadata, and the quantities that gave its reference values and indications.
    /// </summary>
    public HashSet<XElement> Used { get; } = [];

    public static IEnumerable<XElement> MetadataOf(XElement owner) =>
        owner.Elements(Dcc + "measurementMetaData").Elements(Dcc + "metaData");

    /// <summary>
    /// Its points, each made of <paramref name="named"/>. <paramref name="references"/> and
    /// <paramref name="indications"/> are the quantities that stand beside an error.
    /// </summary>
    public IEnumerable<DccPoint> Points(DccPoint named, XElement? references, XElement? indications)
    {
        List<DccSeries> forms = DccSeries.Of(quantity, remarks.Problems);
        DccSeries? values = forms.Find(form => form.HasUncertainty) ?? forms.FirstOrDefault();
        int count = values?.Count ?? 1;
        Side lower = SideOf(DccKinds.ToleranceLower, DccKinds.AcceptanceLower, count, named.Parameter);
        Side upper = SideOf(DccKinds.ToleranceUpper, DccKinds.AcceptanceUpper, count, named.Parameter);
        if (values is null || !values.Fits(count, remarks.Problems))
        {
            remarks.Unread.Add(named.Parameter);
            return [named];
        }

        if (!values.HasUncertainty && quantity.Element(Dcc + "relativeUncertainty") is { } relative)
            remarks.Problems.Add(
                DccFile.At(relative, DccMessages.DccElementUnknown(UserText.Quote(relative.Name.LocalName)))
            );
        remarks.Distributions.AddRange(
            values
                .Distributions.Distinct()
                .Where(name => UserText.Fold(name) is not ("normal" or "gaussian" or "gauss"))
        );

        var (atReference, shown) = (FormsOf(references, count), FormsOf(indications, count));
        var (verdicts, validity) = (Statuses("conformity", count), Statuses("valid", count));
        return Enumerable.Range(0, count).Select(PointAt);

        DccPoint PointAt(int index)
        {
            if (At(validity, index) is "false" or "0")
            {
                remarks.Unread.Add(named.Parameter);
                return named;
            }

            DccAmount given = values.Value(index);
            DccAmount? reference = Nearest(atReference, index, given.Unit, isDifference: true);
            string unit =
                reference is { } known && given.PowerTo(known.Unit, isError) is not null ? known.Unit : given.Unit;
            int power = given.PowerTo(unit, isError) ?? 0;
            DccLimit? least = lower.At(index, given.Unit, isError);
            DccLimit? most = upper.At(index, least?.Amount.Unit ?? given.Unit, isError);
            return named with
            {
                Value = given.In(unit, isError),
                Reference = Beside(references, reference, unit),
                Indication =
                    reference?.Unit == unit
                        ? Beside(indications, Nearest(shown, index, unit, isDifference: false), unit)
                        : null,
                Uncertainty = DecimalText.Parse(values.Uncertainty(index))?.Shift(power),
                StandardUncertainty = DecimalText.Parse(values.StandardUncertainty(index))?.Shift(power),
                K = values.K(index),
                Lower = InUnit(least, least?.Amount.Unit ?? unit, unit),
                Upper = InUnit(most, (least ?? most)?.Amount.Unit ?? unit, unit),
                Conformity = At(verdicts, index),
            };
        }
    }

    private static string? At(string[] items, int index) =>
        items is [var only] ? only : items.ElementAtOrDefault(index);

    /// <summary>Of the forms of a hybrid: the one in this unit, else one that converts to it, else the first.</summary>
    private static DccAmount? Nearest(List<DccSeries> forms, int index, string unit, bool isDifference) =>
        forms
            .Select(form => (DccAmount?)form.Value(index))
            .MinBy(amount =>
                amount!.Value.Unit == unit ? 0
                : amount.Value.PowerTo(unit, isDifference) is null ? 2
                : 1
            );

    /// <summary>A figure that stands beside the error is kept if it can be given in the point's unit.</summary>
    private ExactDecimal? Beside(XElement? source, DccAmount? amount, string unit)
    {
        if (amount?.In(unit, isDifference: false) is not { } converted || converted.Unit != unit)
            return null;
        Used.Add(source!);
        return converted.Number;
    }

    /// <summary>Both limits take one unit: their own, unless that is a kelvin beside a degree Celsius.</summary>
    private DccLimit? InUnit(DccLimit? limit, string own, string ofPoint)
    {
        if (limit is null)
            return null;

        bool needsPointUnit =
            Units.PowerBetween(own, ofPoint) is null && limit.Amount.PowerTo(ofPoint, isError) is not null;
        DccAmount amount = limit.Amount.In(needsPointUnit ? ofPoint : own, isError);
        if (!needsPointUnit && amount.Unit != own)
            remarks.Problems.Add(
                DccFile.At(quantity, DccMessages.DccLimitsInTwoUnits(UserText.Quote(own), UserText.Quote(amount.Unit)))
            );
        return limit with { Amount = amount };
    }

    private Side SideOf(string tolerance, string acceptance, int count, string parameter)
    {
        XElement? accepted = Limit(acceptance);
        XElement? limit = Limit(tolerance) ?? accepted;
        if (limit is null)
            return new([], IsExclusive: false);
        if (limit == accepted)
            remarks.WithoutTolerance.Add(parameter);
        if (!limit.Elements().Any(child => child.Name.Namespace == Si))
            remarks.Problems.Add(DccFile.At(limit, DccMessages.DccElementMissing("si:real")));

        IEnumerable<string> texts = limit.Elements(Dcc + "description").Elements().Select(text => text.Value);
        return new(
            FormsOf(limit, count),
            texts.Any(text => text == DccKinds.Exclusive.English || text == DccKinds.Exclusive.Polish)
        );
    }

    private XElement? Limit(string kind)
    {
        XElement[] found = [.. metadata.Descendants(Dcc + "quantity").Where(limit => limit.IsOfKind(kind))];
        if (found is [_, var second, ..])
            remarks.Problems.Add(DccFile.At(second, DccMessages.DccGivesTwice(kind)));
        Used.UnionWith(found);
        return found.FirstOrDefault();
    }

    private List<DccSeries> FormsOf(XElement? other, int count) =>
        other is null ? [] : DccSeries.Of(other, remarks.Problems).FindAll(form => form.Fits(count, remarks.Problems));

    /// <summary>
    /// The verdict or the validity of each point, or one for all. Those of other metadata are about other things.
    /// </summary>
    private string[] Statuses(string name, int count)
    {
        XElement? given = metadata
            .Where(entry => entry.IsOfKind(DccKinds.Conformity))
            .Elements()
            .FirstOrDefault(element => element.Name == Dcc + name || element.Name == Dcc + $"{name}XMLList");
        string[] items = DccFile.Words(given?.Value);
        if (items.Length > 1 && items.Length != count)
            remarks.Problems.Add(
                DccFile.At(given!, DccMessages.DccListLength(given!.Name.LocalName, items.Length, count))
            );
        return items;
    }

    private sealed record Side(List<DccSeries> Forms, bool IsExclusive)
    {
        public DccLimit? At(int index, string unit, bool isDifference) =>
            Nearest(Forms, index, unit, isDifference) is { } amount ? new(amount, IsExclusive) : null;
    }
}
