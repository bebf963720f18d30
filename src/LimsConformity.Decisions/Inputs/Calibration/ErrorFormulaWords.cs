namespace LimsConformity.Decisions.Inputs;

/// <summary>
/// The words after a number in a maximum permissible error, as data sheets spell them in four languages.
/// </summary>
internal static class ErrorFormulaWords
{
    // Diacritics are dropped here and not by Unicode normalisation, which some machines lack.
    private const string Accented = "ąćęłńóśźżäöüéè";
    private const string Plain = "acelnoszzaouee";

    private static readonly string[] Prepositions =
    [
        "",
        "of",
        "ofthe",
        "z",
        "od",
        "v",
        "vom",
        "des",
        "de",
        "dela",
        "du",
    ];

    private static readonly HashSet<string> OfReading = WithPrepositions(
        "wskazania|wskazanie|wskazan|wsk|ww|wm|odczytu|odczyt|wartosci|wartosciwskazanej|wartosciwskazywanej|wartoscimierzonej"
            + "|wartoscizmierzonej|wartosciodniesienia|wartwskazanej|wartmierzonej|pomiaru"
            + "|reading|readings|rdg|rdng|rd|read|indication|indicatedvalue|value|measuredvalue|mv|measurement|reference"
            + "|referencevalue|output|setting|messwert|messwerts|messwertes|mw|m|anzeige|lecture|valeurmesuree|valeurlue"
    );

    private static readonly HashSet<string> OfSpan = WithPrepositions(
        "zakresu|zakres|zakr|wz|wartoscizakresu|zakresupomiarowego|zakresuprzyrzadu|pelnegozakresu|pelnejskali|skali"
            + "|wartoscikoncowej|wartoscikoncowejzakresu|podzakresu"
            + "|range|rng|span|fs|fsd|fso|fsr|fss|fullscale|full-scale|fullrange|fullspan|scale"
            + "|endwert|endwerts|endwertes|ew|e|messbereich|messbereichs|bereich|gamme|calibre|pleineechelle|pe"
    );

    private static readonly HashSet<string> Digits =
    [
        .. (
            "cyfra|cyfry|cyfr|cyf|c|digit|digits|dgt|dgts|dig|digs|d|count|counts|cnt|cnts|cts|lsd|lsb"
            + "|dzialka|dzialki|dzialek|stelle|stellen|chiffre|chiffres"
        ).Split('|'),
    ];

    /// <summary>What a percentage with these words after it is taken of, or null if they are not known.</summary>
    public static ErrorBasis? BasisOf(string words)
    {
        string key = KeyOf(words);
        if (OfReading.Contains(key))
            return ErrorBasis.Reading;
        return OfSpan.Contains(key) ? ErrorBasis.Span : null;
    }

    /// <summary>A capital C is a degree that lost its sign.</summary>
    public static bool NameDigits(string words) => words != "C" && Digits.Contains(KeyOf(words));

    /// <summary>The power of ten that a ratio stands for.</summary>
    public static int PowerOf(string? ratio) =>
        ratio switch
        {
            null => 0,
            "%" => -2,
            "‰" => -3,
            _ => -6,
        };

    private static string KeyOf(string words) =>
        string.Concat(
            words
                .ToLowerInvariant()
                .Where(letter => letter is not ('.' or '·' or '*' or '×') && !char.IsWhiteSpace(letter))
                .Select(letter =>
                    Accented.IndexOf(letter, StringComparison.Ordinal) is var at and >= 0 ? Plain[at] : letter
                )
        );

    /// <summary>A single letter is a word only after its preposition, as in the German "v. M." and "v. E.".</summary>
    private static HashSet<string> WithPrepositions(string words) =>
        [
            .. from word in words.Split('|')
            from preposition in Prepositions
            where word.Length > 1 || preposition == "v"
            select preposition + word,
        ];
}
