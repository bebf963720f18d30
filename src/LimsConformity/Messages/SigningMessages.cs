namespace LimsConformity.Messages;

/// <summary>What keeps a report from being signed.</summary>
internal static class SigningMessages
{
    public static Message CertificateUnreadable =>
        new(
            "the laboratory's certificate cannot be read; check that reportCertificate in the settings names a PKCS #12 file, and check its password",
            "nie można odczytać certyfikatu laboratorium; sprawdź, czy ustawienie reportCertificate wskazuje plik PKCS #12, i sprawdź jego hasło"
        );

    public static Message CertificateCannotSign =>
        new(
            "the laboratory's certificate cannot sign; its file must hold one RSA or ECDSA private key, whose certificate allows digital signatures",
            "certyfikatem laboratorium nie można podpisywać; jego plik musi zawierać jeden klucz prywatny RSA lub ECDSA, którego certyfikat dopuszcza podpis cyfrowy"
        );

    public static Message CertificateNotValid(string from, string until) =>
        new(
            $"the laboratory's certificate is valid only from {from} to {until}; set a current one",
            $"certyfikat laboratorium jest ważny tylko od {from} do {until}; ustaw aktualny"
        );

    public static Message TimeStampUnavailable(string authority) =>
        new(
            $"the time-stamp authority at {authority} does not answer, so nothing was released; try again later",
            $"urząd znacznika czasu pod adresem {authority} nie odpowiada, więc niczego nie zwolniono; spróbuj później"
        );

    public static Message TimeStampRefused(string authority, int status) =>
        new(
            $"the time-stamp authority at {authority} answered with the HTTP status {status}, so nothing was released",
            $"urząd znacznika czasu pod adresem {authority} odpowiedział kodem HTTP {status}, więc niczego nie zwolniono"
        );

    public static Message TimeStampInvalid(string authority, int kilobytes) =>
        new(
            $"the answer from {authority} is not a valid time stamp of at most {kilobytes} kB for this report, so nothing was released",
            $"odpowiedź z adresu {authority} nie jest prawidłowym znacznikiem czasu tego sprawozdania o wielkości do {kilobytes} kB, więc niczego nie zwolniono"
        );
}
