namespace LimsConformity.Cli;

/// <summary>An example order. What happens to it follows the order of these properties.</summary>
internal sealed record DemoOrder(
    string Number,
    string Client,
    OrderAgreement? Agreement,
    string Specification,
    string Table
)
{
    /// <summary>The table of the specification that its agreement names.</summary>
    public string? Limits { get; init; }

    public bool IsReleased { get; init; }

    public Correction? Correction { get; init; }

    public IReadOnlyList<(string Parameter, string Reason, bool EnteredInError)> Withdrawals { get; init; } = [];
}

/// <summary>
/// An order under each built-in policy, and one that waits for its rule. Clients, methods and results are made up.
/// </summary>
internal static class DemoOrders
{
    public static IReadOnlyList<DemoOrder> All { get; } =
    [
        Example("LB/098/2026", "Zakład Wodociągów", Agreed("ilac-g8", "simple"), "water", "Przykład: woda"),
        Example(
            "LB/099/2026",
            "Sieć Sklepów Spożywczych",
            Agreed("ilac-g8", "guarded-rejection"),
            "food",
            "Przykład: żywność"
        ),
        Example(
            "LW/201/2026",
            "Zakład Automatyki",
            Agreed("calibration-lab", "non-binary"),
            "calibration",
            "Przykład: wzorcowanie"
        ),
        new(
            "LB/101/2026",
            "Gospodarstwo Ogrodnicze",
            null,
            "wymaganiami dla wody do nawadniania",
            """
            Próbka;Parametr;Wynik;Niepewność;Jednostka;NDS
            Studnia S-1;Chlorki;142;10%;mg/l;150
            Studnia S-1;Bor;0,81;0,12;mg/l;0,70
            """
        ),
        new(
            "LB/102/2026",
            "Oczyszczalnia Ścieków",
            Agreed("zpd", "guard-band"),
            "pozwoleniem wodnoprawnym",
            """
            Próbka;Parametr;Metoda;Wynik;Niepewność;Jednostka;NDS
            Wylot W-1;BZT5;PB-11;11;20%;mg/l;15
            Wylot W-1;ChZT;PB-12;112;15%;mg/l;125
            Wylot W-1;Zawiesiny ogólne;PB-13;18;3;mg/l;35
            Wylot W-1;Fosfor ogólny;PB-14;2,6;0,3;mg/l;2,0
            Wylot W-1;Azot ogólny;PB-15;9,4;1,4;mg/l;15
            Wylot Z-9;Chlorki;PB-16;410;10%;mg/l;1000
            """
        )
        {
            Withdrawals =
            [
                ("Azot ogólny", "Próbkę do tego oznaczenia przechowywano dłużej, niż dopuszcza metoda", false),
                ("Chlorki", "Wiersz z innego zlecenia", true),
            ],
        },
        new(
            "LB/103/2026",
            "Zakład Przetwórstwa Owoców",
            Agreed("food-lab", "guard-band"),
            "specyfikacją produktu",
            """
            Próbka;Parametr;Metoda;Wynik;Niepewność;Jednostka;NDS
            Sok jabłkowy, partia 14;Patulina;PB-21;31;25%;µg/kg;50
            Sok jabłkowy, partia 14;Ołów;PB-22;0,012;0,003;mg/kg;0,030
            Sok jabłkowy, partia 14;Kadm;PB-22;0,004;;mg/kg;0,020
            Sok jabłkowy, partia 14;Salmonella w 25 g;PB-23;nie wykryto;;;nieobecne
            Sok jabłkowy, partia 14;Drożdże i pleśnie;PB-24;w toku;;jtk/ml;100
            """
        ),
        new(
            "LB/104/2026",
            "Wytwórnia Betonu",
            Agreed("testing-lab", "client") with
            {
                Multiplier = "0.5",
                Outcomes = 4,
                Description = "pasmo ochronne równe połowie U",
            },
            "projektem mieszanki",
            """
            Próbka;Parametr;Metoda;Wynik;Niepewność;Jednostka;NDS
            Kostka K-1;Wytrzymałość na ściskanie;PB-31;41,8;2,4;MPa;≥ 37
            Kostka K-2;Wytrzymałość na ściskanie;PB-31;37,6;2,2;MPa;≥ 37
            Kostka K-3;Wytrzymałość na ściskanie;PB-31;36,4;2,1;MPa;≥ 37
            """
        ),
        new(
            "LB/105/2026",
            "Hurtownia Farmaceutyczna",
            Agreed("calibration-lab", "non-binary"),
            "błędem dopuszczalnym podanym przez producenta",
            """
            Próbka;Parametr;Metoda;Wynik;Niepewność;Jednostka;NDS
            Termometr T-07;Błąd wskazania przy -20 °C;PW-01;-0,21;0,12;°C;±0,5
            Termometr T-07;Błąd wskazania przy 5 °C;PW-01;0,06;0,08;°C;±0,5
            Termometr T-07;Błąd wskazania przy 25 °C;PW-01;0,45;0,08;°C;±0,5
            """
        )
        {
            IsReleased = true,
        },
        new(
            "LB/106/2026",
            "Precision Parts Maker",
            Agreed("ilac-g8", "target-risk", Language.En) with
            {
                MaxRisk = "0.01",
            },
            "the drawing",
            """
            Sample,Parameter,Method,Result,Uncertainty,Unit,Limit
            Shaft 1,Length,PW-05,1500.04,0.08,mm,1500 ± 0.2
            Shaft 2,Length,PW-05,1500.13,0.08,mm,1500 ± 0.2
            """
        ),
        new(
            "LB/107/2026",
            "Mineral Water Bottler",
            Agreed("ilac-g8", "non-binary", Language.En),
            "the drinking-water specification",
            """
            Sample,Parameter,Method,Result,Uncertainty,Unit,Limit
            Well 2,Nitrate,PB-02,47.2,4.0,mg/l,50
            Well 2,Fluoride,PB-02,0.62,12%,mg/l,1.5
            Well 2,Arsenic,PB-04,<1.0 (1.0 ± 0.2),,µg/l,10
            """
        ),
        new(
            "LB/108/2026",
            "Wodociągi Gminne",
            Agreed("sanitary-lab", "non-binary"),
            "wymaganiami dla wody przeznaczonej do spożycia",
            """
            Próbka;Parametr;Metoda;Wynik;Niepewność;Jednostka;NDS;Data pobrania;Data badania
            W/231 hydrofornia;pH;PB-01;7,4;0,2;;6,5-9,5;2026-03-09;2026-03-09
            W/231 hydrofornia;Azotany;PB-02;18,3;10%;mg/l;50;2026-03-09;2026-03-10
            W/231 hydrofornia;Mangan;PB-03;84;8;µg/l;50;2026-03-09;2026-03-10
            W/231 hydrofornia;Ołów;PB-04;<2,0 (2,0 ± 0,4);;µg/l;10;2026-03-09;2026-03-11
            W/231 hydrofornia;Wapń;PB-05;86;12%;mg/l;-;2026-03-09;2026-03-11
            W/232 szkoła;Żelazo;PB-03;212;15%;µg/l;200;2026-03-09;2026-03-10
            W/232 szkoła;Escherichia coli;PB-06;0;;jtk/100 ml;0;2026-03-09;2026-03-09
            W/232 szkoła;Zapach;PB-07;akceptowalny;;;akceptowalny;2026-03-09;2026-03-09
            """
        )
        {
            IsReleased = true,
            Correction = new()
            {
                Key = "W/231 hydrofornia/Mangan",
                Reason = "Przestawione cyfry przy przepisywaniu z karty pracy",
                Result = new()
                {
                    Value = "48",
                    Uncertainty = "5",
                    Unit = "µg/l",
                },
            },
        },
    ];

    /// <summary>A table of samples/, against the specification beside it.</summary>
    private static DemoOrder Example(
        string number,
        string client,
        OrderAgreement agreement,
        string file,
        string specification
    ) =>
        new(
            number,
            client,
            agreement with
            {
                Specification = specification,
            },
            "przykładowymi wymaganiami",
            Read($"{file}.csv")
        )
        {
            Limits = Read($"{file}-limits.csv"),
        };

    private static string Read(string name)
    {
        using var reader = new StreamReader(typeof(DemoOrders).Assembly.GetManifestResourceStream($"samples/{name}")!);
        return reader.ReadToEnd();
    }

    private static OrderAgreement Agreed(string policy, string rule, Language language = Language.Pl) =>
        new()
        {
            Policy = policy,
            Rule = rule,
            Language = language,
            AgreedWith = language.Say("the client's quality manager", "pełnomocnik klienta"),
            AgreedOn = "2026-03-02",
        };
}
