using System.Text.Json;
using System.Text.RegularExpressions;
using LimsConformity.Decisions.Messages;
using LimsConformity.Decisions.Serialization;
using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Json;

/// <summary>Rewords the serializer's errors, which speak of .NET types, in terms of the JSON that was sent.</summary>
internal static partial class JsonFaults
{
    public static Problem Explain(JsonException fault)
    {
        string path = (fault.Path ?? "").TrimStart('$').TrimStart('.');
        string field = UserText.OneLine(path.Length > 200 ? path[..200] : path);

        if (MissingFields().Match(fault.Message) is { Success: true } missing)
            return new Problem(missing.Groups[1].Value, InputMessages.Required).Under(field);

        return new(field, CauseOf(fault, isAtRoot: field.Length == 0));
    }

    private static Message CauseOf(JsonException fault, bool isAtRoot)
    {
        return fault switch
        {
            UnknownCodeException unknown => InputMessages.NotOneOf(string.Join(", ", unknown.Codes)),
            NotDigitsException => JsonMessages.NotStringOrNumber,
            NotPositiveException => JsonMessages.NotAPositiveFigure,
            { InnerException: JsonException } => JsonMessages.MalformedJson(
                fault.LineNumber + 1,
                fault.BytePositionInLine + 1
            ),
            _ when Says(fault, "could not be mapped") => JsonMessages.UnknownField,
            _ when Says(fault, "Duplicate propert") => JsonMessages.FieldGivenTwice,
            _ when Says(fault, "allow setting null") => InputMessages.Null,
            _ when Says(fault.InnerException, "UTF-") => JsonMessages.NotUnicode,
            _ when isAtRoot => JsonMessages.WrongShape,
            _ => JsonMessages.WrongType,
        };

        static bool Says(Exception? cause, string words) =>
            cause?.Message.Contains(words, StringComparison.Ordinal) == true;
    }

    [GeneratedRegex(@"missing required properties including: '(\w+)'")]
    private static partial Regex MissingFields();
}
