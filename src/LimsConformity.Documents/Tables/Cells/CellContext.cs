using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>One cell with what its grammar needs to know of the row and the file.</summary>
internal sealed record CellContext(Cell Cell, string? Unit, NumberReader FileNumbers, PercentMeaning? Percent, Vocabulary Vocabulary, Bilingual Expected)
{
    /// <summary>Null for a cell that no grammar should be tried on.</summary>
    public string? Text { get; } = Cell.Kind is CellKind.Date or CellKind.Error || Cell.Text.Length > UserText.MaxName ? null : CellText.Normalize(Cell.Text);

    public Refusal Unreadable => CellText.Unreadable(Cell, Expected);

    public Outcome<string> Number(Group token) =>
        (Cell.Kind == CellKind.Text ? FileNumbers : NumberReader.Invariant).Read(token.Value).Then<string>(digits => digits is null ? Unreadable : digits);

    /// <summary>An amount that may be a percentage, with a % at its end if it is relative. Where the unit is % itself, only the user can say.</summary>
    public Outcome<string> Amount(Group token, bool isPercentage, string? unit) => Number(token).Then<string>(digits =>
        !isPercentage ? digits
        : unit?.StartsWith('%') != true || Cell.Kind == CellKind.Percentage || Percent == PercentMeaning.Relative ? digits + "%"
        : Percent == PercentMeaning.Absolute ? digits
        : Refusal.Invalid("", $"the unit is % too, so {digits}% may be relative or in percentage points; say --percent relative or --percent absolute",
            $"jednostką też jest %, więc {digits}% może być wartością względną albo punktami procentowymi; podaj --percent relative albo --percent absolute"));

    /// <summary>The text without its unit, which must be the row's if the row has one.</summary>
    public Outcome<(string Text, string? Unit)> TakeSameUnit(string text) => CellText.TakeUnit(text, Unit).Then<(string, string?)>(taken =>
        taken.Unit is null || Unit is null || Units.PowerBetween(taken.Unit, Unit) == 0 || (taken.Unit == "%" && Unit[0] == '%')
            ? (taken.Text, Unit ?? taken.Unit)
            : Refusal.Invalid("", $"the cell is in {UserText.Quote(taken.Unit)}, but the row's unit is {UserText.Quote(Unit)}",
                $"komórka podaje {UserText.Quote(taken.Unit)}, a jednostką wiersza jest {UserText.Quote(Unit)}"));
}
