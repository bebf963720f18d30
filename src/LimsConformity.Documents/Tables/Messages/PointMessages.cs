namespace LimsConformity.Documents;

/// <summary>What can be wrong with the columns of a calibration table.</summary>
internal static class PointMessages
{
    public static Message ExpectedPointFigure =>
        new("one number, with or without a unit", "jedna liczba, z jednostką lub bez");

    public static Message ExpectedDeviation =>
        new("a deviation such as +0.02, -0.01 or ±0.05", "odchyłka, np. +0,02, -0,01 albo ±0,05");

    public static Message PointFigureInOtherUnit(string unit, string wanted) =>
        new($"the unit {unit} does not convert to {wanted}", $"jednostki {unit} nie da się przeliczyć na {wanted}");

    public static Message StageUnknown(string text) =>
        new(
            $"{text} is no stage; write “as found” or “as left”, or leave the cell empty",
            $"{text} nie jest etapem; wpisz „przed adiustacją” albo „po adiustacji” lub zostaw komórkę pustą"
        );

    public static Message StageColumnsUnlike(string headings) =>
        new(
            $"the columns {headings} must be one for each stage, in the same unit",
            $"kolumny {headings} muszą być po jednej na etap i mieć tę samą jednostkę"
        );

    public static Message DeviationSignUnsaid(string text) =>
        new(
            $"{text} has no sign, and other lower deviations have one; write + or - before it",
            $"{text} nie ma znaku, a inne odchyłki dolne go mają; dopisz + albo -"
        );

    public static Message DeviationAloneHasUnit(string unit) =>
        new(
            $"the deviation is in {unit}, and the value that it applies to has no unit; give that value's unit too",
            $"odchyłka jest w {unit}, a wartość, której dotyczy, nie ma jednostki; podaj także jej jednostkę"
        );

    public static Message ErrorBoundedOnOneSide(string option) =>
        new(
            $"one limit alone would pass every error on the other side; give both, or for ± use {option}",
            $"sama jedna granica przepuściłaby każdy błąd po drugiej stronie; podaj obie albo, dla ±, użyj {option}"
        );

    public static Message DccVerdictUnknown(string text) =>
        new(
            $"{text} is not a verdict of a Digital Calibration Certificate",
            $"{text} nie jest oceną z cyfrowego świadectwa wzorcowania"
        );

    public static Message IndicationsNotKept(string rows) =>
        new(
            $"The result is not the indication minus the reference value in these rows, so it is judged as given and the indication is not kept: {rows}.",
            $"W tych wierszach wynik nie jest różnicą wskazania i wartości odniesienia, więc oceniono go tak, jak podano, a wskazania nie zapisano: {rows}."
        );

    public static Message FigureAloneHasUnit(string unit, string results) =>
        new(
            $"this figure is in {unit}, and the column {results} has no unit; add its unit to that heading in square brackets, or add a column of units",
            $"ta wartość jest w {unit}, a kolumna {results} nie ma jednostki; dopisz ją do tego nagłówka w nawiasie kwadratowym albo dodaj kolumnę jednostek"
        );

    public static Message FigureLacksUnit(string unit) =>
        new(
            $"this figure has no unit, and the errors are in {unit}; add its unit to its heading in square brackets",
            $"ta wartość nie ma jednostki, a błędy są w {unit}; dopisz jednostkę do jej nagłówka w nawiasie kwadratowym"
        );

    public static Message FigureInEitherUnit(string unit, string rival) =>
        new(
            $"this figure has no unit, and could be in {unit} or in {rival}; write its unit in the cell, or in the heading in square brackets",
            $"ta wartość nie ma jednostki, a może być w {unit} albo w {rival}; wpisz jednostkę w komórce albo w nagłówku, w nawiasie kwadratowym"
        );

    public static Message WholeLimitOrDeviation(string origin) =>
        new(
            $"beside {origin}, this could be a whole limit or a deviation; write deviations with their signs, as ±0.1 or +0.2/-0.1, and whole limits in columns Min and Max on both sides of that value",
            $"obok {origin} może to być cała granica albo odchyłka; odchyłki zapisz ze znakami, np. ±0,1 albo +0,2/-0,1, a całe granice w kolumnach Min i Max, po obu stronach tej wartości"
        );

    public static Message DeviationMayBePositive(string text) =>
        new(
            $"{text} has no sign, and the lower deviation of a fit may be positive; write + or - before it, or head the column -Tol",
            $"{text} nie ma znaku, a odchyłka dolna pasowania może być dodatnia; dopisz + albo - lub nazwij kolumnę -Tol"
        );

    public static Message ErrorLimitHasOneSign(string text) =>
        new(
            $"{text} limits the error on one side only; write ± for both, or give each side, as +0.2/0",
            $"{text} ogranicza błąd tylko z jednej strony; wpisz ± dla obu albo podaj każdą stronę, np. +0,2/0"
        );

    public static Message AmountOrDigits(string number) =>
        new(
            $"the {number} in the formula could be an amount or a number of digits; write its unit or “digits” after it, or write the amount as {number}.0",
            $"{number} we wzorze może być wartością albo liczbą cyfr; dopisz jednostkę albo „cyfry” lub zapisz wartość jako {number},0"
        );

    public static Message LengthMayBeInMetres(string term) =>
        new(
            $"L is in mm, and {term} is so large that it seems to want metres; if so write it as 0.2·L/1000, and otherwise as a % of reading",
            $"L jest w mm, a składnik {term} jest tak duży, jakby L było w metrach; jeśli tak, zapisz go jak 0,2·L/1000, a jeśli nie, jako % wskazania"
        );
}
