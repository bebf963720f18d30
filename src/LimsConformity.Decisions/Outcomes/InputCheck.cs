namespace LimsConformity.Decisions;

/// <summary>Reads the fields of one input and collects every problem, so that a caller sees them all at once.</summary>
internal sealed class InputCheck
{
    private List<Problem>? problems;

    public bool Failed => problems is not null;

    public IReadOnlyList<Problem> Problems => problems ?? [];

    public Refusal Refusal => Refusal.Invalid(Problems);

    public void Add(string field, string message, string? polish = null) => Add(new Problem(field, message, polish));

    public void Add(Problem problem) => (problems ??= []).Add(problem);

    public void Add(Refusal? refusal)
    {
        foreach (Problem problem in refusal?.Problems ?? [])
            Add(problem);
    }

    public void Missing(string field) => Add(field, "is required", "pole jest wymagane");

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
            Add(field, $"is longer than {maxLength} characters", $"tekst ma więcej niż {maxLength} znaków");
        else if (text is not null && !UserText.IsPrintable(text))
            Add(field, "contains a control character or broken Unicode", "tekst zawiera znak sterujący lub uszkodzony znak Unicode");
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
            Add(field, $"{quoted} cannot be held exactly in 28 digits", $"{quoted} nie mieści się dokładnie w 28 cyfrach");
        else if (DecimalText.IsNumber(trimmed.ToString().Replace(',', '.')))
            Add(field, $"{quoted} is not a number such as 0.25 (with a decimal point)", $"{quoted} nie jest liczbą w postaci 0.25 (z kropką)");
        else
            Add(field, $"{quoted} is not a number", $"{quoted} nie jest liczbą");
        return null;
    }

    /// <summary>Null when the field is absent or wrong.</summary>
    public T? Code<T>(string field, string? text) where T : struct, Enum
    {
        T? value = Codes.Parse<T>(text?.Trim().ToLowerInvariant());
        if (value is null && !string.IsNullOrWhiteSpace(text))
            Add(field, Codes.MustBeOneOf<T>(), $"dozwolone wartości to {string.Join(", ", Codes.All<T>())}");
        return value;
    }

    public ExactDecimal? Positive(string field, string? text) =>
        Within(field, text, number => number > 0, "must be greater than 0", "wartość musi być większa od 0");

    public ExactDecimal? NotNegative(string field, string? text) =>
        Within(field, text, number => number >= 0, "must not be negative", "wartość nie może być ujemna");

    public ExactDecimal? Probability(string field, string? text) =>
        Within(field, text, number => number > 0 && number < 1, "must lie between 0 and 1 (0.01 is 1%)", "wartość musi leżeć między 0 a 1 (ułamek, nie procent)");

    private ExactDecimal? Within(string field, string? text, Func<ExactDecimal, bool> allowed, string message, string polish)
    {
        ExactDecimal? number = Number(field, text);
        if (number is null || allowed(number.Value))
            return number;
        Add(field, message, polish);
        return null;
    }
}
