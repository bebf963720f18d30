namespace LimsConformity.Messages;

/// <summary>Why a report's file does not verify.</summary>
internal static class ReportCheckMessages
{
    public static Message ReportNotPdf =>
        new(
            "the file is not a PDF; a released spreadsheet or DCC is checked together with its order's evidence file (--evidence)",
            "plik nie jest dokumentem PDF; zwolniony arkusz lub DCC sprawdza się razem z plikiem dowodowym zlecenia (--evidence)"
        );

    public static Message ReportUnsealed =>
        new(
            "the file bears no seal: it is a draft, or was damaged or saved anew by another program. A report of release 1.0.0 or 1.1.0 is checked together with its order's evidence file (--evidence)",
            "plik nie ma pieczęci: to wersja robocza albo plik uszkodzony lub zapisany ponownie innym programem. Sprawozdanie z wersji 1.0.0 lub 1.1.0 sprawdza się razem z plikiem dowodowym zlecenia (--evidence)"
        );

    public static Message SealOfAnotherLaboratory =>
        new(
            "the file was not sealed with this key: it is another laboratory's, or was changed",
            "pliku nie opieczętowano tym kluczem: pochodzi z innego laboratorium albo został zmieniony"
        );

    public static Message SealOfAnotherKey =>
        new(
            "the seal names this laboratory, but was not made with this key: the file was changed, or the laboratory has had other keys. Ask it for all of them",
            "pieczęć wskazuje to laboratorium, ale nie złożono jej tym kluczem: plik zmieniono albo laboratorium ma też inne klucze. Poproś je o wszystkie"
        );

    public static Message SealOfLaterRelease =>
        new(
            "a later release sealed the file; check it with that release",
            "plik opieczętowała nowsza wersja programu; sprawdź go tą wersją"
        );

    public static Message ReportChanged =>
        new(
            "the file was changed after its release: something in it was altered, added or cut off",
            "plik zmieniono po zwolnieniu: coś w nim zastąpiono, dopisano albo usunięto"
        );

    public static Message SignatureInvalid =>
        new(
            "the PDF's signature, or its time stamp, does not hold",
            "podpis dokumentu PDF albo jego znacznik czasu jest nieprawidłowy"
        );

    public static Message AttachmentUnreadable =>
        new(
            "the attached evidence is missing or cannot be read; a later release may have written it",
            "brak załączonych dowodów albo nie da się ich odczytać; mogła je zapisać nowsza wersja programu"
        );

    public static Message AttachmentFaulty =>
        new("the attached evidence does not bear the report out", "załączone dowody nie potwierdzają sprawozdania");

    public static Message OrderEvidenceFaulty =>
        new("the order's evidence file does not hold", "plik dowodowy zlecenia jest nieprawidłowy");

    public static Message ReportNotInEvidence =>
        new(
            "no release in this evidence file has this file: it was changed, is a draft or belongs to another order, or the evidence file is older than the report",
            "żadne zwolnienie w tym pliku dowodowym nie obejmuje tego pliku: zmieniono go, jest wersją roboczą, należy do innego zlecenia albo plik dowodowy jest starszy niż sprawozdanie"
        );

    public static Message ReportTooLarge(int megabytes) =>
        new(
            $"is larger than {megabytes} MB, which no report is",
            $"plik jest większy niż {megabytes} MB, a sprawozdanie nie może być tak duże"
        );

    public static Message ReportDiffersFromOrder =>
        new(
            "the report leaves out a statement that stood at its release, or says what the order's events do not",
            "sprawozdanie pomija stwierdzenie, które obowiązywało przy zwolnieniu, albo podaje coś, czego nie ma w zdarzeniach zlecenia"
        );
}
