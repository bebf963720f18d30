namespace LimsConformity.Web;

/// <summary>The step of the arithmetic that explains a result's interval.</summary>
internal static class IntervalWorking
{
    /// <summary>Null for a result that has none.</summary>
    public static Step? Of(Measurement measurement, MeasurementResult given, Decision decision, Language language)
    {
        if (measurement.Interval is not { } ends)
            return null;

        ExactDecimal value = measurement.Reported.Number;
        string[] lines =
        [
            .. given.LogUncertainty is { } u
                ? (string[])[$"10^(log {value} − {u}) = {ends.Lower}", $"10^(log {value} + {u}) = {ends.Upper}"]
                : [],
            $"U(−) = {value} − {ends.Lower} = {ends.Reach(value, isUpper: false)}",
            $"U(+) = {ends.Upper} − {value} = {ends.Reach(value, isUpper: true)}",
        ];
        return new(
            language.Say("Interval", "Przedział"),
            [.. lines.Select(line => WorkingNotation.Amount(line, decision.Unit, language))],
            language.Say(
                "Each guard band takes as its U the distance to the end that faces it. For the risk, the logarithm of the true value is normal on each side, with the deviation |ln(end/y)|/k.",
                "Każde pasmo ochronne przyjmuje za U odległość do końca przedziału zwróconego w jego stronę. W ryzyku logarytm wartości prawdziwej ma po każdej stronie rozkład normalny o odchyleniu |ln(koniec/y)|/k."
            )
        );
    }
}
