using System.Globalization;
using LimsConformity.Decisions.Numbers;

namespace LimsConformity.Decisions.Agreements;

/// <summary>A declared risk as a sheet spells it: "2.5%" is "up to", "&lt;1 ppm" is "below".</summary>
/// <param name="Probability">Between 0 and 1.</param>
/// <param name="IsStrict">Whether the risk is said to be below the figure, rather than up to it.</param>
/// <param name="Figure">The figure with its unit, for the sentence.</param>
internal sealed record RiskBound(double Probability, bool IsStrict, string Figure)
{
    /// <summary>
    /// Sheets round their figures, so a computed risk within a thousandth of the declared one does not exceed it.
    /// </summary>
    public const double Allowance = 1.001;

    public static RiskBound? Parse(string text)
    {
        string figure = text.TrimStart('<').Trim();
        var (digits, power) =
            figure.EndsWith('%') ? (figure[..^1], "e-2")
            : figure.EndsWith("ppm", StringComparison.Ordinal) ? (figure[..^3], "e-6")
            : ("", "");
        return DecimalText.Parse(digits.TrimEnd() + power) is { Value: > 0 and <= 1 } probability
            ? new(double.Parse(probability.ToString(), CultureInfo.InvariantCulture), text.StartsWith('<'), figure)
            : null;
    }
}
