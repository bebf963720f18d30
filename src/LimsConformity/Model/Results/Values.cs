namespace LimsConformity.Model;

/// <summary>
/// Tells another value from the same one written otherwise: 3.0 is 3, and so is 3000 of a unit a thousand times
/// smaller.
/// </summary>
internal static class Values
{
    /// <summary>Both statements were decided, so their values are well formed.</summary>
    public static bool Differ(Statement before, Statement after, Vocabulary terms)
    {
        var (old, now) = (before.Result.Value.Trim(), after.Result.Value.Trim());
        if (IsWord(old) || IsWord(now))
            return !IsWord(old) || !IsWord(now) || WordsDiffer(old, now, terms);

        var (oldSign, oldDigits) = Reading.Split(old);
        var (newSign, newDigits) = Reading.Split(now);

        // Where the units do not convert, only the digits can show another value.
        var (oldUnit, newUnit) = (UnitOf(before), UnitOf(after));
        int power = oldUnit is null || newUnit is null ? 0 : Units.PowerBetween(newUnit, oldUnit) ?? 0;
        ExactDecimal? converted = DecimalText.Parse($"{DecimalText.Known(newDigits.Trim())}e{power}");
        return oldSign != newSign || converted != DecimalText.Known(oldDigits.Trim());
    }

    /// <summary>Whether the value is a measured number, rather than a bound or a word.</summary>
    public static bool IsNumber(string? value) => DecimalText.IsNumber(value.AsSpan().Trim());

    public static string? UnitOf(Statement statement) =>
        UserText.Tidy(statement.Result.Unit ?? statement.Requirement?.Unit);

    private static bool IsWord(string value) => char.IsLetter(value[0]);

    private static bool WordsDiffer(string old, string now, Vocabulary terms)
    {
        if (terms.Find(old) is not { } before || terms.Find(now) is not { } after)
            return UserText.Squeeze(old) != UserText.Squeeze(now);
        return before.IsMet != after.IsMet
            || !before.Qualities.SequenceEqual(after.Qualities)
            || Portions.Compare(before.Portion, after.Portion) != 0;
    }

    /// <summary>One spelling for each value: 3.0 is 3.</summary>
    public static string Plain(string value)
    {
        var (comparator, digits) = Reading.Split(value.Trim());
        return DecimalText.Parse(digits.AsSpan().Trim()) is { } number
            ? new Reading(comparator, number.Trimmed()).ToString()
            : UserText.Squeeze(value);
    }
}
