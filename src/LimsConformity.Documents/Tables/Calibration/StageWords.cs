namespace LimsConformity.Documents;

/// <summary>What tables call the stages of a calibration.</summary>
internal static class StageWords
{
    private static readonly Dictionary<string, CalibrationStage> Plain = Index(
        "as found|as received|before adjustment|before adjusting|before repair|pre-adjustment|przed adiustacją|przed adjustacją|przed regulacją"
            + "|przed justowaniem|przed naprawą|stan zastany|vor Justage|vor Justierung|vor Abgleich|avant ajustage",
        "as left|as returned|after adjustment|after adjusting|after repair|post-adjustment|po adiustacji|po adjustacji|po regulacji"
            + "|po justowaniu|po naprawie|nach Justage|nach Justierung|nach Abgleich|après ajustage"
    );

    /// <summary>These are stages only in a column that is known to hold stages.</summary>
    private static readonly Dictionary<string, CalibrationStage> Short = Index(
        "found|before|AF|przed|vorher|vor|avant",
        "left|after|AL|po|nachher|nach|après|as found/as left|found/left"
    );

    public static CalibrationStage? Find(string text) => Find(text, Plain);

    public static CalibrationStage? FindAny(string text) => Find(text, Plain) ?? Find(text, Short);

    /// <summary>The stage at the start or the end of a heading, and the key of its other words.</summary>
    public static (CalibrationStage Stage, string Others)? Split(string heading)
    {
        string key = Heading.KeyOf(heading);
        foreach (var (words, stage) in Plain)
        {
            if (key.StartsWith(words, StringComparison.Ordinal))
                return (stage, key[words.Length..]);
            if (key.EndsWith(words, StringComparison.Ordinal))
                return (stage, key[..^words.Length]);
        }

        return null;
    }

    /// <summary>The stage that a row with nothing else in it opens, in a table of calibration points.</summary>
    public static CalibrationStage? OpenedBy(GridRow row, Header header) =>
        header.IsCalibration && RowKinds.IsLone(row) ? Find(row.Filled.First().Text) : null;

    private static CalibrationStage? Find(string text, Dictionary<string, CalibrationStage> words) =>
        text.Length is > 0 and < 40 && words.TryGetValue(Heading.KeyOf(text), out CalibrationStage stage)
            ? stage
            : null;

    private static Dictionary<string, CalibrationStage> Index(string found, string left) =>
        found
            .Split('|')
            .Select(words => (Heading.KeyOf(words), CalibrationStage.AsFound))
            .Concat(left.Split('|').Select(words => (Heading.KeyOf(words), CalibrationStage.AsLeft)))
            .ToDictionary();
}
