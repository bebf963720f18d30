using LimsConformity.Decisions.Numbers;

namespace LimsConformity.Decisions.Inputs;

/// <summary>What a term of a maximum permissible error multiplies.</summary>
internal enum ErrorBasis
{
    /// <summary>Nothing: the term is an amount.</summary>
    Amount,

    /// <summary>The size of the reference value.</summary>
    Reading,

    Span,
    Digits,

    /// <summary>L, the size of the reference value in millimetres.</summary>
    Length,

    /// <summary>|t|, the size of the reference value in degrees Celsius.</summary>
    Temperature,
}

/// <summary>One term of a maximum permissible error: factor · basis / divisor.</summary>
/// <param name="Position">Where it starts in the formula, from 1.</param>
/// <param name="Text">As it was typed.</param>
/// <param name="Basis">What it multiplies.</param>
/// <param name="Factor">The number as it was typed, before its <see cref="Ratio"/>.</param>
internal sealed record ErrorTerm(int Position, string Text, ErrorBasis Basis, ExactDecimal Factor)
{
    public ExactDecimal Divisor { get; init; } = 1;

    /// <summary>The %, ‰ or ppm after the factor.</summary>
    public string? Ratio { get; init; }

    /// <summary>Whether it is a ratio that does not say of what.</summary>
    public bool IsBare { get; init; }

    /// <summary>The unit that follows the term or its brackets.</summary>
    public string? Unit { get; init; }

    /// <summary>The others come out in the unit of the reference value, whatever unit the formula names.</summary>
    public bool TakesUnit => Basis is ErrorBasis.Amount or ErrorBasis.Length or ErrorBasis.Temperature;
}

/// <summary>
/// A maximum permissible error that has been read. It is a list of terms, and nothing in it is ever run.
/// </summary>
/// <param name="Terms">At least one.</param>
/// <param name="Unit">The unit that the whole formula names, if it does.</param>
internal sealed record ErrorFormula(IReadOnlyList<ErrorTerm> Terms, string? Unit)
{
    public const int MaxLength = 200;
    public const int MaxTerms = 8;
    public const int MaxDepth = 3;

    /// <summary>Whether any term relies on the requirement for its unit.</summary>
    public bool NeedsUnit => Terms.Any(term => term is { TakesUnit: true, Unit: null });

    /// <summary>Whether it is one percentage that does not say of what.</summary>
    public bool IsLonePercentage => Terms is [{ IsBare: true, Ratio: "%" or "‰" }];

    public static Outcome<ErrorFormula> Parse(string text) => new ErrorFormulaParser(text).Read();
}
