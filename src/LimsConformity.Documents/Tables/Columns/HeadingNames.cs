namespace LimsConformity.Documents;

/// <summary>
/// The headings of each column in four languages, separated by |. Where several headings of a table name one role, the
/// earlier list wins. So a heading that is added to the last list never displaces one that is already understood.
/// </summary>
internal static class HeadingNames
{
    /// <summary>The usual headings. Each column also answers to its own name.</summary>
    public static readonly Dictionary<Column, string> First = new()
    {
        [Column.Key] = "klucz",
        [Column.Sample] = "próbka|nr próbki|numer próbki|kod próbki|sample id|sample no",
        [Column.Parameter] = "parametr|badana cecha|nazwa parametru|oznaczenie|wskaźnik|badany parametr|analyte",
        [Column.Aliases] = "alias|aliasy|inne nazwy|synonimy",
        [Column.Formula] = "wzór|formuła|wzór sumy|sposób obliczenia|calculation|Formel|formule",
        [Column.BelowRange] =
            "poniżej zakresu|poniżej granicy oznaczalności|poniżej LOQ|below LOQ|below the range|unter BG|sous la LQ",
        [Column.Combine] = "składanie U|składanie niepewności|combine U|combine uncertainties",
        [Column.Qualifier] = "znak|kwalifikator",
        [Column.Result] =
            "value|wynik|wyniki|wyniki badań|wynik badania|wynik pomiaru|results|wynik ± niepewność"
            + "|wynik/rezultat|result ± uncertainty",
        [Column.Uncertainty] =
            "U|niepewność|niepewność pomiaru|niepewność wyniku|niepewność rozszerzona|niepewność rozszerzona U"
            + "|niepewność rozszerzona pomiaru|expanded uncertainty|measurement uncertainty",
        [Column.StandardUncertainty] = "niepewność standardowa",
        [Column.K] = "współczynnik rozszerzenia|coverage factor",
        [Column.Unit] = "jednostka|j.m.|jedn.|jednostka miary|units",
        [Column.Limit] =
            "NDS|NDP|wartość parametryczna|wartość dopuszczalna|dopuszczalna wartość"
            + "|najwyższa dopuszczalna wartość|najwyższe dopuszczalne stężenie|wymaganie|wymagania|requirement",
        [Column.Lower] = "min|minimum|dolna granica|lower limit",
        [Column.Upper] = "max|maks|maximum|górna granica|upper limit",
        [Column.LimitUnit] =
            "jednostka NDS|jednostka NDP|jednostka limitu|jedn. limitu|jednostka granicy|jednostka wymagania"
            + "|limit units|spec unit|spec units",
        [Column.LimitSign] = "znak granicy|znak limitu|znak NDS",
        [Column.Specification] = "specyfikacja",
        [Column.Method] = "metoda|metoda badawcza|metoda badania",
        [Column.Range] = "zakres|zakres pomiarowy|measuring range",
        [Column.SampledAt] = "data pobrania|data pobrania próbki",
        [Column.MeasuredAt] = "data badania",
        [Column.DetectionLimit] =
            "RL|LOQ|LLOQ|PQL|LOR|reporting limit|report limit|reporting detection limit|RDL"
            + "|method reporting limit|quantitation limit|quantification limit|limit of quantification"
            + "|limit of quantitation|limit of reporting|granica oznaczalności|dolna granica oznaczalności"
            + "|granica oznaczania ilościowego|Bestimmungsgrenze|BG|limite de quantification|LQ"
            + "|DetectionQuantitationLimitMeasure/MeasureValue",
        [Column.DetectionLimitUnit] =
            "detection limit units|reporting limit unit|reporting limit units|RL unit|RL units|LOQ unit"
            + "|MDL unit|MDL units|DL unit|DL units|jednostka LOQ"
            + "|DetectionQuantitationLimitMeasure/MeasureUnitCode",
        [Column.Detected] =
            "detect|detect flag|detected flag|detection|detection flag|is detected|detection condition"
            + "|result detection condition|ResultDetectionConditionText|wykryto|nachgewiesen|détecté",
        [Column.Censored] = "is censored|cen|non-detect|non-detect flag|is non-detect|not detected|ND flag|nie wykryto",
        [Column.UncertaintyKind] =
            "uncertainty type|type of uncertainty|uncertainty unit|uncertainty units|U type|U unit"
            + "|rodzaj niepewności|typ niepewności|jednostka niepewności|Art der Unsicherheit|type d'incertitude",
        [Column.Groups] = "group|grupa|grupy|Gruppe|Gruppen|groupe|groupes",
        [Column.Accredited] =
            "Akr|akredytacja|akredytowane|akredytowana|akredytowany|badanie akredytowane|metoda akredytowana"
            + "|status akredytacji|status metody|A/N|A/NA|accreditation|accred|akkreditiert|Akkreditierung|Akkr"
            + "|accrédité|accréditation|COFRAC",
        [Column.Provider] =
            "external provider|subcontractor|subcontracted to|podwykonawca|dostawca zewnętrzny"
            + "|zewnętrzny dostawca|laboratorium zewnętrzne|Unterauftragnehmer|Fremdlabor|sous-traitant",
        [Column.SampleDescription] =
            "opis próbki|rodzaj próbki|obiekt badań|przedmiot badań|item description|Probenbeschreibung"
            + "|Probenart|description de l'échantillon",
        [Column.SampleCondition] =
            "condition at receipt|condition on receipt|stan próbki|stan próbki przy przyjęciu|Probenzustand"
            + "|état de l'échantillon",
        [Column.ReceivedAt] =
            "received|date received|received date|date of receipt|data przyjęcia|data przyjęcia próbki"
            + "|data dostarczenia|data dostarczenia próbki|Probeneingang|Eingangsdatum|date de réception",
        [Column.SampledBy] =
            "sampler|collected by|pobrał|próbkobiorca|pobierający|próbkę pobrał|Probenehmer|préleveur" + "|prélevé par",
        [Column.SamplingPlace] =
            "sampling point|sampling location|sampling site|place of sampling|miejsce pobrania"
            + "|miejsce pobrania próbki|miejsce poboru|punkt poboru|punkt pobrania|Entnahmestelle"
            + "|Probenahmestelle|Probenahmeort|lieu de prélèvement|point de prélèvement",
        [Column.SamplingMethod] =
            "sampling plan|metoda pobrania|metoda pobierania|metoda pobierania próbek|metoda poboru"
            + "|Probenahmeverfahren|méthode de prélèvement",
        [Column.TestingPlace] =
            "place of testing|miejsce badania|miejsce wykonania badań|miejsce wzorcowania|Prüfort|lieu d'essai",
        [Column.MethodDeviations] =
            "deviations from method|odstępstwa|odstępstwa od metody|Abweichungen vom Verfahren"
            + "|écarts à la méthode",
        [Column.SuppliedByClient] = "dane od klienta|informacje od klienta|Kundenangaben|fourni par le client",
        [Column.SerialNumber] =
            "serial no|numer seryjny|nr seryjny|numer fabryczny|nr fabryczny|Seriennummer|numéro de série",
        [Column.AmbientConditions] =
            "environmental conditions|warunki środowiskowe|warunki otoczenia|Umgebungsbedingungen"
            + "|conditions ambiantes",
        [Column.Traceability] = "spójność pomiarowa|Rückführbarkeit|traçabilité",
        [Column.ClientAddress] = "customer address|adres klienta|adres zleceniodawcy|Kundenadresse|adresse du client",
        [Column.ClientContact] =
            "customer contact|contact person|kontakt|osoba kontaktowa|Ansprechpartner|contact client",
        [Column.Purpose] = "cel badania|cel badań|Untersuchungszweck|objet de l'analyse",
        [Column.OrderKind] = "rodzaj zlecenia|Auftragsart|type de commande",
        [Column.OrderReference] = "order number|order no|nr zlecenia|numer zlecenia|Auftragsnummer|numéro de commande",
        [Column.ClientReference] =
            "client id|customer id|customer number|nr klienta|numer klienta|kod klienta|Kundennummer"
            + "|numéro de client",
    };

    /// <summary>
    /// Headings that often stand beside a better one, as "Test" does beside "Analyte". MRL is none: it may be a
    /// reporting limit.
    /// </summary>
    public static readonly Dictionary<Column, string> Second = new()
    {
        [Column.Sample] =
            "nazwa próbki|id próbki|oznaczenie próbki|identyfikator próbki|nr laboratoryjny próbki|sample name"
            + "|sample number|sample code",
        [Column.Parameter] =
            "cecha|badany wskaźnik|nazwa wskaźnika|nazwa oznaczenia|rodzaj badania|badane cechy"
            + "|badane parametry|oznaczany parametr|substancja|analit|test|test name|parameter name|analyte name"
            + "|determinand|component|compound|characteristic",
        [Column.Result] =
            "rezultat|wynik badań|wyniki badania|wyniki pomiarów|wynik oznaczenia|wynik analizy|wyniki analiz"
            + "|wynik/rezultat badania|wyniki/rezultaty badań|wynik z niepewnością|wynik ± U"
            + "|wynik badania ± niepewność|wynik ± niepewność rozszerzona|wynik ± niepewność pomiaru"
            + "|wartość zmierzona|result value|test result|final result|reported result|measured value",
        [Column.Uncertainty] =
            "rozszerzona niepewność|rozszerzona niepewność pomiaru|niepewność badania"
            + "|niepewność rozszerzona wyniku|niepewność pomiaru U|uncertainty of measurement",
        [Column.Unit] = "jednostki|jedn. miary|jednostka wyniku|UoM|unit of measure|result unit|result units",
        [Column.Limit] =
            "wartości parametryczne|wartości dopuszczalne|dopuszczalne wartości"
            + "|dopuszczalne wartości wskaźników|najwyższe dopuszczalne wartości|dopuszczalne stężenie"
            + "|dopuszczalna zawartość|najwyższy dopuszczalny poziom|dopuszczalny zakres"
            + "|dopuszczalny zakres wartości|dopuszczalne zakresy wartości|zakres dopuszczalny|MCL"
            + "|wartość graniczna|kryterium|kryterium akceptacji|acceptance criteria|requirements|limits"
            + "|spec limit|specification limit",
        [Column.Lower] =
            "granica dolna|dolna granica tolerancji|limit dolny|dolny limit|NDS min|spec min|min limit"
            + "|low limit|lower spec limit|LSL",
        [Column.Upper] =
            "granica górna|górna granica tolerancji|limit górny|górny limit|NDS max|spec max|max limit"
            + "|high limit|upper spec limit|USL",
        [Column.Method] = "metodyka|metoda badań|identyfikacja metody|norma/procedura badawcza|test method",
        [Column.SampledAt] = "data poboru|data poboru próbki|date sampled|sampling date|sample date|collection date",
        [Column.MeasuredAt] =
            "data analizy|data pomiaru|data wykonania badania|analysis date|date analysed|date analyzed" + "|test date",
        [Column.DetectionLimit] =
            "MDL|LOD|DL|IDL|method detection limit|limit of detection|granica wykrywalności|Nachweisgrenze|NWG"
            + "|limite de détection|LD",
    };

    /// <summary>The loosest headings, and the German and French ones.</summary>
    public static readonly Dictionary<Column, string> Third = new()
    {
        [Column.Key] = "Schlüssel|clé",
        [Column.Sample] =
            "lab ID|lab sample ID|laboratory ID|lab number|lab no|sample identifier|sample ID no|sample label"
            + "|solution label|field sample ID|client sample ID|specimen|specimen ID|sys_sample_code"
            + "|ActivityIdentifier|nr laboratoryjny|numer laboratoryjny|symbol próbki|Probe|Probennummer"
            + "|Proben-Nr.|Probe-Nr.|Proben-ID|Probenbezeichnung|Probenname|Labornummer|échantillon"
            + "|n° échantillon|n° d'échantillon|numéro d'échantillon|code échantillon|référence échantillon"
            + "|sample ref|sample reference|lab ref|lab reference|nr lab.|nr laborat.",
        [Column.Parameter] =
            "parameters|parametry|analytes|tests|test item|test items|test parameter|analysis|element"
            + "|substance|constituent|chemical name|compound name|component name|variable|property|measurand"
            + "|characteristic name|badanie|pierwiastek|właściwość|Prüfparameter|Untersuchungsparameter"
            + "|Kenngröße|Messgröße|Merkmal|Prüfmerkmal|Prüfung|Analyt|Stoff|paramètre|paramètres"
            + "|libellé paramètre|essai|analyse|caractéristique|determinant|determination",
        [Column.Aliases] = "synonyms|Synonyme|synonymes",
        [Column.Qualifier] =
            "qualifiers|qual|lab qualifier|lab qualifiers|data qualifier|result qualifier|result letter"
            + "|MeasureQualifierCode|Vorzeichen|signe|qualificatif",
        [Column.Result] =
            "concentration|conc|final conc|final concentration|reported value|observed value|observed result"
            + "|measured|actual|actual value|test results|result numeric|ResultMeasureValue|stężenie|zawartość"
            + "|Ergebnis|Ergebnisse|Messwert|Messergebnis|Prüfergebnis|Analysenergebnis|Istwert|Wert|résultat"
            + "|résultats|valeur|valeur mesurée",
        [Column.Uncertainty] =
            "MU|unc|relative uncertainty|relative expanded uncertainty|niepewność względna"
            + "|względna niepewność rozszerzona|niepewność rozszerzona względna|Messunsicherheit"
            + "|erweiterte Messunsicherheit|Unsicherheit|relative Messunsicherheit|incertitude"
            + "|incertitude élargie|incertitude de mesure|incertitude relative|method uncertainty|niepewność metody",
        [Column.StandardUncertainty] = "Standardunsicherheit|Standardmessunsicherheit|incertitude-type",
        [Column.K] = "Erweiterungsfaktor|facteur d'élargissement",
        [Column.Unit] =
            "concentration units|concentration unit|conc units|ResultMeasure/MeasureUnitCode|Einheit"
            + "|Maßeinheit|unité|unités|unité de mesure",
        [Column.Limit] =
            "limit value|permissible limit|regulatory limit|acceptance limit|acceptance limits"
            + "|acceptance criterion|parametric value|Grenzwert|Grenzwerte|Anforderung|Anforderungen|limite"
            + "|limites|limite de qualité|limites de qualité|valeur limite|exigence|exigences"
            + "|acceptable range|permissible range|permitted range|allowed range|acceptance range|compliance limit"
            + "|compliance value|legal limit|PCV|dopuszczalny poziom|zulässiger Bereich|Parameterwert|valeur paramétrique",
        [Column.Lower] =
            "nie mniej niż|wartość minimalna dopuszczalna|lower tolerance limit|lower specification limit"
            + "|Untergrenze|untere Grenze|unterer Grenzwert|untere Toleranzgrenze|UGW|Mindestwert"
            + "|limite inférieure|limite basse|mini|minimalnie|limit from|NDS od|Grenzwert von",
        [Column.Upper] =
            "maksimum|maksymalnie|nie więcej niż|upper tolerance limit|upper specification limit|Obergrenze"
            + "|obere Grenze|oberer Grenzwert|obere Toleranzgrenze|OGW|Höchstwert|Höchstgehalt|limite supérieure"
            + "|limite haute|maxi|limit to|NDS do|Grenzwert bis",
        [Column.LimitUnit] = "Einheit Grenzwert|unité de la limite",
        [Column.Specification] = "specifications|spec|specs|Spezifikation",
        [Column.Method] = "Methode|Verfahren|Prüfverfahren",
        [Column.Range] = "Messbereich|Arbeitsbereich|plage de mesure|domaine de mesure",
        [Column.SampledAt] =
            "Probenahmedatum|Probenahme|Entnahmedatum|date de prélèvement|date du prélèvement"
            + "|sampled|sampled on|date of sampling|collected|date collected|pobrano|dzień pobrania|entnommen am|Datum der Probenahme|prélevé le",
        [Column.SamplingPlace] = "sample point|sample site|punkt pomiarowy|Messstelle",
        [Column.MeasuredAt] = "Prüfdatum|Analysendatum|Messdatum|date d'analyse",
    };
}
