namespace LimsConformity.Messages;

/// <summary>What is said when a result is recorded, corrected or withdrawn.</summary>
internal static class RecordingMessages
{
    public static Message ResultNotFound(string key) =>
        new($"the order has no result {UserText.Quote(key)}", $"zlecenie nie ma wyniku {UserText.Quote(key)}");

    public static Message ResultIsWithdrawn =>
        new(
            "the statement on this very result was withdrawn; record a new measurement under a new key",
            "stwierdzenie dla tego samego wyniku wycofano; nowy pomiar zapisz pod nowym kluczem"
        );

    public static Message CorrectionWasReplaced(Guid statementId) =>
        new(
            $"this very correction was made before, and a later one replaced it; to make it again, give another reason or name the latest statement, {statementId}",
            $"taką samą korektę już zapisano i zastąpiła ją późniejsza; aby ją powtórzyć, podaj inny powód albo wskaż najnowsze stwierdzenie, {statementId}"
        );

    public static Message ResultChangedMeanwhile(Guid statementId) =>
        new(
            $"the result has changed since you saw it; its latest statement is {statementId}",
            $"wynik zmienił się od czasu odczytu; jego najnowsze stwierdzenie to {statementId}"
        );

    public static Message KeysLeftOut(string keys) =>
        new(
            $"This file has no result for these keys, whose statements still stand; withdraw any that should not: {keys}",
            $"Ten plik nie zawiera wyniku dla tych kluczy, a ich stwierdzenia nadal obowiązują; wycofaj te, które nie powinny: {keys}"
        );

    public static Message RowsMayDouble(string keys) =>
        new(
            $"The order already has results for the same sample and parameter under other keys, and this file adds to them: {keys}",
            $"Zlecenie ma już wyniki tej samej próbki i parametru pod innymi kluczami, a ten plik doda kolejne: {keys}"
        );

    public static Message RowsEnded(string keys) =>
        new(
            $"These rows were imported before and change nothing; their statements have since been superseded or withdrawn. To go back to one, correct its current result: {keys}",
            $"Te wiersze wczytano już wcześniej i niczego nie zmieniają; ich stwierdzenia od tego czasu zastąpiono lub wycofano. Aby do któregoś wrócić, skoryguj obowiązujący wynik: {keys}"
        );

    public static Message UnitLost(string lost, string assumed) =>
        new(
            $"is required in this correction: it was {UserText.Quote(lost)}, and without it the figure would be read as {UserText.Quote(assumed)}",
            $"w tej korekcie podaj jednostkę: było {UserText.Quote(lost)}, a bez niej liczbę odczytano by w {UserText.Quote(assumed)}"
        );

    public static Message ResultListSize(int max) =>
        new($"must list 1 to {max} results", $"lista musi zawierać od 1 do {max} wyników");

    public static Message KeyGivenTwice(string key) =>
        new($"{key} is given twice with different content", $"klucz {key} występuje dwa razy z różną treścią");

    public static Message KeyWasRenamed(string key, string names) =>
        new(
            $"{key} was corrected by hand and is now the result for {names}, which this row would replace; correct that result, or give the table a key column",
            $"wynik o kluczu {key} skorygowano ręcznie i dotyczy teraz {names}, a ten wiersz by go zastąpił; skoryguj tamten wynik albo dodaj do tabeli kolumnę kluczy"
        );

    public static Message KeyHasOtherContent(string key) =>
        new(
            $"{key} is already recorded with other content; changing it needs a correction with a reason (corrections, or --correct)",
            $"klucz {key} jest już zapisany z inną treścią; zmiana wymaga korekty z podaniem powodu (corrections albo --correct)"
        );

    public static Message RowCorrectionWasReplaced(string key) =>
        new(
            $"this very correction of {key} was made before, and a later one replaced it; to make it again, give another reason",
            $"taką samą korektę klucza {key} już zapisano i zastąpiła ją późniejsza; aby ją powtórzyć, podaj inny powód"
        );

    public static Message StatementIsSuperseded =>
        new(
            "the statement is superseded; withdraw the one that stands in its place",
            "stwierdzenie zostało zastąpione; wycofaj to, które obowiązuje"
        );

    public static Message KeyRecordedTwice(string key) =>
        new(
            $"{UserText.Quote(key)} was recorded twice, so its history cannot be built on; withdraw its statements, and record the result under a new key",
            $"klucz {UserText.Quote(key)} zapisano dwukrotnie, więc nie można polegać na jego historii; wycofaj jego stwierdzenia i zapisz wynik pod nowym kluczem"
        );

    public static Message DateInFuture(string date) =>
        new(
            $"{UserText.Quote(date)} lies in the future; check the date",
            $"data {UserText.Quote(date)} leży w przyszłości; sprawdź ją"
        );

    public static Message RowsWithFutureDates(string rows) =>
        new(
            $"A date of sampling or measuring lies in the future in row {rows}",
            $"Data pobrania lub badania leży w przyszłości w wierszu {rows}"
        );

    public static Message RowsStayWithdrawn(string keys) =>
        new(
            $"These results were withdrawn or are void, and stay so, because a table brings one back only with another value: {keys}",
            $"Te wyniki wycofano lub unieważniono i tak pozostaje, bo tabela przywraca je tylko z inną wartością: {keys}"
        );

    public static Message RevisionsOverridden(string keys) =>
        new(
            $"These rows replace an uncertainty or a limit that a reissue had revised: {keys}",
            $"Te wiersze zastępują niepewność lub granicę zmienioną przy ponownym wydaniu: {keys}"
        );

    public static Message DetailsHeldBack(string fields) =>
        new(
            $"The table gives these details otherwise than the order, which keeps its own; changing them needs a correction with a reason: {fields}",
            $"Tabela podaje te dane inaczej niż zlecenie, które zachowuje własne; ich zmiana wymaga korekty z podaniem powodu: {fields}"
        );

    public static Message MarksNotRecorded(string keys) =>
        new(
            $"These results are on record without what the table says of their accreditation or provider; add --correct to record it: {keys}",
            $"Te wyniki zapisano bez danych o akredytacji lub dostawcy, które podaje tabela; aby je zapisać, dodaj --correct: {keys}"
        );

    public static Message PendingKeyTaken(string key) =>
        new(
            $"the key {key} belongs to another sample or parameter of this order; give this row a key of its own",
            $"klucz {key} należy do innej próbki lub innego parametru tego zlecenia; nadaj temu wierszowi osobny klucz"
        );

    public static Message DccVerdictsDiffer(int count, string points) =>
        new(
            $"The agreed rule gives another verdict than the certificate at these points ({count}): {points}.",
            $"Uzgodniona zasada daje inną ocenę niż świadectwo w tych punktach ({count}): {points}."
        );
}
