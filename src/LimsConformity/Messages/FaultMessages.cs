namespace LimsConformity.Messages;

/// <summary>The particulars of the faults that a check of the store finds.</summary>
internal static class FaultMessages
{
    public static Message EventUnreadable =>
        new("it cannot be read as an event of its type", "nie można go odczytać jako zdarzenia tego typu");

    public static Message RowDiffers(string table) =>
        new(
            $"its row in {table} is missing, extra or different",
            $"jego wiersz w tabeli {table} zaginął, jest zbędny albo się różni"
        );

    public static Message RowRestorable(string table) =>
        new(
            $"its row in {table} is missing, extra or different; `lims-conformity rebuild` restores it",
            $"jego wiersz w tabeli {table} zaginął, jest zbędny albo się różni; administrator odtworzy go poleceniem `lims-conformity rebuild`"
        );

    public static Message LeafDoubled =>
        new("an event has more than one leaf", "zdarzenie ma więcej niż jeden wpis w rejestrze");

    public static Message LeafLacking =>
        new("it has no leaf in the ledger, and does not wait for one", "nie ma wpisu w rejestrze i na niego nie czeka");

    public static Message PlaceDoubled =>
        new("another event has the same place in its stream", "inne zdarzenie zajmuje to samo miejsce w tej historii");

    public static Message StreamGap => new("its stream has a gap here", "w tej historii jest tu luka");

    public static Message PendingYetSealed =>
        new(
            "it waits for a leaf, though its place in the stream is sealed already",
            "czeka na wpis, choć jego miejsce w historii już opieczętowano"
        );

    public static Message RemovedUnsealed =>
        new("it was removed before it was sealed", "usunięto je przed opieczętowaniem");

    public static Message StreamCutShort =>
        new(
            "its stream ends before the version that is noted for it",
            "jego historia kończy się wcześniej, niż odnotowano"
        );

    public static Message ReportFileChanged =>
        new(
            "a file of this released report is missing or was changed",
            "brakuje pliku tego zwolnionego sprawozdania albo go zmieniono"
        );

    public static Message CheckpointBeyondLedger(long covered, long held) =>
        new(
            $"a checkpoint covers {covered} events, but the ledger holds only {held}",
            $"liczba zdarzeń w punkcie kontrolnym to {covered}, a w rejestrze tylko {held}"
        );

    public static Message LeavesUncovered(long first) =>
        new(
            $"no valid checkpoint covers the leaves from {first} on",
            $"żaden ważny punkt kontrolny nie obejmuje wpisów od numeru {first}"
        );

    public static Message EventGone(long leaf) =>
        new(
            $"its leaf {leaf} is in the ledger, but the event is gone",
            $"jego wpis {leaf} jest w rejestrze, ale zdarzenie zniknęło"
        );

    public static Message TimeChanged(string then, string now) =>
        new(
            $"it was sealed with the time {then}, and now has {now}",
            $"opieczętowano je z czasem {then}, a teraz ma {now}"
        );

    public static Message ActorChanged(string then, string now) =>
        new(
            $"it was sealed as the act of {then}, and now names {now}",
            $"opieczętowano je jako czynność osoby {then}, a teraz wskazuje {now}"
        );

    public static Message HashChanged(long leaf) =>
        new($"it no longer has the hash of its leaf {leaf}", $"jego skrót nie zgadza się już z wpisem {leaf}");

    public static Message LeafMissing(long leaf) => new($"the leaf {leaf} is missing", $"brakuje wpisu {leaf}");

    public static Message InnerHashesWrong(long leaf) =>
        new(
            $"the inner hashes that are stored with the leaf {leaf} do not follow from the leaves",
            $"skróty pośrednie zapisane przy wpisie {leaf} nie wynikają z wpisów"
        );

    public static Message CheckpointUntrusted(long size) =>
        new(
            $"the checkpoint of {size} events is not signed by a trusted key",
            $"punkt kontrolny (liczba zdarzeń: {size}) nie jest podpisany zaufanym kluczem"
        );

    public static Message LeavesNotAsSigned(long first, long last) =>
        new(
            $"the leaves from {first} to {last} are not those that were signed",
            $"wpisy od {first} do {last} nie są tymi, które podpisano"
        );

    public static Message TimeRunsBack =>
        new(
            "its time lies before that of the event before it",
            "jego czas jest wcześniejszy niż czas poprzedniego zdarzenia"
        );

    public static Message AgreementNotLatest =>
        new(
            "it does not cite the agreement that was the order's latest",
            "nie powołuje się na najnowsze wówczas uzgodnienie zlecenia"
        );

    public static Message StatementIdDoubled =>
        new("an earlier statement has the same id", "wcześniejsze stwierdzenie ma ten sam identyfikator");

    public static Message KeyStandsTwice(string key) =>
        new(
            $"the key {key} has more than one current statement; withdraw those that should not stand",
            $"klucz {key} ma więcej niż jedno obowiązujące stwierdzenie; wycofaj te, które nie powinny obowiązywać"
        );

    public static Message EngineRunsBack(string engine, string? earlier) =>
        new(
            $"it names the engine {engine}, although the engine {earlier} had already decided in this order",
            $"wskazuje wersję obliczeń {engine}, choć w tym zleceniu użyto już wersji {earlier}"
        );

    public static Message EndsNoCurrent =>
        new(
            "it ends a statement that was not current under its key",
            "kończy stwierdzenie, które nie obowiązywało pod swoim kluczem"
        );

    public static Message EndsNoWithdrawn =>
        new(
            "it ends a statement that was not withdrawn under its key",
            "oznacza jako omyłkowe stwierdzenie, którego nie wycofano pod jego kluczem"
        );

    public static Message KeptOfOtherLedger(string theirs, string ours) =>
        new(
            $"the kept checkpoint is of the ledger {theirs}, and this is {ours}: the store was rebuilt, or it is another one",
            $"zachowany punkt kontrolny dotyczy rejestru {theirs}, a ten to {ours}: bazę odtworzono od nowa albo jest to inna baza"
        );

    public static Message KeptUntrusted =>
        new(
            "the kept checkpoint is not signed by a trusted key: it was altered, or the key was replaced",
            "zachowany punkt kontrolny nie jest podpisany zaufanym kluczem: zmieniono go albo wymieniono klucz"
        );

    public static Message HistoryShorter(Bilingual checkpoint, long covered, long held) =>
        new(
            $"{checkpoint.English} covers {covered} events, but the ledger holds only {held}: the history was cut short",
            $"{checkpoint.Polish} obejmuje więcej zdarzeń ({covered}) niż rejestr ({held}): historię skrócono"
        );

    public static Message HistoryOther(Bilingual checkpoint, long covered) =>
        new(
            $"the first {covered} events are not those of {checkpoint.English}: the history was rebuilt",
            $"{checkpoint.Polish} obejmuje inne zdarzenia ({covered}) niż początek rejestru: historię utworzono od nowa"
        );

    public static Message UnlessRestored(Bilingual departure) =>
        new(
            $"{departure.English}. If you restored an older backup on purpose, run `lims-conformity checkpoint --rotate-key --after-restore`.",
            $"{departure.Polish}. Jeśli celowo odtworzono starszą kopię zapasową, administrator powinien wykonać `lims-conformity checkpoint --rotate-key --after-restore`."
        );

    public static Message StandsOnChangedResult =>
        new(
            "it still stands, although a result that it rests on has changed",
            "nadal obowiązuje, choć wynik, na którym się opiera, się zmienił"
        );

    public static Message CitesEndedStatement =>
        new("it cites a statement that was not current", "powołuje się na stwierdzenie, które nie było aktualne");
}
