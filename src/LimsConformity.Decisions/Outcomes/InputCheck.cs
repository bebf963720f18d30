using LimsConformity.Decisions.Messages;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Serialization;
using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Outcomes;

/// <summary>Reads the fields of one input and collects every problem, so that a caller sees them all at once.</summary>
internal sealed class InputCheck
{
    private List<Problem>? problems;

    public bool Failed => problems is not null;

    public IReadOnlyList<Problem> Problems => problems ?? [];

    public Refusal Refusal => Refusal.Invalid(Problems);

    public void Add(string field, Message message) => Add(new Problem(field, message));

    public void Add(Problem problem) => (problems ??= []).Add(problem);

    public void Add(Refusal? refusal)
    {
        foreach (Problem problem in refusal?.Problems ?? [])
            Add(problem);
    }

    public void Missing(string field) => Add(field, InputMessages.Required);

    public void RequiredText(string field, string? text, int maxLength)
    {
        if (string.IsNullOrWhiteSpace(text))
            Missing(field);
        else
            Text(field, text, maxLength);
    }

    /// <summary>Whether the text is absent or can be stored.</summary>
    public bool Text(string field, string? text, int maxLength)
    {
        if (text?.Length > maxLength)
            Add(field, InputMessages.TextTooLong(maxLength));
        else if (text is not null && !UserText.IsPrintable(text))
            Add(field, InputMessages.TextUnprintable);
        else
            return true;
        return false;
    }

    /// <summary>Null when the field is absent or wrong.</summary>
    public ExactDecimal? Number(string field, string? text)
    {
        if (text is null)
            return null;

        ReadOnlySpan<char> trimmed = text.AsSpan().Trim(' ');
        if (text.Length <= DecimalText.MaxLength && DecimalText.Parse(trimmed) is { } number)
            return number;

        string quoted = UserText.Quote(text);
        if (DecimalText.IsNumber(trimmed))
            Add(field, InputMessages.TooManyDigits(quoted));
        else if (DecimalText.IsNumber(trimmed.ToString().Replace(',', '.')))
            Add(field, InputMessages.DecimalComma(quoted));
        else
            Add(field, InputMessages.NotANumber(quoted));
        return null;
    }

    /// <summary>Null when the field is absent or wrong.</summary>
    public T? Code<T>(string field, string? text)
        where T : struct, Enum
    {
        T? value = Codes.Parse<T>(text?.Trim().ToLowerInvariant());
        if (value is null && !string.IsNullOrWhiteSpace(text))
            Add(field, InputMessages.NotOneOf(string.Join(", ", Codes.All<T>())));
        return value;
    }

    public ExactDecimal? Positive(string field, string? text) =>
        Within(field, text, number => number > 0, InputMessages.NotPositive);

    public ExactDecimal? NotNegative(string field, string? text) =>
        Within(field, text, number => number >= 0, InputMessages.Negative);

    public ExactDecimal? Probability(string field, string? text) =>
        Within(field, text, number => number > 0 && number < 1, InputMessages.NotAProbability);

    private ExactDecimal? Within(string field, string? text, Func<ExactDecimal, bool> allowed, Message message)
    {
        ExactDecimal? number = Number(field, text);
        if (number is null || allowed(number.Value))
            return number;
        Add(field, message);
        return null;
    }
}
