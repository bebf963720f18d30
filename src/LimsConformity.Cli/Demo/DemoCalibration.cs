namespace LimsConformity.Cli;

/// <summary>The points of samples/calibration.csv, each with its formula. Instruments and limits are made up.</summary>
internal static class DemoCalibration
{
    public const string Table = """
        Przyrząd;Parametr;Etap;Wartość odniesienia;Wskazanie;U;Jednostka;Zakres przyrządu;Rozdzielczość;Błąd dopuszczalny
        Multimetr M-12;Napięcie stałe;przed adiustacją;-10,0000;-10,021;0,0012;V;20;0,001;±(0,1% wskazania + 3 cyfry)
        Multimetr M-12;Napięcie stałe;przed adiustacją;2,0000;2,003;0,0008;V;20;0,001;±(0,1% wskazania + 3 cyfry)
        Multimetr M-12;Napięcie stałe;przed adiustacją;10,0000;10,012;0,0012;V;20;0,001;±(0,1% wskazania + 3 cyfry)
        Multimetr M-12;Napięcie stałe;przed adiustacją;19,0000;19,031;0,0018;V;20;0,001;±(0,1% wskazania + 3 cyfry)
        Multimetr M-12;Napięcie stałe;po adiustacji;-10,0000;-10,004;0,0012;V;20;0,001;±(0,1% wskazania + 3 cyfry)
        Multimetr M-12;Napięcie stałe;po adiustacji;2,0000;2,000;0,0008;V;20;0,001;±(0,1% wskazania + 3 cyfry)
        Multimetr M-12;Napięcie stałe;po adiustacji;10,0000;10,002;0,0012;V;20;0,001;±(0,1% wskazania + 3 cyfry)
        Multimetr M-12;Napięcie stałe;po adiustacji;19,0000;19,006;0,0018;V;20;0,001;±(0,1% wskazania + 3 cyfry)
        Wysokościomierz W-3;Długość;;50,0000;50,0006;0,0005;mm;;;±(2 + L/400) µm
        Wysokościomierz W-3;Długość;;200,0000;200,0014;0,0006;mm;;;±(2 + L/400) µm
        Wysokościomierz W-3;Długość;;400,0000;400,0027;0,0008;mm;;;±(2 + L/400) µm
        Manometr P-8;Ciśnienie;;0,000;0,00;0,012;bar;10;;±0,6% zakresu
        Manometr P-8;Ciśnienie;;5,000;5,04;0,012;bar;10;;±0,6% zakresu
        Manometr P-8;Ciśnienie;;10,000;10,08;0,014;bar;10;;±0,6% zakresu
        """;
}
