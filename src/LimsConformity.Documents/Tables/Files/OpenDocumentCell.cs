using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace LimsConformity.Documents;

/// <summary>Reads a cell of an ods workbook, which stores both its value and the text that shows it.</summary>
internal static partial class OpenDocumentCell
{
    public static readonly XNamespace Table = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";

    private const int MaxDepth = 20;
    private const int MaxDecimals = 20;

    private static readonly XNamespace Office = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private static readonly XNamespace Text = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";
    private static readonly XNamespace Calc = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";

    public static Cell Read(XElement cell, OpenDocumentStyles styles, string? style)
    {
        // Raising a whole cell is ornament.
        Typeface face = styles.Apply(style, default) with { IsRaised = false };
        List<string> lines = [.. cell.Elements(Text + "p").Select(line => Show(line, styles, face, depth: 0))];
        string shown = string.Join('\n', lines);
        if (shown.Contains(WorkbookMarkup.Struck, StringComparison.Ordinal))
            return WorkbookGrid.OfMarkedText(shown);
        if ((string?)cell.Attribute(Calc + "value-type") == "error")
            return new(shown, CellKind.Error);

        return (string?)cell.Attribute(Office + "value-type") switch
        {
            "float" or "percentage" or "currency" => Number(
                XmlConvert.ToDouble(Value("value")),
                lines is [] ? null : shown.Trim()
            ),
            "date" => new(
                DateCell.Print(
                    DateTime.Parse(Value("date-value"), CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind)
                ),
                CellKind.Date
            ),
            "time" => new(shown, CellKind.Date),
            "boolean" => new(Value("boolean-value").ToUpperInvariant()),
            null when lines is [] && cell.Attribute(Table + "formula") is { } formula => new(
                formula.Value,
                CellKind.Uncalculated
            ),
            _ => Cell.OfText(lines is [] ? Value("string-value") : shown),
        };

        string Value(string name) => (string?)cell.Attribute(Office + name) ?? "";
    }

    private static string Show(XNode node, OpenDocumentStyles styles, Typeface face, int depth) =>
        node switch
        {
            XText text => face.Show(text.Value),
            XElement when depth > MaxDepth => throw new InvalidDataException("The text is nested too deeply."),
            XElement { Name.LocalName: "s" or "tab" } => " ",
            XElement { Name.LocalName: "line-break" } => "\n",
            XElement span when span.Name.Namespace == Text => string.Concat(
                span.Nodes()
                    .Select(inner =>
                        Show(inner, styles, styles.Apply((string?)span.Attribute(Text + "style-name"), face), depth + 1)
                    )
            ),
            _ => "",
        };

    /// <summary>
    /// The value, with the zeros and signs that its text shows. A text of another number disguises it.
    /// </summary>
    private static Cell Number(double value, string? shown)
    {
        Cell plain = NumberFormat.Show(value, null);
        if (shown is null or "###")
            return plain;
        if (shown.Length > UserText.MaxName || ShownNumber().Match(shown) is not { Success: true } match)
            return shown.Any(char.IsLetter) ? Cell.OfText(shown) : plain with { Kind = CellKind.Disguised };

        var (prefix, suffix) = (match.Groups["prefix"].Value, match.Groups["suffix"].Value);
        string digits = match.Groups["digits"].Value;
        bool isPercentage = suffix.Trim() == "%";
        int last = digits.LastIndexOfAny(['.', ',']);
        int decimals = last < 0 ? 0 : digits.Length - last - 1;
        if (match.Groups["exponent"].Success)
            return NumberFormat.Show(value, $"\"{prefix}\"0.{new string('0', decimals)}E+00\"{suffix}\"");

        // The last separator may set off decimals or thousands; the value says which.
        double whole = double.Parse(string.Concat(digits.Where(char.IsAsciiDigit)), CultureInfo.InvariantCulture);
        double size = Math.Abs(value) * (isPercentage ? 100 : 1);
        double slack = prefix.AsSpan().ContainsAny("<>≤≥") ? 1e-6 : 0.500001;
        foreach (int places in (int[])[decimals, 0])
        {
            if (Math.Abs((size * Math.Pow(10, places)) - whole) > slack + (whole * 1e-14))
                continue;

            string pattern =
                "0." + new string('0', Math.Min(places, MaxDecimals)) + (isPercentage ? "%" : $"\"{suffix}\"");
            bool hidesMinus = value < 0 && whole > 0 && !shown.AsSpan().ContainsAny("-−(");
            return hidesMinus
                ? plain with
                {
                    Kind = CellKind.Disguised,
                }
                : NumberFormat.Show(value, $"\"{prefix}\"{pattern}");
        }

        return plain with
        {
            Kind = CellKind.Disguised,
        };
    }

    [GeneratedRegex(
        @"\A(?<prefix>[^0-9"".,]*)(?<digits>[.,]?[0-9]+([\s.,'][0-9]+)*)(?<exponent>E[+-]?[0-9]+)?(?<suffix>[^""]*)\z",
        CellText.Lenient
    )]
    private static partial Regex ShownNumber();
}
