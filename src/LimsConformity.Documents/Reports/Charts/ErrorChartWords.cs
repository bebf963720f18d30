namespace LimsConformity.Documents;

/// <summary>The legend of an <see cref="ErrorChart"/>.</summary>
internal static class ErrorChartWords
{
    public static readonly Bilingual Tolerance = new("tolerance", "tolerancja");
    public static readonly Bilingual Failed = new("not accepted", "niezaakceptowany");

    /// <summary>What a filled dot stands for. Beside results as found it is the result as left.</summary>
    public static Bilingual Dot(ErrorChart chart) =>
        chart.HasStages && chart.Marks.All(mark => mark.Statement.Result.Stage is not null)
            ? new("as left ± U", "po adiustacji ± U")
            : new("result ± U", "wynik ± U");

    public static Bilingual Ring => CalibrationNotation.Of(CalibrationStage.AsFound);
}
