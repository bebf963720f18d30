using System.Globalization;

namespace LimsConformity.Documents;

/// <summary>
/// A cell that is either text or a number with a decimal point. Text is never turned into a number or a formula.
/// </summary>
internal readonly record struct SheetCell(string Value, bool IsNumber)
{
    /// <summary>Whether the text is a date, as yyyy-MM-dd.</summary>
    public bool IsDay { get; private init; }

    public static implicit operator SheetCell(string? text) => new(text ?? "", IsNumber: false);

    public static SheetCell Number(string? digits) =>
        DecimalText.Parse(digits?.Trim()) is { } number ? new SheetCell(number.ToString(), IsNumber: true) : digits;

    public static SheetCell Day(DateOnly? day) =>
        day is { } known
            ? new SheetCell(known.ToString("O", CultureInfo.InvariantCulture), IsNumber: false) { IsDay = true }
            : "";

    public static SheetCell Probability(double? value) =>
        value is { } known ? new SheetCell(known.ToString("G4", CultureInfo.InvariantCulture), IsNumber: true) : "";

    public static SheetCell[] Headings(Language language, string english, string polish) =>
        [.. language.Say(english, polish).Split('|').Select(text => (SheetCell)text)];
}
