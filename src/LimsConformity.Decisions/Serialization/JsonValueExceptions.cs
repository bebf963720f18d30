using System.Text.Json;

namespace LimsConformity.Decisions.Serialization;

/// <summary>A value that is none of the codes of its enumeration.</summary>
internal sealed class UnknownCodeException(IEnumerable<string> codes) : JsonException("The value is no known code.")
{
    public IEnumerable<string> Codes => codes;
}

/// <summary>A value that should hold a number, and is neither a string nor a number.</summary>
internal sealed class NotDigitsException() : JsonException("The value is neither a string nor a number.");

/// <summary>A figure of a policy file that is not a positive number.</summary>
internal sealed class NotPositiveException() : JsonException("The value is not a positive number.");
