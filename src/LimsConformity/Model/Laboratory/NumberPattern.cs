using System.Globalization;
using System.Text.RegularExpressions;
using LimsConformity.Messages;

namespace LimsConformity.Model;

/// <summary>
/// How a laboratory writes its reports' numbers, such as <c>SB/{nnn}/{year}</c>. All of it but the counter, once filled
/// in, is a series, and each series counts from 1: a pattern with the year in it starts again each year.
/// </summary>
internal sealed partial record NumberPattern(string Text)
{
    public const int MaxLength = 60;

    private const string AnyCounter = "{n}";

    /// <summary>The pattern of a laboratory that has set none.</summary>
    public static NumberPattern Plain { get; } = new(AnyCounter);

    public static void Check(InputCheck check, string field, string? text)
    {
        if (string.IsNullOrWhiteSpace(text) || !check.Text(field, text, MaxLength))
            return;

        string[] names = [.. Placeholder().Matches(text).Select(NameOf)];
        if (Placeholder().Replace(text, "").AsSpan().ContainsAny("{}\t\r\n"))
            check.Add(field, LaboratoryMessages.PatternUnreadable);
        else if (!names.Contains("n"))
            check.Add(field, LaboratoryMessages.PatternWithoutCounter);
        else if (names.Distinct().Count() < names.Length)
            check.Add(field, LaboratoryMessages.PatternRepeatsPlaceholder);
    }

    /// <summary>The counter's width is no part of a series, so widening it does not start the count again.</summary>
    public string SeriesOf(DateOnly day, string order) => Fill(day, order, _ => AnyCounter);

    public Designation Designate(DateOnly day, string order, long counter) =>
        new(
            Fill(day, order, digits => counter.ToString($"D{digits}", CultureInfo.InvariantCulture)),
            SeriesOf(day, order),
            counter
        );

    private static string NameOf(Match placeholder) =>
        placeholder.Groups["counter"].Success ? "n" : placeholder.Value[1..^1];

    [GeneratedRegex(@"\{(?:(?<counter>n{1,9})|year|yy|month|order)\}")]
    private static partial Regex Placeholder();

    private string Fill(DateOnly day, string order, Func<int, string> counterOfWidth) =>
        Placeholder()
            .Replace(Text, placeholder => NameOf(placeholder) switch
                {
                    "year" => day.ToString("yyyy", CultureInfo.InvariantCulture),
                    "yy" => day.ToString("yy", CultureInfo.InvariantCulture),
                    "month" => day.ToString("MM", CultureInfo.InvariantCulture),
                    "order" => UserText.OneLine(order),
                    _ => counterOfWidth(placeholder.Groups["counter"].Length),
                });
}
