using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>The side of a bare limit.</summary>
internal enum LimitSide
{
    Unsaid,
    Lower,
    Upper,

    /// <summary>A tolerance on both sides of zero.</summary>
    Both,
}

/// <summary>What single words of a heading say, whether or not the whole heading is known.</summary>
internal static partial class HeadingWords
{
    private const string Minimum =
        @"(>=?|≥|\b(min|mini|minim\w+|mind|mindest\w*|lower|dolna|dolny|untere\w*|inf[ée]rieure?|NLT|at least|co najmniej|au moins|nie (mniej|ni[żz]ej) ni[żz]|not? less than)\b\.?)";
    private const string Maximum =
        @"(<=?|≤|\b(max|maxi|maks|maxim\w+|maks[iy]m\w+|h[öo]chst\w*|upper|g[óo]rna|g[óo]rny|obere\w*|sup[ée]rieure?|NMT|at most|co najwy[żz]ej|au plus|nie (wi[ęe]cej|wy[żz]ej) ni[żz]|not? more than)\b\.?)";

    /// <summary>The side that a heading names anywhere. The "min" of ml/min is none, and nor is "min-max".</summary>
    public static LimitSide SideOf(string heading)
    {
        if (heading.Length > UserText.MaxName)
            return LimitSide.Unsaid;
        if (PlusMinus().IsMatch(heading))
            return LimitSide.Both;

        string words = heading.Replace('_', ' ');
        return (NamesMinimum().IsMatch(words), NamesMaximum().IsMatch(words)) switch
        {
            (true, false) => LimitSide.Lower,
            (false, true) => LimitSide.Upper,
            _ => LimitSide.Unsaid,
        };
    }

    /// <summary>The side that a whole cell names: "Lower", "LSL", "Höchstwert".</summary>
    public static LimitSide SideNamedBy(string text) =>
        Columns.Find(text) switch
        {
            Column.Lower => LimitSide.Lower,
            Column.Upper => LimitSide.Upper,
            _ => LoneSide().IsMatch(text) ? SideOf(text) : LimitSide.Unsaid,
        };

    /// <summary>Whether a heading is a name and a side in brackets, with at most a unit: "NDS (min) [mg/l]".</summary>
    public static bool RemarksOnlyOnSide(string heading) =>
        BracketedSide().IsMatch(heading) && !Heading.Parse(0, BracketedSide().Replace(heading, "")).HasUnknownRemark;

    /// <summary>The side at the end of a parameter's name or of a unit: "Tłuszcz, nie mniej niż", "% min".</summary>
    public static LimitSide SideAtEndOf(string name) =>
        name.Length <= UserText.MaxName && TrailingSide().Match(name) is { Success: true } match
            ? SideOf(match.Value)
            : LimitSide.Unsaid;

    /// <summary>
    /// Whether a parameter's name speaks of a minimum anywhere, though perhaps of one that was measured.
    /// </summary>
    public static bool MentionsMinimum(string name) => name.Length <= UserText.MaxName && MinimumInName().IsMatch(name);

    /// <summary>Whether a "min" in the text could be minutes.</summary>
    public static bool MayMeanMinutes(string text) => LoneMin().IsMatch(text);

    public static bool IsOpenEnded(string name) => OpenEnded().IsMatch(Heading.KeyOf(name));

    public static bool IsRelative(string heading) => Relative().IsMatch(heading);

    /// <summary>Whether a bare number under it usually holds on both sides of zero.</summary>
    public static bool NamesTolerance(string heading) => Tolerance().IsMatch(heading);

    public static bool SpeaksOfLimits(string heading) =>
        Limits().IsMatch(Words(heading)) && !SpeaksOfDetection(heading);

    public static bool SpeaksOfDetection(string heading) => Detection().IsMatch(Words(heading));

    /// <summary>Whether it names the limit of detection, which lies below that of quantification.</summary>
    public static bool NamesLowerDetection(Heading heading) =>
        heading.Column == Column.DetectionLimit && Columns.RankOf(heading.Name) == 2;

    public static bool SpeaksOfUncertainty(string heading) => Uncertainty().IsMatch(Words(heading));

    /// <summary>Whether it names a result itself, and not a result's number, code or rounding.</summary>
    public static bool SpeaksOfResults(string heading) => Results().IsMatch(Words(heading));

    /// <summary>Whether it names an aim or a remark, under which a limit is sometimes written.</summary>
    public static bool MayHeadLimits(string heading) => AimOrRemark().IsMatch(Words(heading));

    /// <summary>
    /// Whether it names a place, as "Well A" and "Lower tank" do, in words that also head other things.
    /// </summary>
    public static bool NamesPlace(string heading) => Place().IsMatch(Words(heading));

    public static bool NamesMeasuringRange(string heading) => MeasuringRange().IsMatch(Words(heading));

    public static bool SpeaksOfFlags(string heading) => Flags().IsMatch(heading);

    public static bool SpeaksOfNominals(string heading) => Nominal().IsMatch(heading);

    /// <summary>
    /// Whether it names a count, a setting or a place in a run, which is no parameter of a wide table.
    /// </summary>
    public static bool IsBookkeeping(string heading) => heading is "#" || Bookkeeping().IsMatch(Words(heading));

    /// <summary>
    /// Whether it names something that fills no role. This only spares a question: a heading that is missing here is
    /// judged by its cells.
    /// </summary>
    public static bool IsHarmless(string heading)
    {
        bool speaksOfRole = SpeaksOfLimits(heading) || SpeaksOfDetection(heading) || SpeaksOfUncertainty(heading);
        return heading is "k'" or "k′"
            || ((IsBookkeeping(heading) || Harmless().IsMatch(Words(heading))) && !speaksOfRole);
    }

    /// <summary>The folded words of a heading with one space between them: "RetTime_min" is "ret time min".</summary>
    private static string Words(string heading) =>
        heading.Length > UserText.MaxName
            ? ""
            : Gaps().Replace(UserText.Fold(Humps().Replace(heading, " ")), " ").Trim();

    [GeneratedRegex(@"(?<=\p{Ll}{2})(?=\p{Lu})")]
    private static partial Regex Humps();

    [GeneratedRegex(@"[^\p{L}0-9]+")]
    private static partial Regex Gaps();

    [GeneratedRegex(@"±|\+ ?/? ?[-−]")]
    private static partial Regex PlusMinus();

    [GeneratedRegex($@"(?<!/ ?|[0-9] ?)(?!Min\.? (Zdr|[ŚS]rod|Roln|Gosp|Klim|Infr)){Minimum}", CellText.Lenient)]
    private static partial Regex NamesMinimum();

    [GeneratedRegex(Maximum, CellText.Lenient)]
    private static partial Regex NamesMaximum();

    [GeneratedRegex($@"[\[(] ?({Minimum}|{Maximum}) ?[\])]", CellText.Lenient)]
    private static partial Regex BracketedSide();

    [GeneratedRegex(
        $@"(([,;:(\[%]| -) ?({Minimum}|{Maximum})| (≥|>=|mind?\.|nie mniej ni[żz]|not less than|co najmniej|mindestens|au moins))[\])]?:?(,? ?[\[(][^\])]*[\])]|,? ?%|, \S+/\S+)?\z",
        CellText.Lenient
    )]
    private static partial Regex TrailingSide();

    [GeneratedRegex(
        @"(?<!/ ?|[0-9][ -]?)\b(min|mini|minim\w+|mind|mindest\w*|NLT|at least|co najmniej|au moins|nie (mniej|ni[żz]ej) ni[żz]|not? less than)\b| >\z",
        CellText.Lenient
    )]
    private static partial Regex MinimumInName();

    [GeneratedRegex($@"\A({Minimum}|{Maximum})( ?(value|wert|bound))?\z", CellText.Lenient)]
    private static partial Regex LoneSide();

    [GeneratedRegex(
        @"(working|measur\w+|calibrat\w+|linear|method|accredit\w+|instrument) range|zakres (akredyt|robocz|oznacz|metod|kalibr|lini)|kalibrierbereich|gamme",
        CellText.Lenient
    )]
    private static partial Regex MeasuringRange();

    [GeneratedRegex(
        @"\A(?!.*\b(id|no|code|kod|rounded|zaokr\w+|gerundet|arrondi)\b).*(\b(wyniki?|results?|resultats?)|ergebnis(se)?|messwert)([0-9]|\b)",
        CellText.Lenient
    )]
    private static partial Regex Results();

    [GeneratedRegex(
        @"target|complian|remark|comment|uwag|komentarz|bemerk|kommentar|hinweis|remarque|\bnotes?\b",
        CellText.Lenient
    )]
    private static partial Regex AimOrRemark();

    [GeneratedRegex(
        @"\A((well|line|tube|vial|cup|run|row|rack|tray) [a-z]|(?!.*\b(no|nr|number|id|pos|position|sample)\b)(\w+ well|well \w+)"
            + @"|(upper|lower) (well|tank|pond|lake|river|stream|creek|reservoir|basin|spring|site|field|floor|layer|zone|tap)\b.*)\z",
        CellText.Lenient
    )]
    private static partial Regex Place();

    [GeneratedRegex(@"\bmin(?![\w.])", CellText.Lenient)]
    private static partial Regex LoneMin();

    [GeneratedRegex(
        @"\A(wymagani[ea]|requirements?|wartoscgraniczna|kryterium(akceptacji)?|acceptance(criteri\w+|limits?)|spec(ification)?(limit|s)?|specyfikacja|spezifikation|anforderung(en)?|exigences?)\z",
        CellText.Lenient
    )]
    private static partial Regex OpenEnded();

    [GeneratedRegex(@"relativ|wzgl[ęe]dn(?<!bezwzgl[ęe]dn)|\brel\b|\bU_?rel\b", CellText.Lenient)]
    private static partial Regex Relative();

    [GeneratedRegex(
        @"toleran|tol[ée]rance|\b(tol|MPE|EMT)\b|b[łl][ąa]d|error|erreur|fehler|odchy|deviation|abweichung|poprawk|correction|korrekt(ur|ion)",
        CellText.Lenient
    )]
    private static partial Regex Tolerance();

    [GeneratedRegex(
        @"limit|grenz|granic|dopuszcz|wymag|toleran|kryteri|criteri|require|allow|permi[st]|guideline|threshold|ceiling|richtwert|zulassig|anforder|exigen|seuil"
            + @"|\b(norm[aey]?|nds|ndp|mcl|mrl|mac|mpe|specs?|specification|standard value|action level|ref(erence)? range|min|max|maks|minimum|maximum|maksimum|lower|upper)\b",
        CellText.Lenient
    )]
    private static partial Regex Limits();

    [GeneratedRegex(
        @"detect|quanti[tf]\w*ation|reporting|oznaczaln|wykryw|nachweis|bestimmungsg|\b(lo[qdr]|lld|mdl|rl|dl|pql)\b",
        CellText.Lenient
    )]
    private static partial Regex Detection();

    [GeneratedRegex(@"uncert|niepewn|unsicher|incert", CellText.Lenient)]
    private static partial Regex Uncertainty();

    [GeneratedRegex("flag|qual(?!it)|kwalif", CellText.Lenient)]
    private static partial Regex Flags();

    [GeneratedRegex("nomina|zadan|odniesienia|wzorc|reference|target|set ?point|soll|nenn", CellText.Lenient)]
    private static partial Regex Nominal();

    [GeneratedRegex(
        @"dilut|rozcienc|verdunn|replica|powtorz|wiederhol|inject|nastrzyk|latitude|longitude"
            + @"|\b(l ?p|lfd|nr(?! pr)|df|dil|rep|reps|run|seq|sequence|row|line|pos|position|pozycja|poz|rack|tray|cup|vial|fiolka|tube|well|cas|casrn"
            + @"|lat|long|lon|year|rok|jahr|annee|month|day|date|data|datum|time|godzina|uhrzeit|heure|page|strona|version|wersja|price|cena|preis|prix|cost)\b|\A((s|sr|sl|ser) no|no|n|number|numer|item|((sample|test|result|record) )?index)\z|\b(customer|patient|order|batch|lot|serial|job) (no|id|number)\z",
        CellText.Lenient
    )]
    private static partial Regex Bookkeeping();

    [GeneratedRegex(
        @"analy[sz]t|anality|chemist|laborant|laborator|operat|techni[ckq]|kod parametru|(parameter|analyte|test) code|wykona|bearbeit|prufer|autoryz|zatwierdz|sprawdz|approv|review|verif|valid|authori|potwierdz|reportable"
            + @"|remark|comment|uwag|komentarz|bemerk|kommentar|remarque|observation|instrument|aparat|urzadz|przyrzad|gerat|appareil|metod|method|procedur"
            + @"|hinweis|anmerk|notiz|adnotac|equipment|sprzet|wyposaz|department|pracowni|abteilung|initial(s|es|en)|inicjal|kurzel|signature|podpis|sandre"
            + @"|\A(id|symbol|(sample )?location|site|lokalizacja|miejsce|ort|lieu|osoba|person|visa|dzial|section)\z"
            + @"|absorb|intens|wavelength|retention|recover|odzysk|wiederfind|temperat|humid|wilgotn|weight|nawazk|einwaage|volum|objetos|aliquot|glebok"
            + @"|categor|kategor|matri[xc]|matryc|fraction|ocena|zgodnos|verdict|complian|conform|bewertung|interpret|status|client|klient|custom|kunde|project|projekt|zlecen|auftrag"
            + @"|nomina|target|previous|poprzedn|\b(notes?|user|by|raw|area|height|rt|ret|resp|response|signal|counts|cps|int|abs|peak|mass|masa|wgt|wt|vol|temp|depth"
            + @"|factor|blank|spike|slope|sd|rsd|cv|stdev|mean|average|srednia|group|grupa|type|typ|class|batch|lot|seria|partia|charge|order|file|qc|ok|pass|oos|formula|wzor)\b",
        CellText.Lenient
    )]
    private static partial Regex Harmless();
}
