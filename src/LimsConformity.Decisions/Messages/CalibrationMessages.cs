using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Messages;

/// <summary>What can be wrong with a calibration point, a maximum permissible error or a nominal value.</summary>
internal static class CalibrationMessages
{
    public static Message ReferenceValueRequired =>
        new("an indication needs its reference value", "wskazanie wymaga wartości odniesienia");

    public static Message ErrorContradictsIndication(string error, string difference) =>
        new(
            $"the error {error} is not the indication minus the reference value, which is {difference}",
            $"błąd {error} nie jest różnicą wskazania i wartości odniesienia, która wynosi {difference}"
        );

    public static Message RangeBesideReferenceValue =>
        new(
            "a measuring range does not apply to an error of indication; the instrument's range is its span",
            "zakres pomiarowy metody nie dotyczy błędu wskazania; podaj zakres przyrządu (span)"
        );

    public static Message MpeTooLong(int max) =>
        new(
            $"a maximum permissible error may have at most {max} characters",
            $"błąd dopuszczalny może mieć najwyżej {max} znaków"
        );

    public static Message MpeHasTooManyTerms(int position, int max) =>
        new(
            $"position {position}: a maximum permissible error may have at most {max} terms",
            $"pozycja {position}: błąd dopuszczalny może mieć najwyżej {max} składników"
        );

    public static Message MpeTooDeep(int position, int max) =>
        new(
            $"position {position}: brackets may be nested at most {max} deep",
            $"pozycja {position}: nawiasy można zagnieździć najwyżej {max} razy"
        );

    public static Message MpeUnreadable(int position, string rest) =>
        new(
            $"position {position}: {rest} is not understood; a maximum permissible error is a sum such as ±(0.5% of reading + 0.1% of range + 2 digits) or ±(2 + L/400) µm",
            $"pozycja {position}: nie rozpoznano {rest}; błąd dopuszczalny to suma, np. ±(0,5% wskazania + 0,1% zakresu + 2 cyfry) albo ±(2 + L/400) µm"
        );

    public static Message MpeUnfinished(int position) =>
        new(
            $"position {position}: the formula ends too early; a term or a closing bracket is missing",
            $"pozycja {position}: wzór urywa się; brakuje składnika albo nawiasu zamykającego"
        );

    public static Message MpeDivisorUnusable(int position, string divisor) =>
        new(
            $"position {position}: cannot divide by {divisor}; the divisor must be above 0, and thousands take no point or comma",
            $"pozycja {position}: nie można dzielić przez {divisor}; dzielnik musi być większy od 0, a tysięcy nie oddziela się kropką ani przecinkiem"
        );

    public static Message MpePercentUnsaid(int position, string term) =>
        new(
            $"position {position}: {term} does not say what it is a percentage of; add “of reading” or “of range”, or write an amount with its unit after brackets",
            $"pozycja {position}: {term} nie mówi, czego to procent; dopisz „wskazania” albo „zakresu” lub zapisz wartość z jednostką po nawiasie"
        );

    public static Message MpeTermNeedsUnit(int position, string term) =>
        new(
            $"position {position}: {term} has no unit, and another term has one; give each term its unit, or one after the brackets",
            $"pozycja {position}: {term} nie ma jednostki, a inny składnik ją ma; podaj jednostkę przy każdym składniku albo jedną po nawiasie"
        );

    public static Message MpeUnitUnusable(int position, string unit, string wanted) =>
        new(
            $"position {position}: {unit} is no known term, and no unit that converts to {wanted}",
            $"pozycja {position}: {unit} nie jest znanym składnikiem ani jednostką, którą da się przeliczyć na {wanted}"
        );

    public static Message MpeNeedsUnit(int position, string term) =>
        new(
            $"position {position}: {term} needs a result that has a unit",
            $"pozycja {position}: {term} wymaga wyniku z jednostką"
        );

    public static Message MpeNeedsReferenceValue(int position, string term) =>
        new(
            $"position {position}: {term} needs the reference value, and the result has none",
            $"pozycja {position}: {term} wymaga wartości odniesienia, której nie podano"
        );

    public static Message MpeNeedsSpan(int position, string term) =>
        new(
            $"position {position}: {term} needs the instrument's span (zakres przyrządu), and the result has none",
            $"pozycja {position}: {term} wymaga zakresu przyrządu (span), którego nie podano"
        );

    public static Message MpeNeedsResolution(int position, string term) =>
        new(
            $"position {position}: {term} needs the instrument's resolution (rozdzielczość), and the result has none",
            $"pozycja {position}: {term} wymaga rozdzielczości przyrządu (resolution), której nie podano"
        );

    public static Message MpeNeedsQuantity(int position, string term, string unit) =>
        new(
            $"position {position}: {term} needs a reference value whose unit converts to {unit}",
            $"pozycja {position}: {term} wymaga wartości odniesienia w jednostce, którą da się przeliczyć na {unit}"
        );

    public static Message MpeBesideNominal =>
        new(
            "give a maximum permissible error or a nominal value with deviations, not both",
            "podaj błąd dopuszczalny albo wartość nominalną z odchyłkami, nie jedno i drugie"
        );

    public static Message NominalRequired =>
        new("deviations need their nominal value", "odchyłki wymagają wartości nominalnej");

    public static Message DeviationRequired =>
        new("a nominal value needs at least one deviation", "wartość nominalna wymaga co najmniej jednej odchyłki");

    public static Message NominalBesideReferenceValue =>
        new(
            "the result is an error, so its limits lie around zero and not around a nominal value",
            "wynik jest błędem wskazania, więc jego granice leżą wokół zera, a nie wokół wartości nominalnej"
        );

    public static Message LimitContradictsWorking(string limit, string worked) =>
        new(
            $"{limit} is not what the formula or the deviation gives, which is {worked}; leave the limit out",
            $"{limit} nie zgadza się ze wzorem lub odchyłką, z których wynika {worked}; pomiń tę granicę"
        );
}
