using System.Xml.Linq;
using static LimsConformity.Documents.DccElements;

namespace LimsConformity.Documents;

/// <summary>
/// The figures of one quantity in one unit, from an si:real or an si:realListXMLList. Each list has one value, which
/// holds for every point, or one for each point.
/// </summary>
internal sealed class DccSeries
{
    private const string ListSuffix = "XMLList";

    /// <summary>
    /// The elements of D-SI 2 that hold figures, under the names that this class uses. 2.2 renamed those of U.
    /// </summary>
    private static readonly Dictionary<string, string> Leaves = new()
    {
        ["value"] = "value",
        ["unit"] = "unit",
        ["uncertainty"] = "uncertainty",
        ["valueExpandedMU"] = "uncertainty",
        ["valueStandardMU"] = "standard",
        ["coverageFactor"] = "k",
        ["distribution"] = "distribution",
    };

    /// <summary>Those that only hold others, or say nothing that a verdict rests on.</summary>
    private static readonly string[] PassedOver =
    [
        "expandedUnc",
        "measurementUncertaintyUnivariate",
        "expandedMU",
        "standardMU",
        "coverageProbability",
        "label",
        "dateTime",
        "quantityType",
        "significantDigit",
    ];

    private readonly Dictionary<string, (XElement Element, string[] Items)> lists = [];

    public int Count => Items("value").Length;

    public bool HasUncertainty => lists.ContainsKey("uncertainty") || lists.ContainsKey("standard");

    public IEnumerable<string> Distributions => Items("distribution");

    /// <summary>
    /// Each way in which a quantity is given: one, or several in an si:hybrid. Empty if it holds no number.
    /// </summary>
    public static List<DccSeries> Of(XElement quantity, List<Problem> problems)
    {
        IEnumerable<XElement> given = quantity.Elements().Where(child => child.Name.Namespace == Si);
        return
        [
            .. given
                .SelectMany(child => child.Name == Si + "hybrid" ? child.Elements() : [child])
                .Select(form => Read(form, problems))
                .OfType<DccSeries>(),
        ];
    }

    /// <summary>Whether each list has one value or <paramref name="points"/>. Those that do not are noted.</summary>
    public bool Fits(int points, List<Problem> problems)
    {
        Problem[] unfit =
        [
            .. from list in lists.Values
            where list.Items.Length != 1 && list.Items.Length != points
            select DccFile.At(
                list.Element,
                DccMessages.DccListLength(list.Element.Name.LocalName, list.Items.Length, points)
            ),
        ];
        problems.AddRange(unfit);
        return unfit is [];
    }

    public DccAmount Value(int point) =>
        new(DecimalText.Known(Item("value", point)!), SiUnits.Read(Item("unit", point)!));

    public string? Uncertainty(int point) => Item("uncertainty", point);

    public string? StandardUncertainty(int point) => Item("standard", point);

    public string? K(int point) => Item("k", point);

    private static DccSeries? Read(XElement form, List<Problem> problems)
    {
        int problemsBefore = problems.Count;
        var series = new DccSeries();
        if (form.Name == Si + "real" || form.Name == Si + "realListXMLList")
            series.Take(form, problems);
        else
            problems.Add(Unknown(form));

        string[] needed = series.lists.ContainsKey("uncertainty") ? ["value", "unit", "k"] : ["value", "unit"];
        if (problems.Count == problemsBefore && Array.Find(needed, name => series.Items(name) is []) is { } missing)
            problems.Add(
                DccFile.At(form, DccMessages.DccElementMissing($"si:{Leaves.First(leaf => leaf.Value == missing).Key}"))
            );
        return problems.Count == problemsBefore ? series : null;
    }

    private static Problem Unknown(XElement element) =>
        DccFile.At(element, DccMessages.DccElementUnknown(UserText.Quote(element.Name.LocalName)));

    private void Take(XElement parent, List<Problem> problems)
    {
        foreach (XElement element in parent.Elements())
        {
            bool isList = element.Name.LocalName.EndsWith(ListSuffix, StringComparison.Ordinal);
            string name =
                element.Name.Namespace != Si ? "" : element.Name.LocalName[..^(isList ? ListSuffix.Length : 0)];
            if (Leaves.TryGetValue(name, out string? role))
                Keep(role, element, isList ? DccFile.Words(element.Value) : [element.Value.Trim()], problems);
            else if (PassedOver.Contains(name))
                Take(element, problems);
            else
                problems.Add(Unknown(element));
        }
    }

    private void Keep(string role, XElement element, string[] items, List<Problem> problems)
    {
        if (role is not ("unit" or "distribution"))
        {
            var check = new InputCheck();
            items =
            [
                .. items.Select(item => check.Failed ? "" : check.Number("", item.TrimEnd('.'))?.ToString() ?? ""),
            ];
            problems.AddRange(check.Problems.Select(problem => DccFile.At(element, problem.Cause)));
        }

        if (!lists.TryAdd(role, (element, items)))
            problems.Add(DccFile.At(element, DccMessages.DccGivesTwice(element.Name.LocalName)));
    }

    private string[] Items(string role) => lists.TryGetValue(role, out var list) ? list.Items : [];

    private string? Item(string role, int point) =>
        Items(role) is [var only] ? only : Items(role).ElementAtOrDefault(point);
}

/// <summary>A number with its unit. The unit of a pure number is "1".</summary>
internal readonly record struct DccAmount(ExactDecimal Number, string Unit)
{
    /// <summary>The power of ten to another unit. As the unit of a difference, a kelvin is a degree Celsius.</summary>
    public int? PowerTo(string unit, bool isDifference)
    {
        return isDifference ? Units.PowerBetween(AsKelvin(Unit), AsKelvin(unit)) : Units.PowerBetween(Unit, unit);

        static string AsKelvin(string unit) => unit == "°C" ? "K" : unit;
    }

    /// <summary>The same in another unit, or as it is if it does not convert.</summary>
    public DccAmount In(string unit, bool isDifference) =>
        PowerTo(unit, isDifference) is { } power ? new(Number.Shift(power), unit) : this;
}
