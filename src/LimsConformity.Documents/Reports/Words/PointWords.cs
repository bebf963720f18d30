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

    /// <summary>A figure of the point for a table's cell, with its unit only where that is not the error's.</summary>
    public static string? Beside(StatementView view, Func<MeasurementResult, string?> figure, Language language) =>
        view.Statement.Result is var point && point.Unit == view.Unit
            ? Amount(figure(point), unit: null, language)
            : Amount(figure(point), point.Unit, language);

    /// <summary>What a formula came to, for a narrow column. Null if the limits are no formula's.</summary>
    public static string? Size(StatementView view, Language language) =>
        view.Statement.Requirement is { MaximumPermissibleError: not null, Upper: { } size } limits
            ? $"±{Amount(size, limits.Unit == view.Unit ? null : limits.Unit, language)}"
            : null;

    /// <summary>The formula as a sentence, with the instrument's figures that it may have used.</summary>
    public static string? Formula(Statement statement, Language language)
    {
        if (statement.Requirement is not { MaximumPermissibleError: not null } limits)
            return null;

        MeasurementResult point = statement.Result;
        string?[] parts =
        [
            language.Say("Maximum permissible error: ", "Błąd dopuszczalny: ")
                + Notation.Limits(limits.AsStated(), language),
            point.Span is null
                ? null
                : language.Say("span ", "zakres przyrządu ") + Amount(point.Span, point.Unit, language),
            point.Resolution is null
                ? null
                : language.Say("resolution ", "rozdzielczość ") + Amount(point.Resolution, point.Unit, language),
        ];
        return string.Join("; ", parts.OfType<string>()) + ".";
    }

    /// <summary>What a result as found counts as, once the point has a verdict as left.</summary>
    public static Bilingual Replaced(Verdict? verdict) =>
        Bilingual.Of(language =>
            Explanations.Of(verdict).In(language)
            + language.Say("; the result as left counts", "; liczy się wynik po adiustacji")
        );
}
