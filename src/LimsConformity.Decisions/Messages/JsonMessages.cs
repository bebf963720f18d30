using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Messages;

/// <summary>What can be wrong with JSON as such.</summary>
internal static class JsonMessages
{
    public static Message JsonIsNull => new("the JSON is null", "JSON ma wartość null");

    public static Message NotStringOrNumber =>
        new("must be a string or a number", "wartość musi być tekstem albo liczbą");

    public static Message NotAPositiveFigure =>
        new("must be a positive number such as \"1.5\"", "wartość musi być liczbą dodatnią, np. \"1.5\"");

    public static Message MalformedJson(long? line, long? position) =>
        new($"not valid JSON at line {line}, byte {position}", $"niepoprawny JSON w wierszu {line}, bajt {position}");

    public static Message UnknownField => new("is not a known field", "nie ma takiego pola");

    public static Message FieldGivenTwice => new("is given twice", "pole podano dwa razy");

    public static Message NotUnicode => new("is not valid UTF-8 text", "to nie jest poprawny tekst UTF-8");

    public static Message WrongShape =>
        new(
            "the JSON has the wrong shape: an object where a list belongs, or the reverse",
            "JSON ma zły kształt: obiekt zamiast listy albo odwrotnie"
        );

    public static Message WrongType => new("has the wrong type or form", "wartość ma zły typ albo postać");
}
