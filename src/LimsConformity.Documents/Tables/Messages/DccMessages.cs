namespace LimsConformity.Documents;

/// <summary>What can be wrong with a Digital Calibration Certificate, and what its reader should know.</summary>
internal static class DccMessages
{
    public static Message DccHasDtd =>
        new(
            "the certificate has a document type declaration (DTD), which is never read; remove it",
            "świadectwo zawiera deklarację typu dokumentu (DTD), której się nie odczytuje; usuń ją"
        );

    public static Message DccMalformed(int line, int position) =>
        new(
            $"the certificate is not well-formed XML at line {line}, position {position}",
            $"świadectwo nie jest poprawnym plikiem XML w linii {line}, na pozycji {position}"
        );

    public static Message DccTooDeep(int max) =>
        new(
            $"the certificate's elements are nested more than {max} deep",
            $"elementy świadectwa są zagnieżdżone głębiej niż na {max} poziomów"
        );

    public static Message DccVersionUnknown(string version) =>
        new(
            $"only a Digital Calibration Certificate of version 3 is read, and this file says {version}",
            $"odczytuje się tylko cyfrowe świadectwo wzorcowania (DCC) w wersji 3, a ten plik podaje {version}"
        );

    public static Message DccTakesNoOption(string option) =>
        new(
            $"a Digital Calibration Certificate says itself what its figures are, so the option {option} does not apply",
            $"cyfrowe świadectwo wzorcowania samo opisuje swoje dane, więc opcja {option} go nie dotyczy"
        );

    public static Message DccElementUnknown(string element) =>
        new(
            $"{element} is not understood here, and could change a verdict",
            $"nie rozpoznano tu elementu {element}, a może on zmienić ocenę"
        );

    public static Message DccElementMissing(string element) =>
        new($"{element} is missing or empty", $"brak elementu {element} albo jest on pusty");

    public static Message DccListLength(string element, int count, int points) =>
        new(
            $"{element} has {count} values; it needs one, or one for each of the {points} points",
            $"{element} ma {count} wartości; potrzebna jest jedna albo po jednej na każdy z {points} punktów"
        );

    public static Message DccGivesTwice(string kind) =>
        new($"{kind} is given twice for the same points", $"{kind} podano dwa razy dla tych samych punktów");

    public static Message DccLimitUnplaced(string kind) =>
        new(
            $"{kind} belongs to no single error or measured value, so it is not known what it limits",
            $"{kind} nie należy do jednego błędu ani jednej wartości zmierzonej, więc nie wiadomo, czego dotyczy"
        );

    public static Message DccLimitsInTwoUnits(string lower, string upper) =>
        new(
            $"the lower limit is in {lower} and the upper in {upper}, which do not convert",
            $"dolna granica jest w {lower}, a górna w {upper}, i nie da się ich przeliczyć"
        );

    public static Message DccAcceptanceLimitsServe(string results) =>
        new(
            $"The certificate gives acceptance limits and no tolerance limits, so those serve as the limits of: {results}.",
            $"Świadectwo podaje granice akceptacji, a nie granice tolerancji, więc to one służą za granice dla: {results}."
        );

    public static Message DccResultsUnread(string results) =>
        new(
            $"These results hold no valid error or measured value as a number, and stay open: {results}.",
            $"Te wyniki nie zawierają ważnego błędu ani wartości zmierzonej w postaci liczby i pozostają nierozstrzygnięte: {results}."
        );

    public static Message DccPartsUnused(string parts) =>
        new($"These parts of the results were not used: {parts}.", $"Nie użyto tych części wyników: {parts}.");

    public static Message DccDistributionsUnused(string names) =>
        new(
            $"The risks are computed for a normal distribution, although the certificate names: {names}.",
            $"Ryzyko obliczono dla rozkładu normalnego, choć świadectwo podaje: {names}."
        );

    public static Message DccVerdictOverall(string verdict) =>
        new(
            $"The certificate gives no verdict for single points; for the whole it says: {verdict}.",
            $"Świadectwo nie ocenia pojedynczych punktów; dla całości podaje: {verdict}."
        );
}
