using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>
/// The headings of a calibration table. Most mean something else elsewhere: a "reference value" may be a limit, and a
/// "range" a method's. <see cref="CalibrationRoles"/> decides when they count.
/// </summary>
internal static partial class CalibrationHeadings
{
    /// <summary>The Polish names by which a <c>column</c> option may call these roles.</summary>
    public static readonly Dictionary<Column, string> OptionNames = new()
    {
        [Column.ReferenceValue] = "wartość odniesienia",
        [Column.Indication] = "wskazanie",
        [Column.Nominal] = "wartość nominalna",
        [Column.Span] = "zakres przyrządu",
        [Column.Resolution] = "rozdzielczość",
        [Column.Stage] = "etap",
    };

    private static readonly Dictionary<string, Column> ByKey = Index(
        new()
        {
            [Column.ReferenceValue] =
                "reference value|reference|ref|ref value|reference reading|reference standard|standard|standard value|standard reading"
                + "|true value|applied|applied value|conventional value|conventional true value|input|input value"
                + "|wartość odniesienia|wart. odniesienia|wart. odn.|odniesienie|wartość wzorcowa|wartość wzorca|wzorzec|wskazanie wzorca"
                + "|wartość poprawna|wartość referencyjna|wartość rzeczywista|wartość zadana|wartość wielkości odniesienia"
                + "|Referenzwert|Bezugswert|Referenz|richtiger Wert|valeur de référence|valeur étalon|étalon",
            [Column.Indication] =
                "indication|indicated|indicated value|instrument indication|indication of the instrument|reading|instrument reading"
                + "|UUT|UUT reading|UUT indication|DUT|DUT reading|DUT indication|UUC reading|displayed value|display|mean indication"
                + "|wskazanie|wskazania|wskazanie przyrządu|wskazanie miernika|wskazanie wzorcowanego przyrządu|wartość wskazana"
                + "|wartość wskazywana|średnie wskazanie|odczyt|odczyt przyrządu|Anzeige|Anzeigewert|valeur indiquée|valeur lue|lecture",
            [Column.Error] =
                "error|error of indication|indication error|measurement error|deviation|dev|błąd|błąd wskazania|błąd pomiaru"
                + "|odchyłka|odchylenie|Abweichung|Messabweichung|erreur|erreur d'indication|écart",
            [Column.Nominal] =
                "nominal|nominal value|nominal size|nominal dimension|nom|nominał|wartość nominalna|wymiar nominalny|nominalna|nominalny"
                + "|Nennmaß|Nennmass|Nennwert|Sollwert|Sollmaß|Soll|valeur nominale|cote nominale",
            [Column.Span] =
                "span|instrument span|instrument range|range|measuring range|full scale|full-scale value|FS|zakres przyrządu|zakres|zakres pomiarowy"
                + "|zakres miernika|podzakres|zakres wskazań|Messbereich|Bereich|Endwert|calibre|gamme|pleine échelle",
            [Column.Resolution] =
                "resolution|res|instrument resolution|readability|scale interval|rozdzielczość|rozdz.|rozdzielczość przyrządu"
                + "|rozdzielczość wskazań|działka|działka elementarna|Auflösung|résolution",
            [Column.Stage] =
                "stage|phase|state|condition|status|calibration stage|as found/as left|adjustment|etap|etap wzorcowania|faza|stan|adiustacja"
                + "|Zustand|étape|état",
            [Column.Limit] =
                "MPE|maximum permissible error|max permissible error|permissible error|max error|maximum error|error limit|limit of error"
                + "|allowed error|accuracy|tolerance|tolerances|tol|błąd dopuszczalny|błędy dopuszczalne|dopuszczalny błąd|błąd graniczny"
                + "|błąd graniczny dopuszczalny|największy błąd dopuszczalny|maksymalny błąd dopuszczalny|granica błędu|dokładność"
                + "|tolerancja|odchyłki|odchyłka dopuszczalna|dopuszczalna odchyłka|Toleranz|Fehlergrenze|zulässige Abweichung|EMT|tolérance",
            [Column.Upper] =
                "upper deviation|upper tolerance|upper tol|plus tolerance|plus tol|tol plus|odchyłka górna|górna odchyłka"
                + "|tolerancja górna|górna tolerancja|oberes Abmaß|obere Toleranz|OTol|écart supérieur|tolérance supérieure",
            [Column.Lower] =
                "lower deviation|lower tolerance|lower tol|minus tolerance|minus tol|tol minus|LTol|odchyłka dolna|dolna odchyłka"
                + "|tolerancja dolna|dolna tolerancja|unteres Abmaß|untere Toleranz|écart inférieur|tolérance inférieure",
            [Column.Parameter] =
                "point|test point|calibration point|function|quantity|feature|dimension|punkt|punkt pomiarowy|punkt wzorcowania|funkcja"
                + "|wielkość|wielkość mierzona|wymiar|Messpunkt|Funktion|fonction",
            [Column.Sample] =
                "instrument|device|equipment|item|part|przyrząd|urządzenie|obiekt|detal|Gerät|Prüfling|appareil",
        }
    );

    /// <summary>The role that the heading would have in a calibration table.</summary>
    public static Column? RoleOf(Heading heading)
    {
        if (heading.Text.Length is 0 or > UserText.MaxName)
            return null;
        if (SignedSide(heading) is { } side)
            return side;

        // "MPE (% FS)" remarks only on what its numbers count.
        if (RowFormula.BasisIn(heading) is not (null or "%") && Find(heading.Name) == Column.Limit)
            return Column.Limit;

        return heading.HasUnknownRemark || NamesRelativeErrors(heading) ? null : Find(heading.Name);
    }

    /// <summary>An error in percent is usually relative, and then is not the difference.</summary>
    public static bool NamesRelativeErrors(Heading heading) => heading.IsRelative && Find(heading.Name) == Column.Error;

    /// <summary>
    /// What a heading of limits says in round brackets that its numbers count, where that is no known unit:
    /// "MPE (digits)", "+Tol (thou)".
    /// </summary>
    public static string? OtherUnitIn(Heading heading) =>
        RowFormula.BasisIn(heading)
        ?? (
            SignedTolerance().Match(heading.Text).Groups["remark"] is { Success: true } remark
            && remark.Value.Any(char.IsLetter)
                ? remark.Value
                : null
        );

    /// <summary>Whether a heading of results says that they were read off, and so are no errors.</summary>
    public static bool NamesMeasuredValues(Heading heading) => Measured().IsMatch(heading.Name);

    /// <summary>Whether it names a "deviation", which under ISO 286 may be positive on either side.</summary>
    public static bool NamesSignedDeviations(Heading heading) =>
        SignedSide(heading) is null && Deviation().IsMatch(heading.Name);

    /// <summary>The side of "+Tol" or "Tol −". The limit is "±Tol".</summary>
    public static Column? SignedSide(Heading heading) =>
        SignedTolerance().Match(heading.Text) is { Success: true } match
            ? match.Groups["sign"].Value switch
            {
                "+" => Column.Upper,
                "-" or "−" or "–" => Column.Lower,
                _ => Column.Limit,
            }
            : null;

    /// <summary>
    /// The stage of a column that holds the indications of one stage: "As found", "Wskazanie po adiustacji [V]".
    /// </summary>
    public static CalibrationStage? StageOf(Heading heading)
    {
        string text = heading.Unit is null
            ? heading.Text
            : heading.Text.Replace(heading.Unit, "", StringComparison.Ordinal);
        if (text.Length > UserText.MaxName || StageWords.Split(text) is not var (stage, rest))
            return null;
        return rest.Length == 0 || Find(rest) == Column.Indication || Columns.Find(rest) == Column.Result
            ? stage
            : null;
    }

    private static Column? Find(string name) => ByKey.TryGetValue(Heading.KeyOf(name), out Column role) ? role : null;

    private static Dictionary<string, Column> Index(Dictionary<Column, string> headings) =>
        headings
            .SelectMany(pair => pair.Value.Split('|').Select(name => (Key: Heading.KeyOf(name), Role: pair.Key)))
            .DistinctBy(name => name.Key)
            .ToDictionary();

    [GeneratedRegex(
        @"\A'?(\(?(?<sign>±|\+/?[-−]|[-+−–])\)? ?(tol\w*|dev\w*|odch\w*)\.?|(tol\w*|dev\w*|odch\w*)\.? ?\(?(?<sign>±|\+/?[-−]|[-+−–])\)?)( ?[\[(](?<remark>[^\])]*)[\])])?\z",
        CellText.Lenient
    )]
    private static partial Regex SignedTolerance();

    [GeneratedRegex(
        @"\A((measured|actual)( value)?|warto[śs][ćc] z?mierzona|Messwert|Istwert|valeur mesur[ée]e)\z",
        CellText.Lenient
    )]
    private static partial Regex Measured();

    [GeneratedRegex("deviation|odchy|abma|[ée]cart", CellText.Lenient)]
    private static partial Regex Deviation();
}
