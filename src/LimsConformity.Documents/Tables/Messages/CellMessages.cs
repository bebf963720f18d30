namespace LimsConformity.Documents;

/// <summary>What can be wrong with one cell of a table.</summary>
internal static class CellMessages
{
    public static Message PowerOrFootnote =>
        new(
            "the raised digit may be a power or a footnote; write 1x10^2, or 10 without it",
            "indeks górny może być potęgą albo przypisem; zapisz 1x10^2 albo samo 10"
        );

    public static Message PercentOfPercent(string digits) =>
        new(
            $"the unit is % too, so {digits}% may be relative or in percentage points; say --percent relative or --percent absolute",
            $"jednostką też jest %, więc {digits}% może być wartością względną albo punktami procentowymi; podaj --percent relative albo --percent absolute"
        );

    public static Message UnitContradictsRow(string unit, string rowUnit) =>
        new(
            $"the cell is in {UserText.Quote(unit)}, but the row's unit is {UserText.Quote(rowUnit)}",
            $"komórka podaje {UserText.Quote(unit)}, a jednostką wiersza jest {UserText.Quote(rowUnit)}"
        );

    public static Message TwoUnits => new("the cell holds two different units", "komórka zawiera dwie różne jednostki");

    public static Message ErrorValue(string quoted) =>
        new($"the cell holds the error {quoted}", $"komórka zawiera błąd {quoted}");

    public static Message FormulaNotCalculated(string quoted) =>
        new(
            $"the formula {quoted} was never calculated; open the workbook in a spreadsheet, recalculate and save it",
            $"formuła {quoted} nie została obliczona; otwórz skoroszyt w arkuszu kalkulacyjnym, przelicz i zapisz go"
        );

    public static Message StruckThrough(string quoted) =>
        new(
            $"{quoted} is struck through, wholly or in part; delete what no longer holds",
            $"{quoted} jest w całości lub w części przekreślone; usuń to, co nie obowiązuje"
        );

    public static Message HiddenByFormat(string quoted) =>
        new(
            $"the cell holds {quoted}, but its format hides that or shows another number; clear the format or the cell",
            $"komórka zawiera {quoted}, ale jej format to ukrywa albo pokazuje inną liczbę; wyczyść format albo komórkę"
        );

    public static Message LooksLikeDate(string quoted) =>
        new(
            $"{quoted} looks like a date; a spreadsheet may have turned a number or a range into one",
            $"{quoted} wygląda na datę; arkusz mógł zamienić na nią liczbę albo zakres"
        );

    public static Message LostSuperscript(string quoted) =>
        new(
            $"{quoted} seems to have lost a superscript; write a power as 5x10^2",
            $"w {quoted} zginął zapewne indeks górny; potęgę zapisz jako 5x10^2"
        );

    public static Message LostFootnoteMark(string quoted) =>
        new(
            $"{quoted} seems to end in a footnote mark that lost its superscript; put a space before the mark",
            $"{quoted} kończy się zapewne przypisem, który stracił indeks górny; wstaw przed nim spację"
        );

    public static Message BoundWithoutNumber(string quoted) =>
        new(
            $"{quoted} does not say what the bound is; write its number, as in <0,04, or give it in a column headed LOQ",
            $"{quoted} nie podaje wartości granicy; wpisz ją, np. <0,04, albo podaj w kolumnie LOQ"
        );

    public static Message IntervalNotSupported(string quoted) =>
        new(
            $"{quoted} seems to give an interval, but could also give limits; write an interval in square brackets after its result, as in 280 [85; 930]",
            $"{quoted} podaje zapewne przedział, ale mogą to być też granice; przedział zapisz w nawiasie kwadratowym po wyniku, np. 280 [85; 930]"
        );

    public static Message HeadingAmongRows(string quoted) =>
        new(
            $"{quoted} is a heading; put a table with other columns in a file of its own",
            $"{quoted} to nagłówek; tabelę o innych kolumnach zapisz w osobnym pliku"
        );

    public static Message DayOrMonth(string text) =>
        new(
            $"{UserText.Quote(text)} could begin with the day or the month; say --dates dmy or --dates mdy",
            $"{UserText.Quote(text)} może zaczynać się od dnia albo od miesiąca; podaj --dates dmy albo --dates mdy"
        );

    public static Message ExpectedLimit =>
        new(
            "a limit such as 50, ≥ 7, 6,5-9,5 or 10 ± 0,1, or a term of the policy",
            "granicą w postaci 50, ≥ 7, 6,5-9,5 lub 10 ± 0,1 ani określeniem z listy w zasadach laboratorium"
        );

    public static Message PercentOfNothing(string amount) =>
        new(
            $"±{amount} does not say what it is a percentage of; write 10 ± {amount}",
            $"±{amount} nie mówi, czego to procent; zapisz 10 ± {amount}"
        );

    public static Message DecimalOrThousands(string token) =>
        new(
            $"{UserText.Quote(token)} could be a decimal or thousands, and the file's other numbers do not settle it; say --decimal comma or --decimal point",
            $"{UserText.Quote(token)} może być ułamkiem albo tysiącami, a inne liczby w pliku tego nie rozstrzygają; podaj --decimal comma albo --decimal point"
        );

    public static Message CellHasTooManyDigits(string token) =>
        new(
            $"{UserText.Quote(token)} cannot be held exactly in 28 digits",
            $"{UserText.Quote(token)} nie mieści się dokładnie w 28 cyfrach"
        );

    public static Message ExpectedRange =>
        new("a measuring range such as 0,010 - 1,0", "zakresem pomiarowym w postaci 0,010 - 1,0");

    public static Message ExpectedResult =>
        new(
            "a number, a bound such as <0,04, or a term of the policy",
            "liczbą, rezultatem w postaci <0,04 ani określeniem z listy w zasadach laboratorium"
        );

    public static Message UncertaintyUnitContradictsHeading(string unit) =>
        new($"{UserText.Quote(unit)} contradicts the heading", $"{UserText.Quote(unit)} przeczy nagłówkowi");

    public static Message UncertaintyInOtherUnit(string from, string own) =>
        new(
            $"the uncertainty is in {UserText.Quote(from)}, but the result in {own}",
            $"niepewność podano w {UserText.Quote(from)}, a wynik w {own}"
        );

    public static Message BracketsContradictBound(string digits, string value) =>
        new(
            $"the number in brackets, {digits}, is not the bound {value}",
            $"liczba w nawiasie, {digits}, różni się od granicy {value}"
        );

    public static Message QualifierUnreadable(string typed) =>
        new($"{UserText.Quote(typed)} contradicts the result", $"{UserText.Quote(typed)} przeczy wynikowi");

    public static Message UncertaintiesContradict(string inColumn, string own) =>
        new(
            $"{inColumn} contradicts the ± {own} in the result's cell",
            $"{inColumn} przeczy wartości ± {own} w komórce wyniku"
        );

    public static Message KeyRepeated(string key, int row) =>
        new(
            $"the key {UserText.Quote(key)} is that of row {row} too",
            $"klucz {UserText.Quote(key)} występuje już w wierszu {row}"
        );

    public static Message DittoUnit(string text) =>
        new(
            $"{UserText.Quote(text)} repeats the row above; write the unit out",
            $"{UserText.Quote(text)} powtarza wiersz powyżej; wpisz jednostkę"
        );

    public static Message UnitContradictsHeading(string unit, string label) =>
        new(
            $"{UserText.Quote(unit)} contradicts the heading {label}",
            $"{UserText.Quote(unit)} przeczy nagłówkowi {label}"
        );

    public static Message ExpectedUncertainty =>
        new("an uncertainty such as 0,5 or 12%", "niepewnością w postaci 0,5 lub 12%");

    public static Message ExpectedCoverageFactor =>
        new("a coverage factor such as 2", "współczynnikiem rozszerzenia, np. 2");

    public static Message RangeInOtherUnit(string headed, string unit) =>
        new(
            $"the range is in {UserText.Quote(headed)}, but the result in {UserText.Quote(unit)}",
            $"zakres podano w {UserText.Quote(headed)}, a wynik w {UserText.Quote(unit)}"
        );

    public static Message LimitUnitsContradict(string unit, string stated) =>
        new(
            $"the cell is in {UserText.Quote(unit)}, but the limit's unit is {UserText.Quote(stated)}",
            $"komórka podaje {UserText.Quote(unit)}, a jednostką granicy jest {UserText.Quote(stated)}"
        );

    public static Message LimitMerged(string? limit) =>
        new(
            $"{limit} is merged over two columns of limits; write ≤ or ≥",
            $"wartość {limit} jest scalona z sąsiednią kolumną granic; dopisz ≤ lub ≥"
        );

    public static Message MaximumOrMinimum(string? limit, string upper, string lower) =>
        new(
            $"{limit} may be a maximum or a minimum; write ≤ or ≥, or say {upper} if all bare numbers in the column are maxima, or {lower} if all are minima",
            $"{limit} może być maksimum albo minimum; dopisz ≤ lub ≥ albo podaj {upper}, jeśli wszystkie liczby bez znaku w tej kolumnie to maksima, lub {lower}, jeśli minima"
        );

    public static Message LimitOnOtherSide(string text) =>
        new(
            $"{UserText.Quote(text)} sets the other side than its column",
            $"{UserText.Quote(text)} określa inną granicę niż jego kolumna"
        );

    public static Message LimitSignUnreadable(string sign) =>
        new(
            $"{UserText.Quote(sign)} is not <, ≤, >, ≥, min or max, or the limit is not a bare number",
            $"{UserText.Quote(sign)} nie jest znakiem <, ≤, >, ≥, min ani max albo granica nie jest samą liczbą"
        );

    public static Message LimitsContradict =>
        new(
            "the row's limits contradict one another, or are given twice",
            "granice w tym wierszu są sprzeczne albo podane dwa razy"
        );

    public static Message CellUnreadable(string quoted, Bilingual expected) =>
        new($"{quoted} is not {expected.English}", $"{quoted} nie jest {expected.Polish}");

    public static Message QualifierUnknown(string code) =>
        new(
            $"the code {UserText.Quote(code)} differs between laboratories; say --qualifier \"{code}=<\" if the true value is below the number, --qualifier \"{code}=>\" if above, --qualifier \"{code}==\" if the number holds, or --qualifier \"{code}=none\" if the row has no valid result",
            $"kod {UserText.Quote(code)} ma w laboratoriach różne znaczenia; podaj --qualifier \"{code}=<\", jeśli wartość jest mniejsza od liczby, --qualifier \"{code}=>\", jeśli większa, --qualifier \"{code}==\", jeśli liczba obowiązuje, albo --qualifier \"{code}=none\", jeśli wiersz nie ma ważnego wyniku"
        );

    public static Message BoundOfOtherKind(string label) =>
        new(
            $"the result is below the limit of quantification, but {label} holds the limit of detection; write the bound, as in <0,04",
            $"wynik jest poniżej granicy oznaczalności, a {label} podaje granicę wykrywalności; wpisz granicę, np. <0,04"
        );

    public static Message BoundInOtherUnit(string from, string unit) =>
        new(
            $"the detection limit is in {UserText.Quote(from)}, but the result in {UserText.Quote(unit)}",
            $"granicę oznaczalności podano w {UserText.Quote(from)}, a wynik w {UserText.Quote(unit)}"
        );

    public static Message ZeroBound =>
        new(
            "the result is marked as below a limit, but gives 0 in its place; write the bound, as in <0,04, or give it in a column headed LOQ",
            "wynik oznaczono jako niższy od granicy, ale w jej miejscu jest 0; wpisz granicę, np. <0,04, albo podaj ją w kolumnie LOQ"
        );

    public static Message ExpectedDetectionLimit =>
        new("a detection limit such as 0,04", "granicą oznaczalności, np. 0,04");

    public static Message UncertaintyKindUnknown(string kind) =>
        new(
            $"{UserText.Quote(kind)} is not %, relative, absolute, standard, SD, expanded, k=2 or a unit, or contradicts the heading",
            $"{UserText.Quote(kind)} nie jest żadnym z: %, względna, bezwzględna, standardowa, SD, rozszerzona, k=2 ani jednostką albo przeczy nagłówkowi"
        );

    public static Message PercentageOrFraction(string text) =>
        new(
            $"{UserText.Quote(text)} is relative, and may be a percentage or a fraction; write it with %, or say --percent relative if the column holds percentages",
            $"{UserText.Quote(text)} to wartość względna, która może być procentem albo ułamkiem; dopisz % albo podaj --percent relative, jeśli kolumna zawiera procenty"
        );

    public static Message SecondLimitInBrackets(string quoted) =>
        new(
            $"{quoted} may give a second limit in brackets; keep the one that applies, and write a footnote as 50 3)",
            $"{quoted} może podawać w nawiasie drugą granicę; zostaw tę, która obowiązuje, a przypis zapisz jako 50 3)"
        );

    public static Message ToleranceOfOneSide(string? limit, string option) =>
        new(
            $"the result is negative, and {limit} may be a tolerance on both sides; write ±{limit}, or say {option} if it is only a maximum",
            $"wynik jest ujemny, a {limit} może być tolerancją w obie strony; zapisz ±{limit} albo podaj {option}, jeśli to tylko maksimum"
        );

    public static Message PlanUnreadable(string quoted) =>
        new(
            $"{quoted} is not a sampling plan such as 'n=5, c=2, m=50, M=500' or 'n=5, c=0, absent in 25 g'",
            $"{quoted} nie jest planem w postaci 'n=5, c=2, m=50, M=500' lub 'n=5, c=0, nieobecne w 25 g'"
        );
}
