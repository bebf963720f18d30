using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Outcomes;

namespace LimsConformity.Decisions.Inputs;

/// <summary>
/// U as an amount in the result's unit, or as a percentage that is taken of a value later. Never negative.
/// </summary>
internal readonly record struct ExpandedUncertainty(ExactDecimal Amount, bool IsRelative)
{
    /// <summary>Whether a percentage came from a square root, so that the amounts taken of it keep 12 digits.</summary>
    public bool IsComputed { get; init; }

    public static ExpandedUncertainty? Read(InputCheck check, string field, string? text)
    {
        bool isRelative = text is not null && text.AsSpan().TrimEnd(' ').EndsWith('%');
        return check.NotNegative(field, isRelative ? text!.TrimEnd(' ')[..^1] : text) is { } amount
            ? new(amount, isRelative)
            : null;
    }

    public ExactDecimal At(ExactDecimal value)
    {
        if (IsComputed)
            return ExactDecimal.FromComputed(Amount.ToDouble() * value.Magnitude.ToDouble() / 100);
        return IsRelative ? (Amount * value.Magnitude).Trimmed().Shift(-2).Trimmed() : Amount;
    }

    public ExpandedUncertainty Times(ExactDecimal factor) => this with { Amount = Amount * factor };

    public ExpandedUncertainty Shift(int power) => IsRelative ? this : this with { Amount = Amount.Shift(power) };

    public override string ToString() =>
        $"{(IsComputed ? ExactDecimal.FromComputed(Amount.ToDouble()) : Amount)}{(IsRelative ? "%" : "")}";
}
