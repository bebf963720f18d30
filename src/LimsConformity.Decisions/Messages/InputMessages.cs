using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Messages;

/// <summary>What can be wrong with any field.</summary>
internal static class InputMessages
{
    public static Message NotPositive => new("must be greater than 0", "wartość musi być większa od 0");

    public static Message Required => new("is required", "pole jest wymagane");

    public static Message InexactArithmetic =>
        new(
            "cannot be computed exactly in 28 digits, and is never rounded; give fewer digits",
            "nie da się obliczyć dokładnie na 28 cyfrach, a zaokrąglanie jest wykluczone; podaj mniej cyfr"
        );

    public static Message TextTooLong(int maxLength) =>
        new($"is longer than {maxLength} characters", $"tekst ma więcej niż {maxLength} znaków");

    public static Message TextUnprintable =>
        new(
            "contains a control character or broken Unicode",
            "tekst zawiera znak sterujący lub uszkodzony znak Unicode"
        );

    public static Message TooManyDigits(string quoted) =>
        new($"{quoted} cannot be held exactly in 28 digits", $"{quoted} nie mieści się dokładnie w 28 cyfrach");

    public static Message DecimalComma(string quoted) =>
        new(
            $"{quoted} is not a number such as 0.25 (with a decimal point)",
            $"{quoted} nie jest liczbą w postaci 0.25 (z kropką)"
        );

    public static Message NotANumber(string quoted) => new($"{quoted} is not a number", $"{quoted} nie jest liczbą");

    public static Message Negative => new("must not be negative", "wartość nie może być ujemna");

    public static Message NotAProbability =>
        new("must lie between 0 and 1 (0.01 is 1%)", "wartość musi leżeć między 0 a 1 (ułamek, nie procent)");

    public static Message Null => new("must not be null", "wartość nie może być null");

    public static Message NotOneOf(string choices) =>
        new($"must be one of {choices}", $"dozwolone wartości to {choices}");
}
