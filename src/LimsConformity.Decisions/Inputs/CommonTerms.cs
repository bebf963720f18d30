using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Inputs;

/// <summary>Words that mean the same in every laboratory. A policy's own list comes before them.</summary>
internal static class CommonTerms
{
    /// <summary>The quality of "complies": the analyst's word that a requirement in words is met.</summary>
    public const string Compliance = "(compliance)";

    // Words are listed with and without diacritics, which are not folded on every machine. The Polish "negatywny" and
    // "pozytywny" are left out: they name a verdict as often as a finding.
    private const string Absent =
        "negative|ujemny|ujemna|ujemne|negativ|négatif|negatif|absence|abwesend|none detected|non-detect|undetected"
        + "|BDL|below detection limit|niewykrywalny|nicht nachweisbar|nicht nachgewiesen|n.n.|non détecté|non detecte";

    private const string Present =
        "positive|dodatni|dodatnia|dodatnie|positiv|positif|présence|presence|nachweisbar|nachgewiesen|détecté|detecte"
        + "|TNTC|too numerous to count|niepoliczalne|nicht auszählbar|nicht auszahlbar|incomptable";

    private const string Complies =
        "complies|comply|complied|compliant|conforms|conform|conforming|passes|passes test|pass|passed|corresponds"
        + "|meets requirements|meets the requirements|spełnia|spelnia|spełnia wymagania|spelnia wymagania|zgodny|zgodna"
        + "|zgodne|odpowiada|odpowiada wymaganiom|entspricht|konform|erfüllt|erfullt|conforme";

    private const string DoesNotComply =
        "does not comply|not complies|not compliant|non-compliant|noncompliant|does not conform|not conform|non-conforming"
        + "|nonconforming|fails|fails test|fail|failed|does not pass|does not correspond|does not meet requirements"
        + "|nie spełnia|nie spelnia|nie spełnia wymagań|nie spelnia wymagan|niezgodny|niezgodna|niezgodne|nie odpowiada"
        + "|nie odpowiada wymaganiom|entspricht nicht|nicht konform|nicht erfüllt|nicht erfullt|non conforme|non-conforme";

    private static readonly Dictionary<string, Term> Index = (
        (Term[])
            [
                .. Terms(Absent, [], isMet: true),
                .. Terms(Present, [], isMet: false),
                .. Terms(Complies, [Compliance], isMet: true),
                .. Terms(DoesNotComply, [Compliance], isMet: false),
                .. Terms("akcept.|akceptowany|akceptowana|annehmbar|akzeptabel", ["acceptable"], isMet: true),
                .. Terms("nieakcept.|nicht annehmbar|nicht akzeptabel|inacceptable", ["acceptable"], isMet: false),
                .. Terms("ohne anormale Veränderung|aucun changement anormal", ["no-abnormal-change"], isMet: true),
            ]
    )
        .DistinctBy(term => UserText.Squeeze(term.Text))
        .ToDictionary(term => UserText.Squeeze(term.Text));

    public static Term? Find(string squeezed) => Index.GetValueOrDefault(squeezed);

    private static IEnumerable<Term> Terms(string spellings, string[] qualities, bool isMet) =>
        spellings.Split('|').Select(text => new Term(text, qualities, isMet));
}
