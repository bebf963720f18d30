namespace LimsConformity.Documents;

/// <summary>A calibration point, in the same words in the tool, the pages and every report format.</summary>
internal static class PointWords
{
    /// <summary>
    /// "as left; reference value 5 V; indication 5.0001 V", or null for a result that is no calibration point.
    /// </summary>
    public static string? InFull(MeasurementResult result, Language language)
    {
        if (result is { Stage: null, ReferenceValue: null })
            return null;

        string?[] parts =
        [
            Stage(result.Stage, language),
            Figure(language.Say("reference value", "wartość odniesienia"), result.ReferenceValue),
            Figure(language.Say("indication", "wskazanie"), result.Indication),
        ];
        return string.Join("; ", parts.OfType<string>());

        string? Figure(string name, string? figure) =>
            figure is null ? null : $"{name} {Amount(figure, result.Unit, language)}";
    }

    public static string? Stage(CalibrationStage? stage, Language language) =>
        stage is { } known ? CalibrationNotation.Of(known).In(language) : null;

    public static string Named(string parameter, CalibrationStage? stage, Language language) =>
        stage is null ? parameter : $"{parameter} ({Stage(stage, language)})";

    public static string? Amount(string? figure, string? unit, Language language) =>
        figure is null ? null : $"{Notation.Number(figure.Trim(), language)} {unit}".TrimEnd();

    /// <summary>What a result as found counts as, once the point has a verdict as left.</summary>
    public static Bilingual Replaced(Verdict? verdict) =>
        Bilingual.Of(language =>
            Explanations.Of(verdict).In(language)
            + language.Say("; the result as left counts", "; liczy się wynik po adiustacji")
        );
}
