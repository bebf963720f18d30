using System.Globalization;
using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>Turns a date as people type it into ISO 8601.</summary>
internal static partial class DateCell
{
    private static readonly string[][] Months =
    [
        ["sty", "jan", "i"],
        ["lut", "feb", "fev", "ii"],
        ["mar", "iii"],
        ["kwi", "apr", "avr", "iv"],
        ["maj", "may", "mai", "v"],
        ["cze", "jun", "juin", "vi"],
        ["lip", "jul", "juil", "vii"],
        ["sie", "aug", "aou", "viii"],
        ["wrz", "sep", "ix"],
        ["paz", "oct", "okt", "x"],
        ["lis", "nov", "xi"],
        ["gru", "dec", "dez", "xii"],
    ];

    /// <summary>Midnight is how a spreadsheet holds a date without a time.</summary>
    public static string Print(DateTime time) =>
        time.AddMilliseconds(500) is var rounded && rounded.TimeOfDay.TotalSeconds < 1
            ? rounded.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)
            : rounded.ToString("yyyy-MM-dd'T'HH:mm:ss", CultureInfo.InvariantCulture);

    /// <summary>Whether 03/04/2026 begins with the day, as the file's other dates with slashes show.</summary>
    public static DateOrder? Settle(IEnumerable<string> cells) =>
        cells
            .Select(cell =>
                cell.Length < 60 && Grammar().Match(UserText.Fold(cell)) is var match && match.Groups["first"].Success
                    ? Number(match, "first") > 12
                        ? DateOrder.Dmy
                        : Number(match, "second") > 12
                            ? DateOrder.Mdy
                            : (DateOrder?)null
                    : null
            )
            .OfType<DateOrder>()
            .Distinct()
            .ToList()
            is [var only]
            ? only
            : null;

    public static Outcome<string?> Parse(Cell cell, DateOrder? order)
    {
        string text = cell.Text.Length < 60 ? UserText.Fold(cell.Text).TrimStart('\'') : "?";
        if (CellText.IsBlank(CellText.Normalize(text)))
            return (string?)null;
        if (Zoned().IsMatch(text) && Moment.Parse(text.ToUpperInvariant(), TimeZoneInfo.Utc) is not null)
            return text.ToUpperInvariant().Replace(' ', 'T');

        Match match = Grammar().Match(text);
        var (day, month) = (
            Number(match, "day"),
            match.Groups["name"].Success ? MonthOf(match.Groups["name"].Value) : Number(match, "month")
        );
        if (match.Groups["first"].Success)
        {
            var (first, second) = (Number(match, "first"), Number(match, "second"));
            if (order is null && first != second && Math.Max(first, second) <= 12)
            {
                return Refusal.Invalid("", CellMessages.DayOrMonth(cell.Text));
            }

            (day, month) =
                (order ?? (first > 12 ? DateOrder.Dmy : DateOrder.Mdy)) == DateOrder.Dmy
                    ? (first, second)
                    : (second, first);
        }

        int year = Number(match, "year") is var typed && match.Groups["year"].Length == 2 ? 2000 + typed : typed;
        int hour = match.Groups["half"].Success
            ? (Number(match, "hour") % 12) + (match.Groups["half"].Value == "pm" ? 12 : 0)
            : Number(match, "hour");
        string iso =
            $"{year:D4}-{month:D2}-{day:D2}T{hour:D2}:{Number(match, "minute"):D2}:{Number(match, "seconds"):D2}";
        return Moment.Parse(iso, TimeZoneInfo.Utc)?.Instant is { } instant
            ? Print(instant.DateTime)
            : Refusal.Invalid([Moment.Unreadable("", cell.Text)]);
    }

    private static int Number(Match match, string group) =>
        match.Groups[group].Success ? int.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture) : 0;

    private static int MonthOf(string name) =>
        1
        + Array.FindIndex(Months, names =>
            names[^1] == name || names[..^1].Any(start => name.StartsWith(start, StringComparison.Ordinal))
        );

    [GeneratedRegex(@"\A[0-9]{4}-[0-9]{2}-[0-9]{2}[t ][0-9:.]+(z|[+-][0-9]{2}:?[0-9]{2})\z")]
    private static partial Regex Zoned();

    [GeneratedRegex(
        @"\A((?<year>[0-9]{4})[-./](?<month>[0-9]{1,2})[-./](?<day>[0-9]{1,2})|(?<year>[0-9]{4})(?<month>[0-9]{2})(?<day>[0-9]{2})"
            + @"|(?<day>[0-9]{1,2})(\. ?(?<month>[0-9]{1,2})\. ?(?<year>[0-9]{4}|[0-9]{2})|-(?<month>[0-9]{1,2})-(?<year>[0-9]{4}))"
            + @"|(?<first>[0-9]{1,2})/(?<second>[0-9]{1,2})/(?<year>[0-9]{4}|[0-9]{2})"
            + @"|(?<day>[0-9]{1,2})[-. ]+(?<name>[a-z]+)[-. ]+(?<year>[0-9]{4}|[0-9]{2})|(?<name>[a-z]+)\.? (?<day>[0-9]{1,2}),? (?<year>[0-9]{4}))( ?r\.?)?"
            + @"((t|,? +(godz\. ?)?)(?<hour>[0-9]{1,2})[:.](?<minute>[0-9]{2})(:(?<seconds>[0-9]{2})(\.[0-9]+)?)?( ?(?<half>[ap]m))?)?\z",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Grammar();
}
