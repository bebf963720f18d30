using System.Globalization;

namespace LimsConformity.Documents;

/// <summary>One result in an <see cref="ErrorChart"/>. Its figures are in the chart's unit.</summary>
internal sealed record ErrorMark(Statement Statement, double Error, double Uncertainty, double Lower, double Upper)
{
    public bool IsAsFound => Statement.Result.Stage == CalibrationStage.AsFound;

    public bool HasFailed => Statement.Decision.Verdict?.IsPassing() == false;
}

/// <summary>A calibration point: one result, or the same point as found and as left.</summary>
internal sealed record ErrorSlot(string Label, IReadOnlyList<ErrorMark> Marks);

/// <summary>
/// An instrument's errors with their U between the tolerance limits, for the pages and the PDF alike. Points stand at
/// equal distances in the order in which they were recorded, because their reference values may span decades or repeat.
/// </summary>
internal sealed class ErrorChart
{
    /// <summary>More points go into a further chart.</summary>
    public const int MaxSlots = 16;

    private ErrorChart(string? parameter, string? unit, IReadOnlyList<ErrorSlot> slots, Language language)
    {
        Slots = slots;
        bool isDeviation = Marks.All(mark => mark.Statement.Requirement!.Nominal is not null);
        string name = isDeviation
            ? language.Say("Deviation from the nominal value", "Odchyłka od wartości nominalnej")
            : language.Say("Error", "Błąd");
        Title = $"{name}{(unit is null ? "" : $" [{unit}]")}{(parameter is null ? "" : $": {parameter}")}";

        double least = Marks.Min(mark => Math.Min(Math.Min(mark.Lower, 0), mark.Error - mark.Uncertainty));
        double most = Marks.Max(mark => Math.Max(Math.Max(mark.Upper, 0), mark.Error + mark.Uncertainty));
        double margin = most > least ? (most - least) * 0.08 : 1;
        (Bottom, Top) = (least - margin, most + margin);
        Ticks = [.. TicksBetween(Bottom, Top, language)];
    }

    public string Title { get; }

    public IReadOnlyList<ErrorSlot> Slots { get; }

    public IEnumerable<ErrorMark> Marks => Slots.SelectMany(slot => slot.Marks);

    public IReadOnlyList<(double Value, string Label)> Ticks { get; }

    public bool HasStages => Marks.Any(mark => mark.IsAsFound);

    private double Bottom { get; }

    private double Top { get; }

    /// <summary>
    /// The charts of one sample's standing statements. None if it has no errors with limits on both sides.
    /// </summary>
    public static IReadOnlyList<ErrorChart> AllOf(IEnumerable<Statement> statements, Language language)
    {
        List<ErrorMark> marks = [.. statements.Select(MarkOf).OfType<ErrorMark>()];

        // A parameter with several reference values is a curve of its own. The other points of a unit share a chart.
        HashSet<string> curves =
        [
            .. marks
                .GroupBy(mark => mark.Statement.Parameter)
                .Where(group => SlotsOf(group, language, isCurve: true).Count > 1)
                .Select(group => group.Key),
        ];
        return
        [
            .. from mark in marks
            group mark by (
                Curve: curves.Contains(mark.Statement.Parameter) ? mark.Statement.Parameter : null,
                mark.Statement.Decision.Unit
            ) into chart
            where chart.Count() > 1 || chart.First().Statement.Result.ReferenceValue is not null
            from slots in SlotsOf(chart, language, chart.Key.Curve is not null).Chunk(MaxSlots)
            select new ErrorChart(
                chart.Key.Curve is RowNames.Unnamed ? null : chart.Key.Curve,
                chart.Key.Unit,
                slots,
                language
            ),
        ];
    }

    /// <summary>How far down the chart a value lies, from 0 to 1.</summary>
    public double Depth(double value) => (Top - value) / (Top - Bottom);

    /// <summary>Each mark with the left and right ends of its own stretch, from 0 to 1.</summary>
    public IEnumerable<(ErrorMark Mark, double From, double To)> Stretches() =>
        from slot in Slots.Index()
        from mark in slot.Item.Marks.Index()
        let width = 1.0 / Slots.Count / slot.Item.Marks.Count
        let start = ((double)slot.Index / Slots.Count) + (mark.Index * width)
        select (mark.Item, start, start + width);

    /// <summary>A label cut to so many letters. Its end is kept, since that is where names of points differ.</summary>
    public static string Shortened(string label, int letters) =>
        new StringInfo(label) is var text && text.LengthInTextElements > Math.Max(2, letters)
            ? "…" + text.SubstringByTextElements(text.LengthInTextElements - Math.Max(2, letters) + 1)
            : label;

    private static ErrorMark? MarkOf(Statement statement)
    {
        Requirement? limits = statement.Requirement;
        if (
            statement.Decision.Withheld == WithheldReason.UnitMismatch
            || Number(statement.Decision.Reported) is not { } value
            || Number(limits?.Lower) is not { } lower
            || Number(limits?.Upper) is not { } upper
        )
            return null;

        ExactDecimal? nominal = Number(limits!.Nominal);
        bool isError = statement.Result.ReferenceValue is not null || (lower.Sign < 0 && lower == -upper);
        if (nominal is null && !isError)
            return null;

        ExactDecimal origin = nominal ?? 0;
        double uncertainty = Number(statement.Decision.Uncertainty)?.ToDouble() ?? 0;
        return new(
            statement,
            value.DistanceFrom(origin),
            uncertainty,
            lower.DistanceFrom(origin),
            upper.DistanceFrom(origin)
        );
    }

    private static List<ErrorSlot> SlotsOf(IEnumerable<ErrorMark> marks, Language language, bool isCurve)
    {
        List<List<ErrorMark>> slots =
        [
            .. marks
                .Where(mark => mark.Statement.Result.Stage != CalibrationStage.AsLeft)
                .Select(mark => new List<ErrorMark> { mark }),
        ];
        ILookup<string, List<ErrorMark>> found = slots
            .Where(slot => slot[0].IsAsFound)
            .ToLookup(slot => slot[0].Statement.Parameter);
        foreach (ErrorMark left in marks.Where(mark => mark.Statement.Result.Stage == CalibrationStage.AsLeft))
        {
            List<ErrorMark>? same = found[left.Statement.Parameter]
                .Where(slot => slot.Count == 1 && Points.Distance(slot[0].Statement, left.Statement) is not null)
                .MinBy(slot => Points.Distance(slot[0].Statement, left.Statement));
            if (same is null)
                slots.Add([left]);
            else
                same.Add(left);
        }

        return slots.ConvertAll(slot => new ErrorSlot(LabelOf(slot[0].Statement), slot));

        string LabelOf(Statement point) =>
            (
                isCurve || point.Parameter == RowNames.Unnamed
                    ? PointWords.Amount(point.Result.ReferenceValue, point.Result.Unit, language)
                    : null
            ) ?? point.Parameter;
    }

    /// <summary>Round values, 1, 2 or 5 times a power of ten apart.</summary>
    private static IEnumerable<(double Value, string Label)> TicksBetween(double bottom, double top, Language language)
    {
        double rough = (top - bottom) / 7;
        int power = (int)Math.Floor(Math.Log10(rough));
        int step = ((int[])[1, 2, 5, 10]).First(multiple => multiple * Math.Pow(10, power) >= rough * 0.999);
        double size = step * Math.Pow(10, power);
        for (int count = (int)Math.Ceiling(bottom / size); count * size <= top; count++)
        {
            string digits = count == 0 ? "0" : DecimalText.Parse($"{count * step}e{power}")?.Trimmed().ToString() ?? "";
            yield return (count * size, Notation.Number(digits, language).Replace('-', '−'));
        }
    }

    private static ExactDecimal? Number(string? figure) => DecimalText.Parse(figure.AsSpan().Trim(' '));
}
