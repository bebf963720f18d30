using System.Text.Json;
using System.Text.RegularExpressions;

namespace LimsConformity.Decisions;

/// <summary>Rewords the serializer's errors, which speak of .NET types, in terms of the JSON that was sent.</summary>
internal static partial class JsonFaults
{
    public static Problem Explain(JsonException fault)
    {
        string path = (fault.Path ?? "").TrimStart('$').TrimStart('.');
        string field = UserText.OneLine(path.Length > 200 ? path[..200] : path);

        if (MissingFields().Match(fault.Message) is { Success: true } missing)
            return new Problem(missing.Groups[1].Value, "is required").Under(field);

        return new(field, fault switch
        {
            JsonValueException => fault.Message,
            { InnerException: JsonException } => $"not valid JSON at line {fault.LineNumber + 1}, byte {fault.BytePositionInLine + 1}",
            _ when fault.Message.Contains("could not be mapped", StringComparison.Ordinal) => "is not a known field",
            _ when fault.Message.StartsWith("Duplicate propert", StringComparison.Ordinal) => "is given twice",
            _ when fault.Message.Contains("allow setting null", StringComparison.Ordinal) => "must not be null",
            _ when fault.InnerException?.Message.Contains("UTF-", StringComparison.Ordinal) == true => "is not valid UTF-8 text",
            _ when field.Length == 0 => "the JSON has the wrong shape: an object where a list belongs, or the reverse",
            _ => "has the wrong type or form",
        });
    }

    [GeneratedRegex(@"missing required properties including: '(\w+)'")]
    private static partial Regex MissingFields();
}

/// <summary>A converter's own explanation of a wrong value, fit to be shown as it is.</summary>
internal sealed class JsonValueException(string message) : JsonException(message);
