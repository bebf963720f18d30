using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>One cell with what its grammar needs to know of the row and the file.</summary>
internal sealed partial record CellContext(
    Cell Cell,
    string? Unit,
    NumberReader FileNumbers,
    PercentMeaning? Percent,
    Vocabulary Vocabulary,
    Bilingual Expected
)
{
    /// <summary>Null for a cell that no grammar should be tried on.</summary>
    public string? Text { get; } =
        Cell.Kind == CellKind.Date || Cell.IsFaulty || Cell.Text.Length > UserText.MaxName
            ? null
            : CellText.Normalize(Cell.Text);

    public Refusal Unreadable => CellText.Unreadable(Cell, Expected);

    /// <summary>Beside µg/l, 10² is as likely a 10 with a footnote as a hundred.</summary>
    public Refusal? DoubtfulPower =>
        Unit is not null && RaisedTen().IsMatch(Cell.Text) && !Units.IsCount(Unit)
            ? Refusal.Invalid("", CellMessages.PowerOrFootnote)
            : null;

    /// <summary>The context of a part of the cell.</summary>
    public CellContext For(string part) => new(new(part), Unit, FileNumbers, Percent, Vocabulary, Expected);

    public Outcome<string> Number(Capture token) =>
        (Cell.Kind == CellKind.Text ? FileNumbers : NumberReader.Invariant)
            .Read(token.Value)
            .Then<string>(digits => digits is null ? Unreadable : digits);

    /// <summary>
    /// An amount that may be a percentage, with a % at its end if it is relative. Where the unit is % itself, only the
    /// user can say.
    /// </summary>
    public Outcome<string> Amount(Group token, bool isPercentage, string? unit) =>
        Number(token)
            .Then<string>(digits =>
                !isPercentage ? digits
                : unit?.StartsWith('%') != true
                || Cell.Kind == CellKind.Percentage
                || Percent == PercentMeaning.Relative
                    ? digits + "%"
                : Percent == PercentMeaning.Absolute ? digits
                : Refusal.Invalid("", CellMessages.PercentOfPercent(digits))
            );

    /// <summary>
    /// The text without its unit, which must be the row's if the row has one. The row's "jtk/100 ml" may be cut to
    /// "jtk".
    /// </summary>
    public Outcome<(string Text, string? Unit)> TakeSameUnit(string text, Regex grammar) =>
        CellText
            .TakeUnit(text, Unit)
            .Then<(string, string?)>(taken =>
                taken.Unit is null
                || Unit is null
                || Units.PowerBetween(taken.Unit, Unit) == 0
                || (taken.Unit == "%" && Unit[0] == '%')
                || (Units.IsCount(taken.Unit) && Unit.StartsWith($"{taken.Unit}/", StringComparison.Ordinal))
                    ? (taken.Text, Unit ?? taken.Unit)
                : !grammar.IsMatch(taken.Text) ? Unreadable
                : Refusal.Invalid("", CellMessages.UnitContradictsRow(taken.Unit, Unit))
            );

    [GeneratedRegex(@"(?<![0-9.,]|[x×·⋅∙•*] ?|[/\p{L}])10[⁰¹²³⁴-⁹]+(?![⁾)⁰¹²³⁴-⁹]|, ?[⁰¹²³⁴-⁹]| ?/)", CellText.Lenient)]
    private static partial Regex RaisedTen();
}
